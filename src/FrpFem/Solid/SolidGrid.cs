using FrpFem.PlateEnd;

namespace FrpFem.Solid;

/// <summary>
/// A beam's grid in space, graded toward the chosen cut-off and the plate's side edge. It holds the half of the width
/// with z above zero and, of a symmetric beam, the half of the span with the chosen end.
/// </summary>
internal sealed class SolidGrid(CutoffSection section, Spacing spacing)
{
    public const int Host = 0;
    public const int Adhesive = 1;
    public const int Plate = 2;

    // A layer is left out if it would take more than this share of the way to the next face.
    private const double MostOfTheWay = 0.7;

    // Distances along the beam are from the support at the chosen end until the lines are placed.
    private readonly Beam beam = section.Beam;

    private double Thickness => beam.Adhesive.Thickness;

    private double PlateSide => beam.Plate.Width / 2;

    /// <summary>Bricks of an order at the cut-off, and of lower ones where less detail is needed.</summary>
    public BrickGrid Graded(int order) => Build((low, high) => OrderOf(low, high, order));

    /// <summary>Bricks of one order.</summary>
    public BrickGrid Uniform(int order) => Build((_, _) => BrickOrder.Of(order));

    // A stress that varies over the distance to the plate's end is nearly straight across a brick that is far thinner.
    private static double Price(double distance, double size)
    {
        double thinness = Math.Max(1, 0.75 * distance / size);
        return Math.Min(3, 1 + (0.4 * Math.Log(thinness)));
    }

    // The lines at some offsets from a face, as far as there is room below and above it.
    private static IEnumerable<double> Layers(double face, IEnumerable<double> offsets, double lowest, double highest)
    {
        foreach (double offset in offsets)
        {
            if (offset > MostOfTheWay * (lowest - face) && offset < MostOfTheWay * (highest - face))
            {
                yield return face + offset;
            }
        }
    }

    private BrickGrid Build(Func<Triple, Triple, BrickOrder> orderOf)
    {
        double[] along = [.. Along().Select(section.OnOriginal).Order()];
        return new([along, [.. Up()], [.. Across()]], RegionAt, orderOf);
    }

    // The numbers here and in Price were chosen with the spacing, for the least error at a given cost.
    private BrickOrder OrderOf(Triple low, Triple high, int order)
    {
        double distance = DistanceToAdhesive(low, high, spacing.Reach * Thickness);
        var size = high - low;
        double inSection = spacing.FollowsSide ? Math.Min(distance, DistanceToSide(low, high)) : distance;
        var prices = new Triple(Price(distance, size.X), Price(inSection, size.Y), Price(inSection, size.Z));
        double remoteness = Math.Log(Math.Max(1, inSection / (2 * Thickness)));
        return new(order + 0.15 - (0.1 * remoteness), prices);
    }

    private int? RegionAt(Triple at)
    {
        if (at.Y > 0)
        {
            return 2 * at.Z < beam.Outline.WidthAt(at.Y) ? Host : null;
        }

        double fromCutoff = section.OnOriginal(at.X) - beam.Plate.Cutoff;
        bool isPlated = fromCutoff > 0 && fromCutoff < beam.PlateLength && at.Z < PlateSide;
        if (!isPlated)
        {
            return null;
        }

        return at.Y > -Thickness ? Adhesive : Plate;
    }

    // From a box to the adhesive, between its end and a distance along the plate.
    private double DistanceToAdhesive(Triple low, Triple high, double length)
    {
        double middle = section.At(length / 2, 0).X;
        double along = Math.Max(low.X - middle, middle - high.X) - (length / 2);
        double up = Math.Max(low.Y, -Thickness - high.Y);
        double across = low.Z - PlateSide;
        return Math.Max(0, Math.Max(along, Math.Max(up, across)));
    }

    // From a box to the adhesive's side face, as far along it as peaks are sought.
    private double DistanceToSide(Triple low, Triple high) =>
        Math.Max(DistanceToAdhesive(low, high, section.PeakWindow), PlateSide - high.Z);

    private List<double> Along()
    {
        double cutoff = beam.Plate.Cutoff;
        double longest = Math.Max(spacing.Longest * beam.Depth, beam.Span / 30);
        var grading = new Grading(spacing.Growth.X, longest).Focus(cutoff, spacing.FirstSize.X * Thickness);
        List<double> breaks = [cutoff, -beam.Overhang];
        if (section.IsSymmetric)
        {
            breaks.Add(beam.Span / 2);
        }
        else
        {
            // The far end's detail dies out along the plate, so it is graded only as far as the near end can feel it.
            double reach = Math.Max(beam.Depth / 2, section.ShearLagLength);
            double farCutoff = cutoff + beam.PlateLength;
            grading.Focus(farCutoff, Thickness / 4 * Math.Exp(Math.Min(50, beam.PlateLength / reach)));
            breaks.AddRange([farCutoff, beam.Span + beam.Overhang]);
        }

        double plateMiddle = cutoff + (beam.PlateLength / 2);
        breaks.AddRange(Layers(cutoff, Scaled(spacing.FromCutoff), -beam.Overhang, plateMiddle));
        return grading.Lines([.. breaks, .. BearingEdges()]);
    }

    // The pressure steps there. That is felt at a cut-off that is near, most of all through a thin flange.
    private double[] BearingEdges()
    {
        if (beam.Bearing is not { } bearing || beam.Plate.Cutoff > beam.Depth + (bearing.Width / 2))
        {
            return [];
        }

        bool reachesEnd = bearing.Overhang < 0.51 * bearing.Width;
        return reachesEnd ? [bearing.Width / 2] : [bearing.Width / 2, -bearing.Width / 2];
    }

    private List<double> Up()
    {
        var outline = beam.Outline;
        double first = spacing.FirstSize.Y * Thickness;
        var grading = new Grading(spacing.Growth.Y, beam.Depth).Focus(0, first).Focus(-Thickness, first);
        double bottom = -Thickness - beam.Plate.Thickness;
        List<double> breaks = [0, -Thickness, bottom, beam.Depth, outline.WebBottom, outline.WebHeight];
        breaks.AddRange(beam.Bars.Select(bar => beam.Depth - bar.Depth));

        double[] offsets = Scaled(spacing.FromSoffit);
        double lowest = -Thickness - (MostOfTheWay * beam.Plate.Thickness);
        breaks.AddRange(offsets.Where(height => height > lowest && height < MostOfTheWay * beam.Depth));
        return grading.Lines(breaks);
    }

    private List<double> Across()
    {
        double soffitSide = beam.Outline.SoffitWidth / 2;
        double topSide = (beam.Flange?.Width ?? beam.Width) / 2;
        var grading = new Grading(spacing.Growth.Z, beam.Depth).Focus(PlateSide, spacing.FirstSize.Z * Thickness);
        if (beam.BottomFlange is { } flange)
        {
            // A thin flange is stiff only under the web, and the peaks gather there.
            grading.Focus(beam.Width / 2, flange.Depth);
        }

        List<double> breaks = [0, PlateSide, beam.Width / 2, soffitSide, topSide];
        breaks.AddRange(Layers(PlateSide, Scaled(spacing.FromSide), 0, soffitSide));
        return grading.Lines(breaks);
    }

    private double[] Scaled(double[] thicknesses) => Array.ConvertAll(thicknesses, count => count * Thickness);
}

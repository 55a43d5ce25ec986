using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>What one mesh's solution shows at one flexural crack.</summary>
/// <param name="PeakShear">The shear's largest magnitude on the adhesive's mid-plane, on either side.</param>
/// <param name="PeakPeel">The largest tension there.</param>
/// <param name="PlateStress">The mean over the plate's thickness at the crack.</param>
internal sealed record CrackReading(double PeakShear, double PeakPeel, double PlateStress)
{
    // Faces that overlap by less than this fraction of the largest movement between them count as touching.
    private const double OverlapSlack = 0.002;

    /// <summary>The beam's cracks, from the left support.</summary>
    public static List<Crack> InOrder(CutoffSection section) =>
        [.. section.Original.Cracks.OrderBy(crack => crack.Position)];

    /// <summary>A crack's distance from the chosen cut-off.</summary>
    public static double DistanceOf(Crack crack, CutoffSection section) =>
        section.OnOriginal(crack.Position) - section.Beam.Plate.Cutoff;

    /// <summary>A reading for each of <see cref="InOrder"/>.</summary>
    public static List<CrackReading> AllOf(PlateEndField field)
    {
        var section = field.Section;
        var places = InOrder(section).ConvertAll(crack => DistanceOf(crack, section));
        var stations = field.Stations(section.PlateLength, field.Spec.Order + 1);
        List<CrackReading> readings = [];
        foreach (double x in places)
        {
            double previous = places.Where(other => other < x).DefaultIfEmpty(0).Max();
            double next = places.Where(other => other > x).DefaultIfEmpty(section.PlateLength).Min();

            // Stresses jump across the crack, so each side is read from just off its face.
            double offFace = 1e-6 * section.Beam.Adhesive.Thickness;
            var before = Between(stations, (previous + x) / 2, x - offFace);
            var after = Between(stations, x + offFace, (x + next) / 2);
            double Largest(Func<double, double> stress) =>
                Math.Max(Peak.Of(stress, before).Value, Peak.Of(stress, after).Value);

            readings.Add(
                new(Largest(at => Math.Abs(field.Shear(at))), Largest(at => field.Peel(at)), MeanPlateStress(field, x))
            );
        }

        return readings;
    }

    /// <summary>The share of a crack's height over which its faces overlap.</summary>
    public static double OverlappingShare(PlateEndField field, Crack crack)
    {
        var mesh = field.Solution.Model.Mesh;
        var slit = CrackLayout.SlitOf(mesh, field.Section.Original, crack);
        var faces = slit.Faces(mesh).OrderBy(pair => mesh.Nodes[pair.Kept].Y).ToList();
        var openings = faces.ConvertAll(pair =>
            field.Solution.Displacements[pair.Added].X - field.Solution.Displacements[pair.Kept].X
        );

        double slack = OverlapSlack * openings.Max(Math.Abs);
        double overlapping = 0;
        for (int i = 1; i < faces.Count; i++)
        {
            if (openings[i] < -slack)
            {
                overlapping += mesh.Nodes[faces[i].Kept].Y - mesh.Nodes[faces[i - 1].Kept].Y;
            }
        }

        return overlapping / (slit.Tip - slit.Start).Length;
    }

    private static List<double> Between(List<double> stations, double from, double to) =>
        [from, .. stations.Where(x => x > from && x < to), to];

    // The section through the plate starts at the crack's singular tip, where stresses settle slowly. So its force is
    // found from the equilibrium of the cells to its right: N = −∫(σxx·∂q/∂x + σxy·∂q/∂y) dA, with q = 1 on the
    // section.
    private static double MeanPlateStress(PlateEndField field, double x)
    {
        var solution = field.Solution;
        var mesh = solution.Model.Mesh;
        var beam = field.Section.Beam;
        var top = Slit.Snap(mesh, field.At(x, -beam.Adhesive.Thickness));
        double slack = 1e-12 * top.Length;
        bool OnSection(Point at) => Math.Abs(at.X - top.X) <= slack && at.Y <= top.Y + slack;
        bool IsRight(int cell) => solution.Locator.Map(cell).At(mesh.Cells[cell].Element.Centre).X > top.X;

        var cells = solution.Locator.Near(new(top.X, top.Y - beam.Plate.Thickness, top.X, top.Y)).FindAll(IsRight);
        double force = 0;
        foreach (var point in WeightedCells.Points(mesh, cells, at => OnSection(at) ? 1 : 0))
        {
            force -= point.Area * solution.Stress(point.Location).On(point.SlopeOfQ).X;
        }

        var onSection = cells
            .SelectMany(cell => mesh.Cells[cell].Nodes)
            .Select(node => mesh.Nodes[node])
            .Where(OnSection);
        return force / Box.Around(onSection).Height;
    }
}

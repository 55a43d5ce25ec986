using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>The built-in meshes: a grid graded toward the chosen cut-off from the beam's own dimensions.</summary>
/// <param name="section">The beam and its chosen end.</param>
/// <param name="whole">True to mesh the whole of a symmetric beam, where half would do.</param>
internal sealed class BeamGrid(CutoffSection section, bool whole = false) : IMeshFamily
{
    private const double GrowthAlong = 3.5,
        GrowthUp = 4,
        LayerFraction = 0.25;

    private readonly Beam beam = section.Beam;

    public IEnumerable<MeshSpec> Ladder =>
        [
            new(4, 1, 1),
            new(5, 1, 2),
            new(6, 1, 3),
            new(7, 1, 4),
            new(8, 1, 5),
            new(7, 2, 6),
            new(8, 2, 7),
            new(8, 3, 8),
        ];

    private double CornerSize => Math.Min(beam.Adhesive.Thickness / 4, section.PeelLength / 2);

    private bool IsHalf => !whole && section.Statics.IsSymmetric;

    // The far end's detail dies out along the plate, so it is graded only as far as it can still be felt at the near end.
    private double Reach => Math.Max(beam.Depth / 2, section.ShearLagLength);

    private double FarSize => CornerSize * Math.Exp(Math.Min(50, beam.PlateLength / Reach));

    private double UniformSize => Math.Max(beam.Depth / 6, beam.Span / 400);

    public Mesh Base(MeshSpec spec)
    {
        double Place(double x) => section.End == BeamEnd.Left ? x : beam.Span - x;
        List<double> xs = Columns(spec).ConvertAll(Place),
            ys = Rows(spec);
        xs.Sort();
        var mesh = Grid.Of(xs, ys, LayerAt);
        var bars = beam.Bars.Select(
            (bar, index) => new Group(Layer.Bars(index)) { Sides = SidesNearest(mesh, ys, beam.Depth - bar.Depth) }
        );
        mesh = mesh with { Groups = [.. mesh.Groups, .. bars] };
        foreach (var point in SingularPoints())
        {
            mesh = CornerLayers.Add(mesh, point with { X = Place(point.X) }, spec.Layers, LayerFraction);
        }

        return mesh;
    }

    private static Side[] SidesNearest(Mesh mesh, List<double> ys, double height)
    {
        double y = ys.Where(line => line > 0).MinBy(line => Math.Abs(line - height));
        return
        [
            .. Enumerable
                .Range(0, mesh.Cells.Length)
                .Select(cell => new Side(cell, 2))
                .Where(top => mesh.Ends(top).Start.Y == y),
        ];
    }

    private string? LayerAt(Point at)
    {
        if (at.Y > 0)
        {
            return Layer.Names[at.Y > beam.Outline.WebHeight ? Layer.Flange : Layer.Concrete];
        }

        bool plated = Math.Abs(at.X - (beam.Span / 2)) < beam.PlateLength / 2;
        return plated ? Layer.Names[at.Y > -beam.Adhesive.Thickness ? Layer.Adhesive : Layer.Plate] : null;
    }

    // Where a higher order alone converges slowly: the adhesive's corners and, close to them, bar ends and bearing edges.
    private List<Point> SingularPoints()
    {
        double cutoff = beam.Plate.Cutoff,
            ta = beam.Adhesive.Thickness;
        List<Point> points = [new(cutoff, 0), new(cutoff, -ta)];
        if (!IsHalf && FarSize < Reach)
        {
            points.AddRange([new(beam.Span - cutoff, 0), new(beam.Span - cutoff, -ta)]);
        }

        foreach (double height in beam.Bars.Select(bar => beam.Depth - bar.Depth).Distinct())
        {
            if (double.Hypot(cutoff + beam.Overhang, height) < beam.Depth)
            {
                points.Add(new(-beam.Overhang, height));
            }
        }

        foreach (double edge in BearingEdges())
        {
            points.Add(new(edge, 0));
        }

        return points;
    }

    // Those near enough to the cut-off to matter, and not so near another line as to leave a sliver.
    private IEnumerable<double> BearingEdges() =>
        beam.Bearing is not { Width: var width }
            ? []
            : ((double[])[width / 2, -width / 2]).Where(edge =>
                beam.Plate.Cutoff - edge is var gap
                && gap < beam.Depth
                && gap > CornerSize / 4
                && edge + beam.Overhang > width / 100
            );

    // Distances from the support at the chosen end.
    private List<double> Columns(MeshSpec spec)
    {
        double cutoff = beam.Plate.Cutoff,
            farCutoff = beam.Span - cutoff,
            ta = beam.Adhesive.Thickness;
        List<double> breaks =
        [
            cutoff,
            -beam.Overhang,
            .. IsHalf ? [beam.Span / 2] : (double[])[farCutoff, beam.Span + beam.Overhang],
        ];
        if (spec.Uniform)
        {
            return new Grading(GrowthAlong, UniformSize).Lines(breaks);
        }

        // The shear peaks at about 0.8 of the adhesive's thickness from its end.
        var grading = new Grading(GrowthAlong, Math.Max(1.5 * beam.Depth, beam.Span / 40))
            .Focus(cutoff, CornerSize)
            .Focus(cutoff + (0.8 * ta), ta / 2);
        foreach (var load in beam.Loads.OfType<PointLoad>())
        {
            grading.Focus(load.Position, 0.75 * beam.Depth);
        }

        if (!IsHalf)
        {
            grading.Focus(farCutoff, FarSize);
        }

        return grading.Lines([.. breaks, .. BearingEdges()]);
    }

    // Heights above the soffit. The adhesive's mid-plane is a grid line, so every level samples it in the same way.
    private List<double> Rows(MeshSpec spec)
    {
        double ta = beam.Adhesive.Thickness;
        double[] breaks =
        [
            0,
            -ta,
            -ta / 2,
            -ta - beam.Plate.Thickness,
            beam.Depth,
            beam.Outline.WebHeight,
            .. beam.Bars.Select(bar => beam.Depth - bar.Depth),
        ];
        var grading = spec.Uniform
            ? new Grading(GrowthUp, UniformSize)
            : new Grading(GrowthUp, beam.Depth).Focus(0, CornerSize).Focus(-ta, CornerSize).Focus(-ta / 2, ta / 5);
        return grading.Lines(breaks);
    }
}

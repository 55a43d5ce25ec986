using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.PlateEnd;

/// <summary>
/// The family of meshes made from a user's mesh of a beam. A spec without layers takes that mesh as it was drawn. The
/// ladder first grades it toward every singular corner of the plate end, since a higher order alone converges slowly there.
/// </summary>
internal sealed class ImportedBeam : IMeshFamily
{
    private const double LayerFraction = 0.25,
        Grade = 1.5;
    private const int MaxCorners = 24,
        QuickDofs = 60_000,
        LadderDofs = 2_000_000;

    private readonly CutoffSection section;
    private readonly Mesh drawn;
    private readonly Point[] corners,
        foci;
    private readonly Lazy<Mesh> graded;

    /// <exception cref="InputException">The mesh lacks a group, or does not have the case's dimensions.</exception>
    public ImportedBeam(CutoffSection section, ImportedMesh imported)
    {
        this.section = section;
        (drawn, Warnings) = BeamMeshFit.Of(section, imported);
        corners = Corners();
        foci = [.. corners, .. BearingEdges()];
        graded = new(() => Bisection.Refine(drawn, TooLarge));
    }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Three steps at least. A large mesh starts from a lower order, and stops sooner.</summary>
    public IEnumerable<MeshSpec> Ladder
    {
        get
        {
            double Dofs(MeshSpec spec) => Remesh.Dofs(graded.Value, spec.Divisions, spec.ElementFor);
            int first =
                Dofs(new(5)) <= QuickDofs ? 3
                : Dofs(new(4)) <= LadderDofs && SizeLimit.Allows(Dofs(new(4))) ? 2
                : 1;
            var orders = Enumerable
                .Range(first, Element.MaxOrder - first + 1)
                .Select((order, step) => new MeshSpec(order, 1, step + 1));
            return orders
                .Append(new(Element.MaxOrder, 2, Element.MaxOrder - first + 2))
                .TakeWhile((spec, step) => step < Settling.MinValues || Dofs(spec) <= LadderDofs);
        }
    }

    private double CornerSize => Math.Min(section.Beam.Adhesive.Thickness / 2, section.PeelLength);

    public Mesh Base(MeshSpec spec)
    {
        if (spec.Uniform)
        {
            throw new InputException("A uniform grid cannot be made from your own mesh. Ask for one or the other.");
        }

        return spec.Layers == 0
            ? drawn
            : corners.Aggregate(graded.Value, (mesh, corner) =>
                CornerLayers.Add(mesh, corner, Math.Max(0, spec.Layers - LayersAt(corner)), LayerFraction)
            );
    }

    private static double Distance(Point point, Point start, Point end) =>
        (
            point
            - Point.Between(
                start,
                end,
                Math.Clamp((point - start).Dot(end - start) / (end - start).Dot(end - start), 0, 1)
            )
        ).Length;

    private static IEnumerable<(Point Start, Point End)> Outline(Point[] cell) =>
        cell.Select((corner, k) => (corner, cell[(k + 1) % cell.Length]));

    private Point Place(double x, double height) =>
        new(section.End == BeamEnd.Left ? x : section.Beam.Span - x, height);

    private double FromCutoff(Point at) => (at - Place(section.Beam.Plate.Cutoff, 0)).Length;

    // Those near enough to be felt at the cut-off. On the beam's end faces only the ends of bars matter.
    private Point[] Corners()
    {
        var (box, depth) = (Box.Around(drawn.Nodes), section.Beam.Depth);
        bool OnEndFace(Point at) => at.X == box.Left || at.X == box.Right;
        var ofShape = SingularCorners
            .Of(drawn, BeamModel.Of(section, drawn).CellRegions)
            .Select(node => drawn.Nodes[node])
            .Where(at => !OnEndFace(at) && FromCutoff(at) < Math.Max(depth, 8 * section.ShearLagLength));
        var ofBars = drawn
            .Groups.SelectMany(group => group.Sides)
            .SelectMany(drawn.NodesOf)
            .Select(node => drawn.Nodes[node])
            .Where(at => OnEndFace(at) && FromCutoff(at) < depth);
        return [.. ofShape.Union(ofBars).OrderBy(FromCutoff).Take(MaxCorners)];
    }

    private IEnumerable<Point> BearingEdges() =>
        section.Beam.Bearing is { Width: var width }
            ? ((Point[])[Place(-width / 2, 0), Place(width / 2, 0)]).Where(at => FromCutoff(at) < section.Beam.Depth)
            : [];

    // A higher order pays only in a cell that is not much larger than its distance from a singular point.
    private bool TooLarge(Point[] cell)
    {
        double size = Outline(cell).Max(side => (side.End - side.Start).Length);
        return size > CornerSize
            && foci.Any(focus => size > Grade * Outline(cell).Min(side => Distance(focus, side.Start, side.End)));
    }

    // The layers that the mesh as good as has. More on top of very small cells would only add round-off.
    private int LayersAt(Point corner)
    {
        var mesh = graded.Value;
        int tip = Array.IndexOf(mesh.Nodes, corner);
        double size = mesh
            .Cells.Where(cell => cell.Nodes.Contains(tip))
            .SelectMany(cell => cell.Nodes)
            .Max(node => (mesh.Nodes[node] - corner).Length);
        return (int)Math.Max(0, Math.Log(size / CornerSize, LayerFraction) - 1);
    }
}

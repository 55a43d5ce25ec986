using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.PlateEnd;

/// <summary>
/// The family of meshes made from a user's mesh of a beam. A spec without layers takes that mesh as it was drawn. The
/// ladder first grades it toward every singular corner of the plate end, since a higher order alone converges slowly
/// there. In a large mesh, it raises the order only of the cells that need it.
/// </summary>
internal sealed class ImportedBeam : IMeshFamily
{
    private const double LayerFraction = 0.25;

    // A cell may be this many times as large as its distance from a singular point.
    private const double Grade = 1.5;
    private const int MaxCorners = 24;

    // A mesh with fewer unknowns than this at order 5 is quick to solve with one order throughout.
    private const int QuickDofs = 60_000;
    private const int FirstStepsDofs = 1_200_000;
    private const int LadderDofs = 2_000_000;

    private readonly CutoffSection section;
    private readonly Mesh drawn;
    private readonly Point[] corners;
    private readonly Point[] foci;
    private readonly Lazy<Mesh> graded;
    private readonly Lazy<int> firstOrder;
    private readonly Lazy<bool> isLarge;

    /// <exception cref="InputException">The mesh lacks a group, or does not have the case's dimensions.</exception>
    public ImportedBeam(CutoffSection section, ImportedMesh imported)
    {
        if (section.Beam.Cracks.Count > 0 || section.Beam.DebondLength is not null)
        {
            throw new InputException(
                $"{imported.Source}: cracks and debonds need the built-in mesh. Leave out either them or your own mesh."
            );
        }

        this.section = section;
        var fit = BeamMeshFit.Of(section, imported);
        drawn = fit.Mesh;
        Warnings = [.. imported.Warnings, .. fit.Warnings];
        corners = Corners();
        foci = [.. corners, .. BearingEdges()];
        graded = new(() => Bisection.Refine(drawn, TooLarge));
        firstOrder = new(FirstOrder);
        isLarge = new(() => Remesh.Dofs(graded.Value, 1, element => element.WithOrder(5)) > QuickDofs);
    }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Three steps at least. A very large mesh starts from a lower order, and stops sooner.</summary>
    public IEnumerable<MeshSpec> Ladder
    {
        get
        {
            List<MeshSpec> steps = [];
            for (int order = firstOrder.Value; order <= Element.MaxOrder; order++)
            {
                steps.Add(new(order, 1, steps.Count + 1));
            }

            steps.Add(new(Element.MaxOrder, 2, steps.Count + 1));
            return steps.TakeWhile((spec, step) => step < Settling.MinValues || Dofs(spec) <= LadderDofs);
        }
    }

    private double CornerSize => Math.Min(section.Beam.Adhesive.Thickness / 2, section.PeelLength);

    public Mesh Base(MeshSpec spec)
    {
        if (spec.Uniform)
        {
            throw new InputException("A uniform grid cannot be made from your own mesh. Ask for one or the other.");
        }

        if (spec.Layers == 0)
        {
            return drawn;
        }

        var mesh = graded.Value;
        foreach (var corner in corners)
        {
            mesh = CornerLayers.Add(mesh, corner, Math.Max(0, spec.Layers - LayersAt(corner)), LayerFraction);
        }

        return mesh;
    }

    /// <summary>The mesh to solve on.</summary>
    public Mesh Build(MeshSpec spec)
    {
        var mesh = Base(spec);
        return HasMixedOrders(spec)
            ? Remesh.Of(mesh, MixedElements(mesh, spec))
            : Remesh.Of(mesh, spec.Divisions, spec.ElementFor);
    }

    /// <summary>About how many unknowns that mesh has. The few cells of the corners' layers are left out.</summary>
    public double Dofs(MeshSpec spec)
    {
        var mesh = spec.Layers == 0 ? drawn : graded.Value;
        return HasMixedOrders(spec)
            ? Remesh.Dofs(MixedElements(mesh, spec))
            : Remesh.Dofs(mesh, spec.Divisions, spec.ElementFor);
    }

    private static double Distance(Point point, Point start, Point end)
    {
        var along = end - start;
        double nearest = Math.Clamp((point - start).Dot(along) / along.Dot(along), 0, 1);
        return (point - Point.Between(start, end, nearest)).Length;
    }

    // Order 2 is seldom near enough to count toward the tolerance, so the ladder starts at 3 if order 5 is in reach.
    private int FirstOrder()
    {
        bool Fits(int order, int limit)
        {
            double dofs = Dofs(new(order, 1, Layers: 1));
            return dofs <= limit && SizeLimit.Allows(dofs);
        }

        if (Fits(5, FirstStepsDofs))
        {
            return 3;
        }

        return Fits(4, LadderDofs) ? 2 : 1;
    }

    // A mesh that the user chose by its order has that order throughout.
    private bool HasMixedOrders(MeshSpec spec) => spec is { Layers: > 0, Divisions: 1, Order: > 2 } && isLarge.Value;

    private Element[] MixedElements(Mesh mesh, MeshSpec spec) =>
        MixedOrders.Elements(mesh, new FarFieldOrders(section, foci).Of(mesh, spec.Order));

    private double FromCutoff(Point at) => (at - section.At(0, 0)).Length;

    // Those near enough to be felt at the cut-off. On the beam's end faces only the ends of bars matter.
    private Point[] Corners()
    {
        var box = Box.Around(drawn.Nodes);
        bool OnEndFace(Point at) => at.X == box.Left || at.X == box.Right;

        double depth = section.Beam.Depth;
        double reach = Math.Max(depth, 8 * section.ShearLagLength);
        List<Point> near = [];
        foreach (int node in SingularCorners.Of(drawn, BeamModel.CellRegions(drawn)))
        {
            var corner = drawn.Nodes[node];
            if (!OnEndFace(corner) && FromCutoff(corner) < reach)
            {
                near.Add(corner);
            }
        }

        var barSides = drawn.Groups.SelectMany(group => group.Sides);
        foreach (int node in barSides.SelectMany(drawn.NodesOf))
        {
            var onBar = drawn.Nodes[node];
            if (OnEndFace(onBar) && FromCutoff(onBar) < depth)
            {
                near.Add(onBar);
            }
        }

        var nearestFirst = near.Distinct().OrderBy(FromCutoff);
        return [.. nearestFirst.Take(MaxCorners)];
    }

    private IEnumerable<Point> BearingEdges()
    {
        if (section.Beam.Bearing is not { } bearing)
        {
            return [];
        }

        Point[] edges = [new(section.OnOriginal(-bearing.Width / 2), 0), new(section.OnOriginal(bearing.Width / 2), 0)];
        return edges.Where(edge => FromCutoff(edge) < section.Beam.Depth);
    }

    // A higher order pays only in a cell that is not much larger than its distance from a singular point.
    private bool TooLarge(Point[] cell)
    {
        double size = 0;
        double distance = double.PositiveInfinity;
        for (int corner = 0; corner < cell.Length; corner++)
        {
            var start = cell[corner];
            var end = cell[(corner + 1) % cell.Length];
            size = Math.Max(size, (end - start).Length);
            foreach (var focus in foci)
            {
                distance = Math.Min(distance, Distance(focus, start, end));
            }
        }

        return size > CornerSize && size > Grade * distance;
    }

    // The layers that the mesh as good as has. More on top of very small cells would only add round-off.
    private int LayersAt(Point corner)
    {
        var mesh = graded.Value;
        int tip = Array.IndexOf(mesh.Nodes, corner);
        var nodesAround = mesh.Cells.Where(cell => cell.Nodes.Contains(tip)).SelectMany(cell => cell.Nodes);
        double size = nodesAround.Max(node => (mesh.Nodes[node] - corner).Length);
        return (int)Math.Max(0, Math.Log(size / CornerSize, LayerFraction) - 1);
    }
}

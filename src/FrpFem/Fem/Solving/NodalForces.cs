using System.Runtime.InteropServices;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>Forces on the nodes, x then y for each.</summary>
internal static class NodalForces
{
    /// <summary>The consistent equivalents of the edge loads and the body force, but not of initial strains.</summary>
    public static double[] Applied(Model model)
    {
        var forces = new double[model.Dofs];
        foreach (var load in model.Loads)
        {
            AddEdgeLoad(model.Mesh, load, AsPoints(forces));
        }

        if (model.BodyForce is { } bodyForce)
        {
            for (int cell = 0; cell < model.Mesh.Cells.Length; cell++)
            {
                AddBodyForce(model, cell, bodyForce, AsPoints(forces));
            }
        }

        return forces;
    }

    /// <summary>The forces that balance the stresses of some displacements, with those of the initial state.</summary>
    public static double[] Internal(Model model, double[] displacements)
    {
        var forces = new double[model.Dofs];
        InternalForces.Add(model, AsPoints(displacements), 1, AsPoints(forces));
        return forces;
    }

    /// <summary>The applied forces less the internal ones.</summary>
    public static double[] Unbalanced(Model model, double[] applied, double[] displacements)
    {
        double[] forces = [.. applied];
        InternalForces.Add(model, AsPoints(displacements), -1, AsPoints(forces));
        return forces;
    }

    public static Span<Point> AsPoints(double[] pairs) => MemoryMarshal.Cast<double, Point>(pairs.AsSpan());

    private static void AddEdgeLoad(Mesh mesh, EdgeLoad load, Span<Point> forces)
    {
        int[] nodes = mesh.NodesOf(load.Side);
        Span<double> values = stackalloc double[nodes.Length];
        Span<double> slopes = stackalloc double[nodes.Length];
        foreach (var (t, weight) in Quadrature.Gauss(nodes.Length + 2))
        {
            var here = mesh.Along(load.Side, double.Lerp(load.From, load.To, t), values, slopes);
            var tangent = here.Tangent;
            var normal = 1 / tangent.Length * new Point(tangent.Y, -tangent.X);
            double length = weight * (load.To - load.From) * tangent.Length;
            var force = length * load.ForcePerLength(here.At, normal);
            for (int i = 0; i < nodes.Length; i++)
            {
                forces[nodes[i]] += values[i] * force;
            }
        }
    }

    private static void AddBodyForce(Model model, int index, Func<int, Point, Point> bodyForce, Span<Point> forces)
    {
        var cell = model.Mesh.Cells[index];
        var map = model.Mesh.Map(index);
        foreach (var sample in cell.Element.Table.Samples)
        {
            double volume = sample.Weight * map.JacobianAt(sample).Determinant * model.RegionOf(index).Width;
            var force = volume * bodyForce(model.CellRegions[index], map.At(sample.At));
            for (int i = 0; i < cell.Nodes.Length; i++)
            {
                forces[cell.Nodes[i]] += sample.Values[i] * force;
            }
        }
    }
}

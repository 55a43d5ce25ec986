using System.Runtime.InteropServices;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>Forces on the nodes, x then y for each.</summary>
internal static class NodalForces
{
    /// <summary>The consistent equivalents of the edge loads and the body force.</summary>
    public static double[] Applied(Model model)
    {
        var result = new double[model.Dofs];
        var forces = AsPoints(result);
        var mesh = model.Mesh;
        Span<double> values = stackalloc double[Element.MaxOrder + 1],
            slopes = stackalloc double[Element.MaxOrder + 1];
        foreach (var load in model.Loads)
        {
            int[] nodes = mesh.NodesOf(load.Side);
            foreach (var (t, weight) in Quadrature.Gauss(nodes.Length + 2))
            {
                var (at, tangent) = mesh.Along(load.Side, double.Lerp(load.From, load.To, t), values, slopes);
                var normal = 1 / tangent.Length * new Point(tangent.Y, -tangent.X);
                var force = weight * (load.To - load.From) * tangent.Length * load.ForcePerLength(at, normal);
                for (int i = 0; i < nodes.Length; i++)
                {
                    forces[nodes[i]] += values[i] * force;
                }
            }
        }

        for (int index = 0; model.BodyForce is not null && index < mesh.Cells.Length; index++)
        {
            var (cell, map) = (mesh.Cells[index], mesh.Map(index));
            foreach (var sample in cell.Element.Table.Samples)
            {
                double volume = sample.Weight * map.JacobianAt(sample).Determinant * model.RegionOf(index).Width;
                var force = volume * model.BodyForce(model.CellRegions[index], map.At(sample.At));
                for (int i = 0; i < cell.Nodes.Length; i++)
                {
                    forces[cell.Nodes[i]] += sample.Values[i] * force;
                }
            }
        }

        return result;
    }

    /// <summary>K·u, integrated from the stresses. It shares no code with the stiffness matrix, so the residual checks that too.</summary>
    public static double[] Internal(Model model, double[] displacements)
    {
        var result = new double[model.Dofs];
        for (int cell = 0; cell < model.Mesh.Cells.Length; cell++)
        {
            AddCell(model, cell, AsPoints(displacements), AsPoints(result));
        }

        foreach (var bar in model.Bars)
        {
            AddBar(model.Mesh, bar, AsPoints(displacements), AsPoints(result));
        }

        return result;
    }

    public static Span<Point> AsPoints(double[] pairs) => MemoryMarshal.Cast<double, Point>(pairs.AsSpan());

    private static void AddCell(Model model, int index, ReadOnlySpan<Point> displacements, Span<Point> forces)
    {
        var (cell, map, region) = (model.Mesh.Cells[index], model.Mesh.Map(index), model.RegionOf(index));
        int count = cell.Nodes.Length;
        Span<double> u = stackalloc double[count],
            v = stackalloc double[count],
            fx = stackalloc double[count],
            fy = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            // Taking out the cell's translation keeps round-off out of thin cells.
            (u[i], v[i]) = displacements[cell.Nodes[i]] - displacements[cell.Nodes[0]];
        }

        foreach (var sample in cell.Element.Table.Samples)
        {
            var jacobian = map.JacobianAt(sample);
            var slopes = new Jacobian(
                new(Dense.Dot(u, sample.ByXi), Dense.Dot(v, sample.ByXi)),
                new(Dense.Dot(u, sample.ByEta), Dense.Dot(v, sample.ByEta))
            );
            var stress =
                sample.Weight * jacobian.Determinant * region.Width * region.StressAt(jacobian.StrainOf(slopes));
            Point acrossXi = stress.On(jacobian.GradientOfXi),
                acrossEta = stress.On(jacobian.GradientOfEta);
            Dense.AddScaled(fx, acrossXi.X, sample.ByXi);
            Dense.AddScaled(fx, acrossEta.X, sample.ByEta);
            Dense.AddScaled(fy, acrossXi.Y, sample.ByXi);
            Dense.AddScaled(fy, acrossEta.Y, sample.ByEta);
        }

        for (int i = 0; i < count; i++)
        {
            forces[cell.Nodes[i]] += new Point(fx[i], fy[i]);
        }
    }

    private static void AddBar(Mesh mesh, BarElement bar, ReadOnlySpan<Point> displacements, Span<Point> forces)
    {
        int[] nodes = mesh.NodesOf(bar.Side);
        Span<double> values = stackalloc double[nodes.Length],
            slopes = stackalloc double[nodes.Length];
        foreach (var (t, weight) in Quadrature.Gauss(nodes.Length))
        {
            var tangent = mesh.Along(bar.Side, t, values, slopes).Tangent;
            double strain = -bar.InitialStrain;
            for (int i = 1; i < nodes.Length; i++)
            {
                strain +=
                    slopes[i] * (displacements[nodes[i]] - displacements[nodes[0]]).Dot(tangent) / tangent.Dot(tangent);
            }

            for (int i = 0; i < nodes.Length; i++)
            {
                forces[nodes[i]] += weight * bar.Stiffness * strain * slopes[i] / tangent.Length * tangent;
            }
        }
    }
}

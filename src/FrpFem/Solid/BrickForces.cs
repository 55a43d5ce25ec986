using FrpFem.Fem.Elements;
using static FrpFem.Solid.LineModes;

namespace FrpFem.Solid;

/// <summary>The forces on a model's modes, as x, y and z for each node.</summary>
internal static class BrickForces
{
    /// <summary>The consistent equivalents of the tractions and the body force.</summary>
    public static double[] Applied(BrickModel model)
    {
        var forces = new double[model.Dofs];
        foreach (var load in model.Loads)
        {
            Sample[][] rules = [Rule(model, load.From, load.To), Rule(model, 0, 1), Rule(model, 0, 1)];

            // Across the face there is one point, weighted so that the volume's integral becomes the face's.
            var size = model.Grid.Size(model.Grid.Bricks[load.Brick]);
            rules[load.Axis] = [new(load.Side, 1 / size[load.Axis])];
            Integrate(model, load.Brick, rules, load.Traction, forces);
        }

        if (model.BodyForce is { } bodyForce)
        {
            var rule = Rule(model, 0, 1);
            for (int brick = 0; brick < model.Grid.Bricks.Count; brick++)
            {
                Integrate(model, brick, [rule, rule, rule], bodyForce, forces);
            }
        }

        return forces;
    }

    /// <summary>The forces that temperature and prestress release.</summary>
    public static double[] Released(BrickModel model)
    {
        var forces = new double[model.Dofs];
        for (int brick = 0; brick < model.Grid.Bricks.Count; brick++)
        {
            double[] locked = Locked(model, brick);
            foreach (var (local, node) in model.Modes.Nodes[brick].Index())
            {
                (-1 * Triple.At(locked, local)).AddTo(forces, node);
            }
        }

        foreach (var sheet in model.Sheets)
        {
            double push = sheet.Stiffness * sheet.FreeStrain * model.Grid.Size(model.Grid.Bricks[sheet.Brick]).Z;
            foreach (var (mode, node) in model.Modes.Modes[sheet.Brick].Zip(model.Modes.Nodes[sheet.Brick]))
            {
                forces[3 * node] += mode.IsOnTop ? push * Rise(mode.X) * Mean(mode.Z) : 0;
            }
        }

        return forces;
    }

    // The forces that keep a brick from moving: its locked stress times the integral of each mode's gradient.
    private static double[] Locked(BrickModel model, int brick)
    {
        var stress = model.RegionOf(brick).LockedStress;
        var size = model.Grid.Size(model.Grid.Bricks[brick]);
        var modes = model.Modes.Modes[brick];
        var forces = new double[3 * modes.Length];
        foreach (var (local, mode) in modes.Index())
        {
            var gradient = new Triple(
                Rise(mode.X) * Mean(mode.Y) * Mean(mode.Z) * size.Y * size.Z,
                Mean(mode.X) * Rise(mode.Y) * Mean(mode.Z) * size.Z * size.X,
                Mean(mode.X) * Mean(mode.Y) * Rise(mode.Z) * size.X * size.Y
            );
            stress.On(gradient).AddTo(forces, local);
        }

        return forces;
    }

    // Exact for any mode times a load of degree 3, which covers the parabola of shear flow.
    private static Sample[] Rule(BrickModel model, double from, double to)
    {
        var gauss = Quadrature.Gauss((model.Modes.HighestOrder + 5) / 2);
        return [.. gauss.Select(point => new Sample(double.Lerp(from, to, point.At), point.Weight * (to - from)))];
    }

    private static void Integrate(
        BrickModel model,
        int index,
        Sample[][] rules,
        Func<Triple, Triple> load,
        double[] forces
    )
    {
        var brick = model.Grid.Bricks[index];
        var size = model.Grid.Size(brick);
        var modes = model.Modes.Modes[index];
        foreach (var (local, weight) in Points(rules))
        {
            var force = weight * size.X * size.Y * size.Z * load(model.Grid.At(brick, local));
            var shapes = new BrickShapes(model, index, local);
            for (int i = 0; i < modes.Length; i++)
            {
                (shapes.Value(modes[i]) * force).AddTo(forces, model.Modes.Nodes[index][i]);
            }
        }
    }

    private static IEnumerable<(Triple Local, double Weight)> Points(Sample[][] rules)
    {
        foreach (var x in rules[0])
        {
            foreach (var y in rules[1])
            {
                foreach (var z in rules[2])
                {
                    yield return (new(x.At, y.At, z.At), x.Weight * y.Weight * z.Weight);
                }
            }
        }
    }

    private sealed record Sample(double At, double Weight);
}

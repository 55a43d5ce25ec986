using FrpFem.Fem;
using FrpFem.Fem.Checks;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;
using FrpFem.Problems;

namespace FrpFem.Formats.Problems;

/// <summary>
/// Builds a general problem from checked values, and names every mistake that would spoil its solution.
/// </summary>
internal sealed class ProblemReader(ProblemInput input)
{
    private readonly Values values = input.Values;
    private readonly Mesh mesh = input.Imported.Mesh;
    private readonly Lazy<Edges> edges = new(() => new(input.Imported.Mesh));

    public IReadOnlyList<string> Warnings => input.Warnings;

    public Problem Read()
    {
        var regions = new RegionReader(input);
        var problem = new Problem(mesh, regions.Regions, regions.CellRegions)
        {
            IsPlaneStrain = regions.IsPlaneStrain,
            Supports = [.. values.Entries("restraints").Select(Support)],
            Tractions = [.. values.Entries("tractions").Select(Traction)],
            Probes = new ProbeReader(input, regions).Read(),
        };
        input.ThrowIfMistaken();

        CheckSupports(problem.Supports);
        foreach (var (entry, traction) in values.Entries("tractions").Zip(problem.Tractions))
        {
            CheckInnerSides(entry, traction, problem);
        }

        input.ThrowIfMistaken();
        WarnIfUnloaded(problem);
        return problem;
    }

    private Support Support(string entry)
    {
        if (!values.Has(entry + ".x") && !values.Has(entry + ".y"))
        {
            input.Mistake(entry, "holds nothing. Add x = 0, y = 0 or both.");
        }

        string name = input.Needs.Text(entry + ".group");
        int[] groups = input.Groups(entry, GroupLabel.Points, GroupLabel.Curves, GroupLabel.Surfaces);
        return new(name, groups, values.Number(entry + ".x"), values.Number(entry + ".y"));
    }

    private Traction Traction(string entry)
    {
        bool hasNormal = values.Has(entry + ".normal");
        bool hasDirection = values.Has(entry + ".x") || values.Has(entry + ".y");
        if (hasNormal == hasDirection)
        {
            input.Mistake(entry, "needs either normal, or x and y. To apply both, write two entries.");
        }

        var along = new Point(values.Number(entry + ".x") ?? 0, values.Number(entry + ".y") ?? 0);
        return new(input.Groups(entry, GroupLabel.Curves), values.Number(entry + ".normal") ?? 0, along);
    }

    private void CheckSupports(IReadOnlyList<Support> supports)
    {
        Dictionary<int, Restraint> held = [];
        foreach (var (entry, support) in values.Entries("restraints").Zip(supports))
        {
            Restraint? clash = null;
            foreach (var restraint in support.On(mesh))
            {
                if (!held.TryAdd(restraint.Dof, restraint) && held[restraint.Dof] != restraint)
                {
                    clash ??= restraint;
                }
            }

            if (clash is not null)
            {
                input.Mistake(
                    entry + (clash.Direction == 0 ? ".x" : ".y"),
                    Invariant($"moves the node at {mesh.Nodes[clash.Node]} by {clash.Value:G6} mm, ")
                        + Invariant($"but an earlier entry moves it by {held[clash.Dof].Value:G6} mm. ")
                        + "Keep one of the two."
                );
            }
        }

        List<string> freedoms = [.. RigidBody.Freedoms(mesh, [.. held.Values])];
        if (freedoms.Count > 0)
        {
            input.Mistakes.Add(
                $"{values.Source}: the body is free to {string.Join(" and to ", freedoms)}. "
                    + "Add [[restraints]] to stop that, even if the loads balance."
            );
        }
    }

    // A curve inside the body may be loaded, if the load does not depend on which side it is seen from.
    private void CheckInnerSides(string entry, Traction traction, Problem problem)
    {
        double Thickness(Side side) => problem.Regions[problem.CellRegions[side.Cell]].Thickness;
        foreach (var side in traction.Sides(mesh))
        {
            if (edges.Value.Across(side) is not { } other)
            {
                continue;
            }

            string inside = $"the curve lies inside the body at {mesh.Ends(side).Start}";
            if (traction.Normal != 0)
            {
                input.Mistake(entry + ".group", $"{inside}, where no direction is outward. Use x and y.");
                return;
            }

            if (Thickness(other) != Thickness(side))
            {
                input.Mistake(entry + ".group", $"{inside}, where it has two thicknesses. Load a curve that has one.");
                return;
            }
        }
    }

    private void WarnIfUnloaded(Problem problem)
    {
        bool hasTraction = problem.Tractions.Any(traction => traction.Normal != 0 || traction.Fixed != default);
        bool isMoved = problem.Supports.Any(support => (support.X ?? 0) != 0 || (support.Y ?? 0) != 0);
        if (!hasTraction && !isMoved && !problem.IsHeated && !problem.HasBodyForce)
        {
            input.Warnings.Add(
                $"{values.Source}: nothing loads the body, so every result is zero. "
                    + "Add [[tractions]], [[temperatures]], [[body_forces]], or a displacement that is not zero."
            );
        }
    }
}

using FrpFem.Fem;
using FrpFem.Fem.Checks;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;
using FrpFem.Problems;

namespace FrpFem.Formats.Problems;

/// <summary>Builds a general problem from checked values, and names every mistake that would spoil its solution.</summary>
internal sealed class ProblemReader(Needs needs, ImportedMesh imported)
{
    // The share of a cell by which a probe on a curved boundary may miss the mesh.
    private const double ProbeSlack = 0.02;

    private readonly Values values = needs.Values;
    private readonly Mesh mesh = imported.Mesh;
    private readonly List<string> problems = [];
    private readonly Lazy<Edges> edges = new(() => new(imported.Mesh));
    private readonly Lazy<Locator> locator = new(() => new(imported.Mesh));

    public List<string> Warnings { get; } = [];

    public Problem Read()
    {
        IReadOnlyList<string> entries = values.Entries("regions");
        Region[] regions = [.. entries.Select(Region)];
        int[][] cells = [.. entries.Select(entry => CellsOf(Groups(entry, 2)))];
        bool named = Array.TrueForAll(cells, members => members.Length > 0);
        int[] owners = imported.Assign(
            [.. regions.Select(region => region.Name).Zip(cells)],
            "Give its group a [[regions]] entry.",
            named ? problems : []
        );
        var problem = new Problem(mesh, regions, owners)
        {
            Supports = [.. values.Entries("restraints").Select(Support)],
            Tractions = [.. values.Entries("tractions").Select(Traction)],
            Probes = [.. values.Entries("probes").Select(entry => Probe(entry, regions, owners)).OfType<Probe>()],
        };
        InputException.ThrowIfAny(needs.Problems.Concat(problems));

        CheckSupports(problem.Supports);
        CheckTractions(problem);
        InputException.ThrowIfAny(problems);
        return problem;
    }

    private Region Region(string entry)
    {
        double modulus = needs.Number(entry + ".modulus"),
            poisson = needs.Number(entry + ".poisson"),
            transverse = values.Number(entry + ".transverse_modulus") ?? modulus;
        if (poisson * poisson * transverse >= modulus)
        {
            Problem(
                entry + ".transverse_modulus",
                "is too large for this modulus and Poisson's ratio: no stable material has them. Keep ν²·E2 below E1."
            );
        }

        // Stresses do not depend on a thickness that is the same everywhere.
        double thickness = values.Entries("regions").Any(other => values.Has(other + ".thickness"))
            ? needs.Number(entry + ".thickness")
            : 1;
        return new(
            needs.Text(entry + ".group"),
            Material.Orthotropic(modulus, transverse, values.Number(entry + ".shear_modulus"), poisson),
            thickness
        );
    }

    private Support Support(string entry)
    {
        if (!values.Has(entry + ".x") && !values.Has(entry + ".y"))
        {
            Problem(entry, "holds nothing. Add x = 0, y = 0 or both.");
        }

        return new(
            needs.Text(entry + ".group"),
            Groups(entry, 0, 1, 2),
            values.Number(entry + ".x"),
            values.Number(entry + ".y")
        );
    }

    private Traction Traction(string entry)
    {
        if (values.Has(entry + ".normal") == (values.Has(entry + ".x") || values.Has(entry + ".y")))
        {
            Problem(entry, "needs either normal, or x and y. To apply both, write two entries.");
        }

        return new(
            Groups(entry, 1),
            values.Number(entry + ".normal") ?? 0,
            new(values.Number(entry + ".x") ?? 0, values.Number(entry + ".y") ?? 0)
        );
    }

    private Probe? Probe(string entry, Region[] regions, int[] owners)
    {
        string name = needs.Text(entry + ".name");
        if (
            name.Length > 0
            && values.Entries("probes").First(other => values.Text(other + ".name") == name) is var first
            && first != entry
        )
        {
            Problem(entry + ".name", $"\"{name}\" is already the name of {first}. Give each probe its own.");
        }

        HashSet<int>? side = values.Has(entry + ".group") ? [.. CellsOf(Groups(entry, 2))] : null;
        if (needs.Numbers(entry + ".at") is not [var x, var y] || side is { Count: 0 })
        {
            return null;
        }

        var at = new Point(x, y);
        List<Location> found =
        [
            .. locator
                .Value.Find(at, cell => side?.Contains(cell) ?? true, ProbeSlack)
                .OrderBy(location => owners[location.Cell]),
        ];
        if (found.Count == 0)
        {
            var nearest = (
                side?.SelectMany(cell => mesh.Cells[cell].Nodes).Select(node => mesh.Nodes[node]) ?? mesh.Nodes
            ).MinBy(node => (node - at).Length);
            Problem(
                entry + ".at",
                $"the probe \"{name}\" at {at} is outside {(side is null ? "the mesh" : "its group")}. The nearest node is at {nearest}."
            );
            return null;
        }

        int cell = found[0].Cell;
        if (mesh.Cells[cell].Element.Outside(found[0].Local) > 1e-3)
        {
            Warnings.Add(
                values.Describe(
                    entry + ".at",
                    $"the probe \"{name}\" is just outside the mesh, so its values are carried on from {imported.DescribeCell(cell)}."
                )
            );
        }

        if (owners[cell] >= 0 && owners[cell] != owners[found[^1].Cell])
        {
            Warnings.Add(
                values.Describe(
                    entry + ".at",
                    $"the probe \"{name}\" lies between two materials. Its stresses are those of \"{regions[owners[cell]].Name}\"; give it a group to choose the side."
                )
            );
        }

        return new(name, at, cell);
    }

    // The groups that an entry names, among those of the dimensions that it can use. None if it has a mistake.
    private int[] Groups(string entry, params int[] dimensions)
    {
        string key = entry + ".group",
            name = needs.Text(key);
        int[] named = imported.Named(name),
            usable = [.. named.Where(group => dimensions.Contains(imported.Labels[group].Dimension))];

        // Numbers start afresh in each dimension, and a restraint seldom means a whole surface.
        usable = usable.Where(group => imported.Labels[group].Dimension < 2).ToArray() is { Length: > 0 } lower
            ? lower
            : usable;
        string? problem =
            named.Length == 0 ? $"the mesh has no group \"{name}\".{Suggestion(name)}"
            : usable.Length == 0
                ? $"\"{name}\" is a {imported.Labels[named[0]].Kind} group, but a {string.Join(" or ", dimensions.Select(GroupLabel.KindOf))} group is needed here."
            : usable.Length > 1
            && (
                int.TryParse(name, out _) || usable.Any(group => mesh.Groups[group].Name != mesh.Groups[usable[0]].Name)
            )
                ? $"\"{name}\" could mean {string.Join(" or ", usable.Select(imported.DescribeGroup))}. Give each group its own name."
            : usable.Any(group => imported.Labels[group].Strays > 0)
                ? $"some of the group \"{name}\" lies on no cell. Make it part of a surface's outline, or embed it with In Surface."
            : usable.Sum(imported.Size) == 0 ? $"the group \"{name}\" is empty."
            : null;
        if (problem is not null && values.Text(key) is not null)
        {
            Problem(key, $"{problem} {imported.GroupList}");
        }

        return problem is null ? usable : [];
    }

    private string Suggestion(string name) =>
        Spelling.Nearest(name, mesh.Groups.Select(group => group.Name).Where(other => other.Length is > 2 and < 100))
            is { } near
            ? $" Did you mean \"{near}\"?"
            : "";

    private int[] CellsOf(int[] groups) => [.. groups.SelectMany(group => mesh.Groups[group].Cells).Distinct()];

    private void CheckSupports(IReadOnlyList<Support> supports)
    {
        Dictionary<int, Restraint> held = [];
        foreach (var (entry, support) in values.Entries("restraints").Zip(supports))
        {
            if (
                support
                    .On(mesh)
                    .Where(restraint => !held.TryAdd(restraint.Dof, restraint) && held[restraint.Dof] != restraint)
                    .ToList()
                is [var clash, ..]
            )
            {
                Problem(
                    $"{entry}.{"xy"[clash.Direction]}",
                    Invariant(
                        $"moves the node at {mesh.Nodes[clash.Node]} by {clash.Value:G6} mm, but an earlier entry moves it by {held[clash.Dof].Value:G6} mm. Keep one of the two."
                    )
                );
            }
        }

        if (RigidBody.Freedoms(mesh, [.. held.Values]).ToList() is { Count: > 0 } freedoms)
        {
            problems.Add(
                $"{values.Source}: the body is free to {string.Join(" and to ", freedoms)}. Add [[restraints]] to stop that, even if the loads balance."
            );
        }
    }

    private void CheckTractions(Problem problem)
    {
        double Width(Side side) => problem.Regions[problem.CellRegions[side.Cell]].Width;
        foreach (var (entry, traction) in values.Entries("tractions").Zip(problem.Tractions))
        {
            if (
                traction
                    .Sides(mesh)
                    .FirstOrDefault(side =>
                        edges.Value.Across(side) is { } other && (traction.Normal != 0 || Width(other) != Width(side))
                    ) is
                { } inner
            )
            {
                string why =
                    traction.Normal != 0
                        ? "no direction is outward. Use x and y"
                        : "it has two thicknesses. Load a curve that has one";
                Problem(entry + ".group", $"the curve lies inside the body at {mesh.Ends(inner).Start}, where {why}.");
            }
        }

        if (
            problem.Tractions.All(traction => traction is { Normal: 0, Fixed.Length: 0 })
            && problem.Supports.All(support => support is { X: null or 0, Y: null or 0 })
        )
        {
            Warnings.Add(
                $"{values.Source}: nothing loads the body, so every result is zero. Add [[tractions]], or a displacement that is not zero."
            );
        }
    }

    private void Problem(string key, string message) => problems.Add(values.Describe(key, message));
}

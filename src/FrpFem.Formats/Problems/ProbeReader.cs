using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Problems;

namespace FrpFem.Formats.Problems;

/// <summary>Reads a general problem's probes, and finds the cell that each is read from.</summary>
internal sealed class ProbeReader(ProblemInput input, RegionReader regions)
{
    // The share of a cell by which a probe on a curved boundary may miss the mesh.
    private const double Slack = 0.02;

    private readonly Lazy<Locator> locator = new(() => new(input.Imported.Mesh));
    private readonly Dictionary<string, string> entriesByName = [];

    public List<Probe> Read() => [.. input.Values.Entries("probes").Select(Read).OfType<Probe>()];

    // Null if the entry has a mistake.
    private Probe? Read(string entry)
    {
        string name = input.Needs.Text(entry + ".name");
        if (name.Length > 0 && !entriesByName.TryAdd(name, entry))
        {
            input.Mistake(
                entry + ".name",
                $"\"{name}\" is already the name of {entriesByName[name]}. Give each probe its own."
            );
        }

        HashSet<int>? side = input.Values.Has(entry + ".group") ? [.. input.Cells(entry)] : null;
        double[] coordinates = input.Needs.Numbers(entry + ".at");
        if (coordinates.Length != 2 || side?.Count == 0)
        {
            return null;
        }

        var at = new Point(coordinates[0], coordinates[1]);
        var found = locator.Value.Find(at, cell => side?.Contains(cell) ?? true, Slack);
        if (found.Count == 0)
        {
            string body = side is null ? "the mesh" : "its group";
            input.Mistake(
                entry + ".at",
                $"the probe \"{name}\" at {at} is outside {body}. The nearest node is at {NearestNode(at, side)}."
            );
            return null;
        }

        found = [.. found.OrderBy(location => regions.CellRegions[location.Cell])];
        WarnOfDoubts(entry, name, found);
        return new(name, at, found[0].Cell);
    }

    private Point NearestNode(Point at, HashSet<int>? cells)
    {
        var mesh = input.Imported.Mesh;
        var candidates = cells?.SelectMany(cell => mesh.Cells[cell].Nodes).Select(node => mesh.Nodes[node]);
        return (candidates ?? mesh.Nodes).MinBy(node => (node - at).Length);
    }

    private void WarnOfDoubts(string entry, string name, List<Location> found)
    {
        int cell = found[0].Cell;
        if (input.Imported.Mesh.Cells[cell].Element.Outside(found[0].Local) > 1e-3)
        {
            input.Warn(
                entry + ".at",
                $"the probe \"{name}\" is just outside the mesh, "
                    + $"so its values are carried on from {input.Imported.DescribeCell(cell)}."
            );
        }

        int region = regions.CellRegions[cell];
        if (region >= 0 && region != regions.CellRegions[found[^1].Cell])
        {
            input.Warn(
                entry + ".at",
                $"the probe \"{name}\" lies between two materials. "
                    + $"Its stresses are those of \"{regions.Regions[region].Name}\"; "
                    + "give it a group to choose the side."
            );
        }
    }
}

using System.Globalization;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Fields;

/// <summary>Writes a model of T3, T6, Q4 or Q8 cells as a deck that Abaqus and CalculiX both read.</summary>
internal sealed class InpWriter(TextWriter writer, Model model)
{
    private const int EntriesInALine = 16,
        LongestName = 40;

    private readonly Mesh mesh = model.Mesh;
    private readonly HashSet<string> names = ["NALL", "EALL"];

    public static OutputFile File(string name, Model model, string title) =>
        OutputFile.Text(name, writer => new InpWriter(writer, model).Write(title));

    // CalculiX reads 20 characters of a number, and takes a spring's stiffness only with a decimal point.
    private static string Real(double value) => value.ToString("0.0###########E+0", CultureInfo.InvariantCulture);

    private void Write(string title)
    {
        writer.WriteLine(
            Invariant(
                $"""
                ** Written by FrpFem {Product.Version}, format {Product.Format}. Units: N, mm and MPa. Run it with ccx model, or abaqus job=model.
                ** CalculiX expands plane-stress elements into bricks, which stiffen where they are thicker than they are long.
                ** Each material has no Poisson effect out of the plane, so the bricks stay in plane stress at their true thickness.
                *HEADING
                FrpFem: {string.Concat(title.Take(70).Select(c => c is >= ' ' and <= '~' ? c : '?'))}
                *NODE, NSET=NALL
                """
            )
        );
        foreach (var (index, node) in mesh.Nodes.Index())
        {
            writer.WriteLine(Invariant($"{index + 1}, {Real(node.X)}, {Real(node.Y)}"));
        }

        WriteRegions();
        WriteBars();
        WriteNodeSets();
        WriteStep();
    }

    private void WriteRegions()
    {
        foreach (
            var cells in Enumerable
                .Range(0, mesh.Cells.Length)
                .GroupBy(cell => model.CellRegions[cell])
                .OrderBy(cells => cells.Key)
        )
        {
            var region = model.Regions[cells.Key];
            string name = Name(region.Name);
            foreach (var alike in cells.GroupBy(cell => mesh.Cells[cell].Nodes.Length))
            {
                writer.WriteLine(Invariant($"*ELEMENT, TYPE=CPS{alike.Key}, ELSET={name}"));
                foreach (int cell in alike)
                {
                    WriteNumbers([cell, .. mesh.Cells[cell].Nodes]);
                }
            }

            var q = region.Material;
            string e1 = Real(q.Q11 - (q.Q12 * q.Q12 / q.Q22)),
                e2 = Real(q.Q22 - (q.Q12 * q.Q12 / q.Q11)),
                nu12 = Real(q.Q12 / q.Q22),
                g = Real(q.Q66);
            writer.WriteLine(
                $"""
                *MATERIAL, NAME={name}
                *ELASTIC, TYPE=ENGINEERING CONSTANTS
                {e1}, {e2}, {e2}, {nu12}, 0., 0., {g}, {g}
                {g}
                *SOLID SECTION, ELSET={name}, MATERIAL={name}, ORIENTATION=XY
                {Real(region.Width)}
                """
            );
        }

        writer.WriteLine("*ORIENTATION, NAME=XY\n1., 0., 0., 0., 1., 0.");
    }

    // A truss would be expanded into a brick too, so bars are axial springs from node to node.
    private void WriteBars()
    {
        var springs = model.Bars.SelectMany(bar =>
            mesh.NodesOf(bar.Side)
                .Zip(mesh.NodesOf(bar.Side).Skip(1), (start, end) =>
                    (
                        Start: start,
                        End: end,
                        Stiffness: Real(bar.Stiffness / (mesh.Nodes[end] - mesh.Nodes[start]).Length)
                    )
                )
        );
        int element = mesh.Cells.Length;
        foreach (var (index, alike) in springs.GroupBy(spring => spring.Stiffness).Index())
        {
            string name = Name(Invariant($"SPRINGS_{index + 1}"));
            writer.WriteLine($"*ELEMENT, TYPE=SPRINGA, ELSET={name}");
            foreach (var spring in alike)
            {
                WriteNumbers([element++, spring.Start, spring.End]);
            }

            writer.WriteLine($"*SPRING, ELSET={name}\n\n{alike.Key}");
        }
    }

    private void WriteNodeSets()
    {
        foreach (var group in mesh.Groups.Where(group => group.Nodes.Length + group.Sides.Length > 0))
        {
            writer.WriteLine($"*NSET, NSET={Name(group.Name)}");
            WriteNumbers(group.Nodes.Union(group.Sides.SelectMany(mesh.NodesOf)).Order());
        }
    }

    private void WriteStep()
    {
        writer.WriteLine("*STEP\n*STATIC\n*BOUNDARY");
        foreach (var (node, direction, value) in model.Restraints)
        {
            writer.WriteLine(Invariant($"{node + 1}, {direction + 1}, {direction + 1}, {Real(value)}"));
        }

        List<string> loads =
        [
            .. NodalForces
                .Applied(model)
                .Index()
                .Where(force => force.Item != 0)
                .Select(force => Invariant($"{(force.Index / 2) + 1}, {(force.Index % 2) + 1}, {Real(force.Item)}")),
        ];
        if (loads.Count > 0)
        {
            writer.WriteLine("*CLOAD");
            loads.ForEach(writer.WriteLine);
        }

        writer.WriteLine("*NODE FILE\nU\n*EL FILE\nS\n*END STEP");
    }

    // Nodes and elements count from 1.
    private void WriteNumbers(IEnumerable<int> indices)
    {
        foreach (int[] line in indices.Select(index => index + 1).Chunk(EntriesInALine))
        {
            writer.WriteLine(string.Join(", ", line));
        }
    }

    // A label starts with a letter, has no letter case, and must be the only one of its name.
    private string Name(string text)
    {
        string stem = string.Concat(
            text.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_')
        );
        stem = stem is [>= 'A' and <= 'Z', ..] ? stem : "GROUP_" + stem;
        string name = stem;
        for (int copy = 2; !names.Add(name); copy++)
        {
            name = Invariant($"{stem}_{copy}");
        }

        return name;
    }
}

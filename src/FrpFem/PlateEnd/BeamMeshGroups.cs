using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>Finds a beam's layers and bars among the groups of a user's mesh, and gives them their standard names.</summary>
/// <param name="beam">The case's beam.</param>
/// <param name="imported">The user's mesh.</param>
/// <param name="problems">Receives every mistake found.</param>
internal sealed class BeamMeshGroups(Beam beam, ImportedMesh imported, List<string> problems)
{
    /// <summary>The cells of the concrete, flange included, then of the adhesive, then of the plate.</summary>
    public int[][] Layers()
    {
        int[][] layers =
        [
            [.. Cells(Layer.Concrete).Union(Cells(Layer.Flange))],
            Cells(Layer.Adhesive),
            Cells(Layer.Plate),
        ];
        string[] names = [Layer.Names[Layer.Concrete], Layer.Names[Layer.Adhesive], Layer.Names[Layer.Plate]];
        InputException.ThrowIfAny(
            names
                .Where((_, i) => layers[i].Length == 0)
                .Select(name =>
                    $"{imported.Source}: a beam's mesh needs a surface group \"{name}\" with cells in it. {imported.GroupList}"
                )
        );
        imported.Assign(
            [.. names.Zip(layers)],
            "Put each surface in the group concrete, flange, adhesive or plate.",
            problems
        );
        InputException.ThrowIfAny(problems);
        return layers;
    }

    /// <summary>The standard groups, on the mesh once it has been moved to the model's coordinates.</summary>
    public IEnumerable<Group> Standard(Mesh placed, int[][] layers)
    {
        var inFlange = layers[0]
            .ToLookup(cell =>
                beam.Flange is not null
                && placed.Map(cell).At(placed.Cells[cell].Element.Centre).Y > beam.Outline.WebHeight
            );
        CheckFlange(placed, [.. inFlange[false]], [.. inFlange[true]]);
        int[][] cells =
        [
            [.. inFlange[false]],
            [.. inFlange[true]],
            layers[1],
            layers[2],
        ];
        return
        [
            .. Layer
                .Names.Zip(cells, (name, members) => new Group(name) { Cells = members })
                .Where(group => group.Cells.Length > 0),
            .. beam.Bars.Select((bar, index) => new Group(Layer.Bars(index)) { Sides = BarSides(placed, bar, index) }),
        ];
    }

    /// <summary>Warnings of groups that look meant for the beam, though the case has nothing for them.</summary>
    public IEnumerable<string> Unused()
    {
        var bars = imported.Mesh.Groups.Where(group =>
            BarNumber(group) is { } number && Math.Max(number, 1) > beam.Bars.Count
        );
        return
        [
            .. bars.Select(group =>
                $"{imported.Source}: the case has no [[bars]] entry for the group \"{group.Name}\", so no bars lie there."
            ),
            .. beam.Flange is null && Cells(Layer.Flange).Length > 0
                ? [$"{imported.Source}: the case has no flange, so the group \"flange\" is as wide as the web."]
                : (string[])[],
        ];
    }

    // 2 for bars.2, Bar_2 or "rebar 2"; 0 for plain "bars"; null for any other group.
    private static int? BarNumber(Group group)
    {
        string name = string.Concat(group.Name.Where(char.IsLetterOrDigit)).ToLowerInvariant(),
            stem = name.TrimEnd("0123456789".ToCharArray());
        return stem is not ("bar" or "bars" or "rebar" or "rebars") ? null
            : int.TryParse(name.AsSpan(stem.Length), out int number) ? number
            : 0;
    }

    private int[] Cells(int layer) =>
        [
            .. imported
                .Mesh.Groups.Where(group => group.Name.Equals(Layer.Names[layer], StringComparison.OrdinalIgnoreCase))
                .SelectMany(group => group.Cells)
                .Distinct(),
        ];

    private void CheckFlange(Mesh placed, int[] web, int[] flange)
    {
        double line = beam.Outline.WebHeight,
            slack = BeamMeshFit.Tolerance * beam.Flange?.Depth ?? double.PositiveInfinity;
        if (BeamModel.Bounds(placed, web).Top > line + slack || BeamModel.Bounds(placed, flange).Bottom < line - slack)
        {
            problems.Add(
                Invariant(
                    $"{imported.Source}: cells cross the underside of the flange. Split the concrete {beam.Flange!.Depth:G6} mm below its top face, as beam.flange_depth says."
                )
            );
        }
    }

    private Side[] BarSides(Mesh placed, Bar bar, int index)
    {
        Group[] Numbered(int number) => [.. placed.Groups.Where(group => BarNumber(group) == number)];
        Group[] groups = Numbered(index + 1) is { Length: > 0 } own ? own : Numbered(0);
        bool AtDepth(Point at) => Math.Abs(beam.Depth - bar.Depth - at.Y) <= BeamMeshFit.Tolerance * beam.Depth;
        Side[] all = [.. groups.SelectMany(group => group.Sides).Distinct()],
            sides = [.. all.Where(side => AtDepth(placed.Ends(side).Start) && AtDepth(placed.Ends(side).End))];
        double covered = sides.Sum(side => (placed.Ends(side).End - placed.Ends(side).Start).Length),
            length = Box.Around(placed.Nodes).Width;
        string wanted = Invariant(
            $"a curve along the whole beam, {bar.Depth:G6} mm below its top face, that the cells share"
        );
        if (groups.Length == 0)
        {
            problems.Add(
                $"{imported.Source}: the case's bars need a group \"{Layer.Bars(index)}\": {wanted}. {imported.GroupList}"
            );
        }
        else if (Math.Abs(covered - length) > BeamMeshFit.Tolerance * length)
        {
            string found =
                all.Length == 0 ? "lies on no cell's side"
                : sides.Length == 0
                    ? Invariant($"lies {beam.Depth - placed.Ends(all[0]).Start.Y:G6} mm below the top face")
                : Invariant($"covers {covered:G6} of {length:G6} mm at that depth");
            problems.Add(
                $"{imported.Source}: {Layer.Bars(index)} needs {wanted}, but the group \"{groups[0].Name}\" {found}."
            );
        }

        return sides;
    }
}

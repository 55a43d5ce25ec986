using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>The cells of a user's mesh, by layer. The host includes its flanges.</summary>
internal sealed record DrawnLayers(int[] Host, int[] Adhesive, int[] Plate);

/// <summary>
/// Finds a beam's layers and bars among the groups of a user's mesh, and gives them their standard names.
/// </summary>
/// <param name="beam">The case's beam.</param>
/// <param name="imported">The user's mesh.</param>
/// <param name="problems">Receives every mistake found.</param>
internal sealed class BeamMeshGroups(Beam beam, ImportedMesh imported, List<string> problems)
{
    private static readonly string[] HostNames = ["concrete", "host", "web", "flange", "bottom_flange"];

    public DrawnLayers Layers()
    {
        var layers = new DrawnLayers(Cells(HostNames), Cells("adhesive"), Cells("plate"));
        List<(string Name, int[] Cells)> named = [];
        void Require(string name, int[] cells)
        {
            named.Add((name, cells));
            if (cells.Length == 0)
            {
                Report($"a beam's mesh needs a surface group \"{name}\" with cells in it. {imported.GroupList}");
            }
        }

        Require(beam.IsConcrete ? "concrete" : "host", layers.Host);
        Require("adhesive", layers.Adhesive);
        Require("plate", layers.Plate);
        InputException.ThrowIfAny(problems);
        const string Remedy =
            "Put each surface in the group concrete (or host), flange, bottom_flange, adhesive or plate.";
        imported.Assign(named, Remedy, problems);
        InputException.ThrowIfAny(problems);
        return layers;
    }

    /// <summary>The standard groups, on the mesh once it has been moved to the model's coordinates.</summary>
    public List<Group> Standard(Mesh placed, DrawnLayers layers)
    {
        double CentreHeight(int cell) => placed.Map(cell).At(placed.Cells[cell].Element.Centre).Y;

        var hostParts = layers.Host.ToLookup(cell => Layer.OfHostAt(beam, CentreHeight(cell)));
        var cells = new int[Layer.Names.Count][];
        cells[Layer.Adhesive] = layers.Adhesive;
        cells[Layer.Plate] = layers.Plate;
        foreach (int part in Layer.Host)
        {
            cells[part] = [.. hostParts[part]];
        }

        CheckFlanges(placed, layers.Host);
        List<Group> groups = [];
        for (int layer = 0; layer < cells.Length; layer++)
        {
            if (cells[layer].Length > 0)
            {
                groups.Add(new(Layer.Names[layer]) { Cells = cells[layer] });
            }
        }

        for (int bar = 0; bar < beam.Bars.Count; bar++)
        {
            groups.Add(new(Layer.Bars(bar)) { Sides = BarSides(placed, bar) });
        }

        return groups;
    }

    /// <summary>Warnings of groups that look meant for the beam, though the case has nothing for them.</summary>
    public IEnumerable<string> Unused()
    {
        foreach (var group in imported.Mesh.Groups)
        {
            if (BarNumber(group) is { } number && Math.Max(number, 1) > beam.Bars.Count)
            {
                yield return $"{imported.Source}: the case has no layer of bars for the group \"{group.Name}\", "
                    + "so no bars lie there.";
            }
        }

        if (beam.Flange is null && Cells("flange").Length > 0)
        {
            yield return $"{imported.Source}: the case has no flange, so the group \"flange\" is as wide as the web.";
        }

        if (beam.BottomFlange is null && Cells("bottom_flange").Length > 0)
        {
            yield return $"{imported.Source}: the case has no bottom flange, "
                + "so the group \"bottom_flange\" is as wide as the web.";
        }
    }

    // 2 for bars.2, Bar_2 or "rebar 2"; 0 for plain "bars"; null for any other group.
    private static int? BarNumber(Group group)
    {
        string name = Plain(group.Name);
        string stem = name.TrimEnd("0123456789".ToCharArray());
        if (stem is not ("bar" or "bars" or "rebar" or "rebars"))
        {
            return null;
        }

        return int.TryParse(name.AsSpan(stem.Length), out int number) ? number : 0;
    }

    // A name without its case, spaces and punctuation.
    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private int[] Cells(params string[] names)
    {
        string[] wanted = Array.ConvertAll(names, Plain);
        var groups = imported.Mesh.Groups.Where(group => wanted.Contains(Plain(group.Name)));
        return [.. groups.SelectMany(group => group.Cells).Distinct()];
    }

    // A cell has one width, so none may lie partly in a flange.
    private void CheckFlanges(Mesh placed, int[] host)
    {
        bool Crossed(double height, Flange flange)
        {
            double slack = BeamMeshFit.Tolerance * flange.Depth;
            var boxes = host.Select(cell => BeamModel.Bounds(placed, [cell]));
            return boxes.Any(box => box.Bottom < height - slack && box.Top > height + slack);
        }

        if (beam.Flange is { } top && Crossed(beam.Outline.WebHeight, top))
        {
            Report(
                "cells cross the underside of the flange. "
                    + Invariant($"Split the {beam.HostName} {top.Depth:G6} mm below its top face, as in the case.")
            );
        }

        if (beam.BottomFlange is { } bottom && Crossed(bottom.Depth, bottom))
        {
            Report(
                "cells cross the top of the bottom flange. "
                    + Invariant($"Split the {beam.HostName} {bottom.Depth:G6} mm above its soffit, as in the case.")
            );
        }
    }

    private Side[] BarSides(Mesh placed, int index)
    {
        double depth = beam.Bars[index].Depth;
        string wanted = Invariant(
            $"a curve along the whole beam, {depth:G6} mm below its top face, that the cells share"
        );
        List<Group> groups = [.. placed.Groups.Where(group => BarNumber(group) == index + 1)];
        if (groups.Count == 0)
        {
            groups.AddRange(placed.Groups.Where(group => BarNumber(group) == 0));
        }

        if (groups.Count == 0)
        {
            Report($"the case's bars need a group \"{Layer.Bars(index)}\": {wanted}. {imported.GroupList}");
            return [];
        }

        bool AtDepth(Point at) => Math.Abs(beam.Depth - depth - at.Y) <= BeamMeshFit.Tolerance * beam.Depth;

        Side[] all = [.. groups.SelectMany(group => group.Sides).Distinct()];
        Side[] sides = [.. all.Where(side => AtDepth(placed.Ends(side).Start) && AtDepth(placed.Ends(side).End))];
        double covered = sides.Sum(side => (placed.Ends(side).End - placed.Ends(side).Start).Length);
        double length = Box.Around(placed.Nodes).Width;
        if (Math.Abs(covered - length) > BeamMeshFit.Tolerance * length)
        {
            string found = Invariant($"covers {covered:G6} of {length:G6} mm at that depth");
            if (all.Length == 0)
            {
                found = "lies on no cell's side";
            }
            else if (sides.Length == 0)
            {
                found = Invariant($"lies {beam.Depth - placed.Ends(all[0]).Start.Y:G6} mm below the top face");
            }

            Report($"{Layer.Bars(index)} needs {wanted}, but the group \"{groups[0].Name}\" {found}.");
        }

        return sides;
    }

    private void Report(string problem) => problems.Add($"{imported.Source}: {problem}");
}

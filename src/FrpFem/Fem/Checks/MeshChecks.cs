using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Checks;

/// <summary>Finds the faults of a user's mesh that would make the stiffness singular, or quietly wrong.</summary>
internal sealed class MeshChecks(ImportedMesh imported)
{
    private const int FaultsListed = 5;

    // Below this share of its largest value, the Jacobian counts as zero.
    private const double Flat = 1e-9;

    private readonly Mesh mesh = imported.Mesh;
    private readonly Edges edges = new(imported.Mesh);

    /// <summary>Throws if the mesh cannot be solved, and otherwise returns its warnings.</summary>
    public static IReadOnlyList<string> Require(ImportedMesh imported)
    {
        var checks = new MeshChecks(imported);

        // Each check makes sense only on a mesh that has passed those before it.
        foreach (var faults in (IEnumerable<string>[])[checks.TangledCells(), checks.BadJoints(), checks.LooseParts()])
        {
            List<string> found = [.. faults.Take(FaultsListed + 1)];
            InputException.ThrowIfAny(
                found.Select(
                    (fault, index) =>
                        $"{imported.Source}: {(index < FaultsListed ? fault : "there are more faults of this kind.")}"
                )
            );
        }

        return [.. checks.Cracks().Take(1).Concat(checks.Strays()).Select(doubt => $"{imported.Source}: {doubt}")];
    }

    /// <summary>The smallest Jacobian at a cell's nodes and Gauss points over the largest: 1 if undistorted, 0 or less if tangled.</summary>
    public static double JacobianRatio(Mesh mesh, int cell)
    {
        var (element, map) = (mesh.Cells[cell].Element, mesh.Map(cell));
        double[] determinants = map.IsAffine
            ? [map.Frame.Determinant]
            :
            [
                .. element.Nodes.Select(node => map.JacobianAt(node).Determinant),
                .. element.Table.Samples.Select(sample => map.JacobianAt(sample).Determinant),
            ];
        double roundOff =
            1e-14
            * (map.Frame.ByXi.Length + map.Frame.ByEta.Length)
            * (map.Frame.ByXi.Length + map.Frame.ByEta.Length + map.At(default).Length);
        return determinants.Max() > Math.Max(roundOff, 1e-30) ? determinants.Min() / determinants.Max() : 0;
    }

    private IEnumerable<string> TangledCells()
    {
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            double ratio = JacobianRatio(mesh, cell);
            if (!(ratio > Flat) || mesh.Cells[cell].Nodes.Distinct().Count() < mesh.Cells[cell].Nodes.Length)
            {
                string how =
                    ratio < -Flat
                        ? "it folds over itself (its Jacobian changes sign)"
                        : "it or one of its corners is flat (its Jacobian falls to zero)";
                yield return $"{imported.DescribeCell(cell)} is tangled: {how}. Use smaller cells or triangles there; for curved cells, try Mesh.HighOrderOptimize = 1.";
            }
        }
    }

    // A cell that has been pushed inside out looks sound once it is renumbered, but lies on the same side of an edge as its neighbour.
    private IEnumerable<string> BadJoints()
    {
        foreach (var side in edges.All)
        {
            var (start, end) = mesh.CornersOf(side);
            if (edges.From(start, end) is { } first && first != side)
            {
                yield return $"the mesh is tangled: {imported.DescribeCell(side.Cell)} overlaps {imported.DescribeCell(first.Cell)}. Look for a misplaced node, or a surface that is meshed twice.";
            }
            else if (
                edges.Across(side) is { } other
                && other.Cell > side.Cell
                && !mesh.NodesOf(side).SequenceEqual(Enumerable.Reverse(mesh.NodesOf(other)))
            )
            {
                yield return $"{imported.DescribeCell(side.Cell)} and {imported.DescribeCell(other.Cell)} share two corners, but not the nodes between them. Merge them with Coherence Mesh.";
            }
        }
    }

    private IEnumerable<string> LooseParts()
    {
        var seen = new bool[mesh.Cells.Length];
        List<List<int>> parts =
        [
            .. Enumerable
                .Range(0, seen.Length)
                .Where(cell => !seen[cell])
                .Select(cell => PartWith(cell, seen))
                .OrderByDescending(part => part.Count),
        ];
        HashSet<int> body = [.. parts[0].SelectMany(cell => mesh.Cells[cell].Nodes)];
        foreach (var part in parts.Skip(1))
        {
            string how = part.SelectMany(cell => mesh.Cells[cell].Nodes).Where(body.Contains).ToList()
                is [var hinge, ..]
                ? $"it shares no side with it, and is only hinged at {mesh.Nodes[hinge]}"
                : "it shares no node with it";
            yield return $"a part is not connected to the rest: {how}. The part is {imported.DescribeCells(part)}. Surfaces that touch must share their curves: use Coherence or BooleanFragments.";
        }
    }

    private List<int> PartWith(int first, bool[] seen)
    {
        List<int> part = [first];
        seen[first] = true;
        for (int i = 0; i < part.Count; i++)
        {
            foreach (var side in mesh.SidesOf([part[i]]))
            {
                if (edges.Across(side) is { Cell: var next } && !seen[next])
                {
                    seen[next] = true;
                    part.Add(next);
                }
            }
        }

        return part;
    }

    // A crack may be meant, so it is only a warning.
    private IEnumerable<string> Cracks()
    {
        var locator = new Locator(mesh);
        foreach (var side in edges.Boundary)
        {
            var middle = mesh.Along(side, 0.5, new double[Element.MaxOrder + 1], new double[Element.MaxOrder + 1]).At;
            if (locator.Find(middle, cell => cell != side.Cell) is [var other, ..])
            {
                yield return Invariant(
                    $"cells {imported.CellTags[side.Cell]} and {imported.CellTags[other.Cell]} meet at {middle} without sharing a side, which acts as a crack. If none is meant, make the surfaces share their curves."
                );
            }
        }
    }

    private IEnumerable<string> Strays() =>
        imported
            .Labels.Index()
            .Where(group => group.Item.Strays > 0)
            .Take(FaultsListed)
            .Select(group =>
                Invariant(
                    $"{group.Item.Strays:N0} of the elements in {imported.DescribeGroup(group.Index)} lie on no cell, and are left out."
                )
            );
}

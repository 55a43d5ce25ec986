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
        // Each check makes sense only on a mesh that has passed those before it.
        var checks = new MeshChecks(imported);
        checks.Refuse(checks.TangledCells());
        checks.Refuse(checks.BadJoints());
        checks.Refuse(checks.LooseParts());

        var doubts = checks.Cracks().Take(1).Concat(checks.Strays().Take(FaultsListed));
        return [.. doubts.Select(doubt => $"{imported.Source}: {doubt}")];
    }

    /// <summary>
    /// The smallest Jacobian at a cell's nodes and Gauss points over the largest: 1 if undistorted, 0 or less if tangled.
    /// </summary>
    public static double JacobianRatio(Mesh mesh, int cell)
    {
        var element = mesh.Cells[cell].Element;
        var map = mesh.Map(cell);
        List<double> determinants = [];
        if (map.IsAffine)
        {
            determinants.Add(map.Frame.Determinant);
        }
        else
        {
            determinants.AddRange(element.Nodes.Select(node => map.JacobianAt(node).Determinant));
            determinants.AddRange(element.Table.Samples.Select(sample => map.JacobianAt(sample).Determinant));
        }

        double size = map.Frame.ByXi.Length + map.Frame.ByEta.Length;
        double roundOff = 1e-14 * size * (size + map.At(default).Length);
        double largest = determinants.Max();
        return largest > Math.Max(roundOff, 1e-30) ? determinants.Min() / largest : 0;
    }

    private void Refuse(IEnumerable<string> faults)
    {
        List<string> found = [.. faults.Take(FaultsListed + 1)];
        if (found.Count > FaultsListed)
        {
            found[^1] = "there are more faults of this kind.";
        }

        InputException.ThrowIfAny(found.Select(fault => $"{imported.Source}: {fault}"));
    }

    private IEnumerable<string> TangledCells()
    {
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            int[] nodes = mesh.Cells[cell].Nodes;
            double ratio = JacobianRatio(mesh, cell);
            bool isSound = ratio > Flat && nodes.Distinct().Count() == nodes.Length;
            if (isSound)
            {
                continue;
            }

            string how =
                ratio < -Flat
                    ? "it folds over itself (its Jacobian changes sign)"
                    : "it or one of its corners is flat (its Jacobian falls to zero)";
            yield return $"{imported.DescribeCell(cell)} is tangled: {how}. "
                + "Use smaller cells or triangles there; for curved cells, try Mesh.HighOrderOptimize = 1.";
        }
    }

    // A cell that has been pushed inside out looks sound once it is renumbered, but lies on the same side of an edge
    // as its neighbour.
    private IEnumerable<string> BadJoints()
    {
        foreach (var side in edges.All)
        {
            var (start, end) = mesh.CornersOf(side);
            if (edges.From(start, end) is { } first && first != side)
            {
                yield return $"the mesh is tangled: {imported.DescribeCell(side.Cell)} "
                    + $"overlaps {imported.DescribeCell(first.Cell)}. "
                    + "Look for a misplaced node, or a surface that is meshed twice.";
            }
            else if (edges.Across(side) is { } other && other.Cell > side.Cell && !ShareNodes(side, other))
            {
                yield return $"{imported.DescribeCell(side.Cell)} and {imported.DescribeCell(other.Cell)} "
                    + "share two corners, but not the nodes between them. Merge them with Coherence Mesh.";
            }
        }
    }

    private bool ShareNodes(Side side, Side across) =>
        mesh.NodesOf(side).SequenceEqual(Enumerable.Reverse(mesh.NodesOf(across)));

    private IEnumerable<string> LooseParts()
    {
        var parts = Parts();
        HashSet<int> body = [.. NodesOf(parts[0])];
        foreach (var part in parts.Skip(1))
        {
            int hinge = NodesOf(part).FirstOrDefault(body.Contains, -1);
            string how =
                hinge >= 0
                    ? $"it shares no side with it, and is only hinged at {mesh.Nodes[hinge]}"
                    : "it shares no node with it";
            yield return $"a part is not connected to the rest: {how}. The part is {imported.DescribeCells(part)}. "
                + "Surfaces that touch must share their curves: use Coherence or BooleanFragments.";
        }
    }

    private IEnumerable<int> NodesOf(List<int> cells) => cells.SelectMany(cell => mesh.Cells[cell].Nodes);

    // The sets of cells that are joined by their sides, the largest first.
    private List<List<int>> Parts()
    {
        var seen = new bool[mesh.Cells.Length];
        List<List<int>> parts = [];
        for (int cell = 0; cell < seen.Length; cell++)
        {
            if (!seen[cell])
            {
                parts.Add(PartWith(cell, seen));
            }
        }

        return [.. parts.OrderByDescending(part => part.Count)];
    }

    private List<int> PartWith(int first, bool[] seen)
    {
        List<int> part = [first];
        seen[first] = true;
        for (int i = 0; i < part.Count; i++)
        {
            foreach (var side in mesh.SidesOf([part[i]]))
            {
                if (edges.Across(side) is { } next && !seen[next.Cell])
                {
                    seen[next.Cell] = true;
                    part.Add(next.Cell);
                }
            }
        }

        return part;
    }

    // A crack may be meant, so it is only a warning.
    private IEnumerable<string> Cracks()
    {
        var locator = new Locator(mesh);
        var values = new double[Element.MaxOrder + 1];
        var slopes = new double[Element.MaxOrder + 1];
        foreach (var side in edges.Boundary)
        {
            var middle = mesh.Along(side, 0.5, values, slopes).At;
            var touching = locator.Find(middle, cell => cell != side.Cell);
            if (touching.Count > 0)
            {
                yield return Invariant(
                    $"cells {imported.CellTags[side.Cell]} and {imported.CellTags[touching[0].Cell]} "
                )
                    + $"meet at {middle} without sharing a side, which acts as a crack. "
                    + "If none is meant, make the surfaces share their curves.";
            }
        }
    }

    private IEnumerable<string> Strays()
    {
        for (int group = 0; group < imported.Labels.Count; group++)
        {
            int strays = imported.Labels[group].Strays;
            if (strays > 0)
            {
                yield return Invariant($"{strays:N0} of the elements in {imported.DescribeGroup(group)} ")
                    + "lie on no cell, and are left out.";
            }
        }
    }
}

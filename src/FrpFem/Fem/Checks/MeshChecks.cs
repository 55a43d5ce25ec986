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

        List<string> doubts = [.. checks.Cracks().Take(1), .. checks.Strays().Take(FaultsListed)];
        return doubts.ConvertAll(doubt => $"{imported.Source}: {doubt}");
    }

    /// <summary>
    /// The smallest Jacobian at a cell's nodes and Gauss points, over the largest. It is 1 if the cell is undistorted,
    /// and 0 or less if it is tangled.
    /// </summary>
    public static double JacobianRatio(Mesh mesh, int cell)
    {
        var element = mesh.Cells[cell].Element;
        var map = mesh.Map(cell);
        var determinants = map.IsAffine ? [map.Frame.Determinant] : Determinants(element, map);

        double size = map.Frame.ByXi.Length + map.Frame.ByEta.Length;
        double roundOff = 1e-14 * size * (size + map.At(default).Length);
        double largest = determinants.Max();
        return largest > Math.Max(roundOff, 1e-30) ? determinants.Min() / largest : 0;
    }

    private static List<double> Determinants(Element element, CellMap map)
    {
        List<double> determinants = [];
        foreach (var node in element.Nodes)
        {
            determinants.Add(map.JacobianAt(node).Determinant);
        }

        foreach (var sample in element.Table.Samples)
        {
            determinants.Add(map.JacobianAt(sample).Determinant);
        }

        return determinants;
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
            var corners = mesh.CornersOf(side);
            var first = edges.From(corners.Start, corners.End);
            var other = edges.Across(side);
            if (first is not null && first != side)
            {
                yield return $"the mesh is tangled: {imported.DescribeCell(side.Cell)} "
                    + $"overlaps {imported.DescribeCell(first.Cell)}. "
                    + "Look for a misplaced node, or a surface that is meshed twice.";
            }
            else if (other is not null && other.Cell > side.Cell && !ShareNodes(side, other))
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
                long first = imported.CellTags[side.Cell];
                long second = imported.CellTags[touching[0].Cell];
                yield return Invariant($"cells {first} and {second} meet at {middle} ")
                    + "without sharing a side, which acts as a crack. "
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

using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>The stiffness matrices of a plane model's cells, each with the bars along its sides.</summary>
internal sealed class ModelStiffness(Model model) : IStiffness
{
    private readonly Mesh mesh = model.Mesh;
    private readonly ILookup<int, BarElement>? bars =
        model.Bars.Count == 0 ? null : model.Bars.ToLookup(bar => bar.Side.Cell);

    public int Dimensions => 2;

    public int NodeCount => mesh.Nodes.Length;

    public int CellCount => mesh.Cells.Length;

    public int[] NodesOf(int cell) => mesh.Cells[cell].Nodes;

    public ReadOnlySpan<int> CornersOf(int cell) => mesh.Cells[cell].CornerNodes;

    public double Centre(int cell, int axis)
    {
        double sum = 0;
        foreach (int node in CornersOf(cell))
        {
            sum += axis == 0 ? mesh.Nodes[node].X : mesh.Nodes[node].Y;
        }

        return sum / CornersOf(cell).Length;
    }

    public void Fill(int cell, Span<double> matrix)
    {
        Span<NodeRow> nodes = stackalloc NodeRow[NodesOf(cell).Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = new(i, 2 * i);
        }

        matrix.Clear();
        var whole = new MatrixSpan(matrix, 2 * nodes.Length);
        CellStiffness.AddTo(whole, model, cell, nodes);
        whole.MirrorUpperTriangle();
        foreach (var bar in bars?[cell] ?? [])
        {
            AddBar(bar, whole);
        }
    }

    public bool TryAddTo(int cell, ReadOnlySpan<int> rows, MatrixSpan matrix)
    {
        Span<NodeRow> nodes = stackalloc NodeRow[rows.Length / 2];
        bool hasBars = bars is not null && bars.Contains(cell);
        if (hasBars || !TrySortByRow(rows, matrix.Stride, nodes))
        {
            return false;
        }

        CellStiffness.AddTo(matrix, model, cell, nodes);
        return true;
    }

    // False unless every node has two neighbouring rows of its own, which a restraint or a tie can prevent.
    private static bool TrySortByRow(ReadOnlySpan<int> rows, int rowCount, Span<NodeRow> sorted)
    {
        const int None = -1;
        Span<int> nodeInRow = stackalloc int[rowCount];
        nodeInRow.Fill(None);
        for (int node = 0; node < sorted.Length; node++)
        {
            int row = rows[2 * node];
            if (row == Equations.Held || rows[(2 * node) + 1] != row + 1 || nodeInRow[row] != None)
            {
                return false;
            }

            nodeInRow[row] = node;
        }

        int next = 0;
        for (int row = 0; row < rowCount; row++)
        {
            if (nodeInRow[row] != None)
            {
                sorted[next++] = new(nodeInRow[row], row);
            }
        }

        return true;
    }

    private void AddBar(BarElement bar, MatrixSpan matrix)
    {
        var element = mesh.Cells[bar.Side.Cell].Element;
        int[] locals = element.Sides[bar.Side.Index];
        Span<double> values = stackalloc double[locals.Length];
        Span<double> slopes = stackalloc double[locals.Length];
        foreach (var (t, weight) in Quadrature.Gauss(locals.Length))
        {
            var tangent = mesh.Along(bar.Side, t, values, slopes).Tangent;
            double scale = bar.Stiffness * weight / (tangent.Length * tangent.Dot(tangent));
            for (int i = 0; i < locals.Length; i++)
            {
                for (int j = 0; j < locals.Length; j++)
                {
                    var force = scale * slopes[i] * slopes[j] * tangent;
                    int row = 2 * locals[i];
                    int column = 2 * locals[j];
                    matrix[row, column] += force.X * tangent.X;
                    matrix[row, column + 1] += force.X * tangent.Y;
                    matrix[row + 1, column] += force.Y * tangent.X;
                    matrix[row + 1, column + 1] += force.Y * tangent.Y;
                }
            }
        }
    }
}

using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>Meshes of four-node rectangles between grid lines. <see cref="Remesh"/> raises their order.</summary>
internal static class Grid
{
    /// <summary>Each cell joins the group named for its centre; a null name leaves the cell out.</summary>
    public static Mesh Of(IReadOnlyList<double> xs, IReadOnlyList<double> ys, Func<Point, string?> groupAt)
    {
        List<Point> nodes = [];
        List<Cell> cells = [];
        Dictionary<string, List<int>> members = [];
        var numbers = new int[xs.Count * ys.Count];
        Array.Fill(numbers, -1);
        int Node(int i, int j)
        {
            int crossing = (i * ys.Count) + j;
            if (numbers[crossing] < 0)
            {
                numbers[crossing] = nodes.Count;
                nodes.Add(new(xs[i], ys[j]));
            }

            return numbers[crossing];
        }

        for (int i = 0; i + 1 < xs.Count; i++)
        {
            for (int j = 0; j + 1 < ys.Count; j++)
            {
                var centre = new Point((xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2);
                if (groupAt(centre) is { } name)
                {
                    members.TryAdd(name, []);
                    members[name].Add(cells.Count);
                    int[] corners = [Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)];
                    cells.Add(new(Element.Quadrilateral(1), corners));
                }
            }
        }

        Group[] groups = [.. members.Keys.Select(name => new Group(name) { Cells = [.. members[name]] })];
        return new([.. nodes], [.. cells], groups);
    }

    /// <summary>Evenly spaced lines from one end to the other.</summary>
    public static double[] Lines(double from, double to, int cells)
    {
        var lines = new double[cells + 1];
        for (int i = 0; i <= cells; i++)
        {
            lines[i] = i == cells ? to : from + ((to - from) * i / cells);
        }

        return lines;
    }
}

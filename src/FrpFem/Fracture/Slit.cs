using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>Two nodes at one place, one on each face of a crack.</summary>
/// <param name="Kept">The old node, on the upper or the left face.</param>
/// <param name="Added">The new node, on the lower or the right face.</param>
internal sealed record FacingNodes(int Kept, int Added);

/// <summary>
/// A level or upright crack along the sides of cells. Every crack in the built-in mesh is one of these.
/// </summary>
/// <param name="Start">One end, which is open unless <see cref="StartIsTip"/>.</param>
/// <param name="Tip">The other end, where the faces join.</param>
internal sealed record Slit(Point Start, Point Tip)
{
    /// <summary>True for a crack that is closed at both ends.</summary>
    public bool StartIsTip { get; init; }

    private bool IsLevel => Math.Abs(Tip.X - Start.X) > Math.Abs(Tip.Y - Start.Y);

    // Round-off in a node's place grows with its distance from the origin.
    private double Slack => 1e-12 * Math.Max(Start.Length, Tip.Length);

    /// <summary>The corner node nearest a point. A grid moves a line that would nearly coincide with another.</summary>
    public static Point Snap(Mesh mesh, Point point)
    {
        var nearest = mesh.Nodes[mesh.Cells[0].Nodes[0]];
        foreach (var cell in mesh.Cells)
        {
            foreach (int node in cell.Nodes.AsSpan(0, cell.Element.Corners))
            {
                if ((mesh.Nodes[node] - point).Length < (nearest - point).Length)
                {
                    nearest = mesh.Nodes[node];
                }
            }
        }

        return nearest;
    }

    /// <summary>
    /// Gives the cells on one side their own nodes along the crack. Cells, sides and old nodes keep their numbers.
    /// </summary>
    public Mesh Open(Mesh mesh)
    {
        List<Point> nodes = [.. mesh.Nodes];
        Dictionary<int, int> twins = [];
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            if (Parts(mesh.Nodes[node]))
            {
                twins[node] = nodes.Count;
                nodes.Add(mesh.Nodes[node]);
            }
        }

        var cells = Array.ConvertAll(mesh.Cells, cell =>
        {
            bool takesTwins = cell.Nodes.Any(twins.ContainsKey) && IsBelowOrRight(mesh, cell);
            return takesTwins
                ? cell with
                {
                    Nodes = Array.ConvertAll(cell.Nodes, node => twins.GetValueOrDefault(node, node)),
                }
                : cell;
        });

        return mesh with
        {
            Nodes = [.. nodes],
            Cells = cells,
        };
    }

    /// <summary>The pairs of nodes on the faces, in a mesh in which the crack has been opened.</summary>
    public List<FacingNodes> Faces(Mesh mesh)
    {
        List<FacingNodes> faces = [];
        Dictionary<Point, int> kept = [];
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            var at = mesh.Nodes[node];
            if (Parts(at) && !kept.TryAdd(at, node))
            {
                faces.Add(new(kept[at], node));
            }
        }

        return faces;
    }

    /// <summary>The sides of cells that make up the two faces.</summary>
    public IEnumerable<Side> Sides(Mesh mesh) =>
        mesh.SidesOf(Enumerable.Range(0, mesh.Cells.Length))
            .Where(side =>
            {
                var (start, end) = mesh.Ends(side);
                return Parts(Point.Between(start, end, 0.5));
            });

    private bool Parts(Point point)
    {
        double length = (Tip - Start).Length;
        var direction = 1 / length * (Tip - Start);
        double along = (point - Start).Dot(direction);
        double first = StartIsTip ? Slack : -Slack;
        return Math.Abs((point - Start).Cross(direction)) <= Slack && along > first && along < length - Slack;
    }

    private bool IsBelowOrRight(Mesh mesh, Cell cell)
    {
        Point offset = default;
        foreach (int node in cell.Nodes.AsSpan(0, cell.Element.Corners))
        {
            offset += mesh.Nodes[node] - Tip;
        }

        return IsLevel ? offset.Y < 0 : offset.X > 0;
    }
}

using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Verification;

/// <summary>Small meshes of mapped squares, for problems with known answers.</summary>
internal static class TestMeshes
{
    /// <summary>The element with a name such as T6, Q8 or Q25.</summary>
    public static Element ElementNamed(string name)
    {
        for (int order = 1; order <= Element.MaxOrder; order++)
        {
            var element = name.StartsWith('T') ? Element.Triangle(order) : Element.Quadrilateral(order);
            if (element.Name == name)
            {
                return element;
            }
        }

        return name == Element.Q8.Name ? Element.Q8 : throw new ArgumentException($"There is no element {name}.");
    }

    /// <summary>The unit square as straight cells, with groups for its sides: bottom, right, top and left.</summary>
    public static Mesh UnitSquare(int columns, int rows, bool triangles)
    {
        var mesh = Grid.Of(Grid.Lines(0, 1, columns), Grid.Lines(0, 1, rows), _ => "all");
        if (triangles)
        {
            mesh = mesh with { Cells = [.. mesh.Cells.SelectMany(Halves)] };
        }

        Side[] boundary = [.. mesh.Boundary()];
        Group Edge(string name, Func<Point, bool> holds)
        {
            bool IsOnEdge(Side side) => holds(mesh.Ends(side).Start) && holds(mesh.Ends(side).End);
            return new(name) { Sides = Array.FindAll(boundary, IsOnEdge) };
        }

        return mesh with
        {
            Groups =
            [
                Edge("bottom", at => at.Y == 0),
                Edge("right", at => at.X == 1),
                Edge("top", at => at.Y == 1),
                Edge("left", at => at.X == 0),
            ],
        };
    }

    public static Mesh Mapped(this Mesh mesh, Func<Point, Point> map) =>
        mesh with
        {
            Nodes = Array.ConvertAll(mesh.Nodes, node => map(node)),
        };

    public static Mesh Refined(this Mesh mesh, Element element, int divisions = 1) =>
        Remesh.Of(mesh, divisions, _ => element);

    /// <summary>Sixteen cells, or twice as many triangles, no two alike. The line y = ½ stays straight.</summary>
    public static Mesh Distorted(bool triangles)
    {
        static Point Shifted(Point at)
        {
            var direction = new Point(Math.Cos(5 * at.Y), Math.Sin(2 * Math.PI * at.Y) * Math.Cos(4 * at.X));
            return at + (0.06 * Math.Sin(Math.PI * at.X) * direction);
        }

        return UnitSquare(4, 4, triangles).Mapped(Shifted);
    }

    public static Model Model(this Mesh mesh, Material material, double width = 1) =>
        new(mesh, [new("all", material, width)], new int[mesh.Cells.Length]);

    public static Side[] Sides(this Mesh mesh, string group) => mesh.Group(group)?.Sides ?? [];

    /// <summary>Prescribes a displacement field on a group of sides, in the given directions.</summary>
    public static IEnumerable<Restraint> Hold(
        this Mesh mesh,
        string edge,
        Func<Point, Point> displacement,
        params int[] directions
    )
    {
        foreach (int node in mesh.Sides(edge).SelectMany(mesh.NodesOf).Distinct())
        {
            var moved = displacement(mesh.Nodes[node]);
            foreach (int direction in directions)
            {
                yield return new(node, direction, direction == 0 ? moved.X : moved.Y);
            }
        }
    }

    /// <summary>Loads a group of sides with a force per length, from a point and its outward normal.</summary>
    public static EdgeLoad[] Load(this Mesh mesh, string edge, Func<Point, Point, Point> forcePerLength) =>
        Array.ConvertAll(mesh.Sides(edge), side => new EdgeLoad(side, forcePerLength));

    private static Cell[] Halves(Cell quad) =>
        [new(Element.Triangle(1), quad.Nodes[..3]), new(Element.Triangle(1), [quad.Nodes[0], .. quad.Nodes[2..]])];
}

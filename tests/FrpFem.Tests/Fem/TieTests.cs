using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Verification;

namespace FrpFem.Tests.Fem;

/// <summary>Two unit squares that touch along x = 1 and share no node.</summary>
public class TieTests
{
    private const double E = 1000;

    private static readonly Mesh Left = TestMeshes.UnitSquare(2, 2, false).Refined(Element.Quadrilateral(3));
    private static readonly int Offset = Left.Nodes.Length;

    private static readonly Mesh Both = new(
        [.. Left.Nodes, .. Left.Nodes.Select(node => node + new Point(1, 0))],
        [.. Left.Cells, .. Left.Cells.Select(Shifted)],
        []
    );

    [Theory]
    [InlineData(LinearSolver.Dissection)]
    [InlineData(LinearSolver.CSparse)]
    public void Faces_tied_across_the_joint_carry_a_pull_and_slide_freely(LinearSolver method)
    {
        var model = Both.Model(Material.Isotropic(E, 0.3)) with
        {
            Ties = Ties(direction: 0),
            Restraints =
            [
                .. Left.Hold("left", _ => default, 0),
                .. Left.Hold("bottom", _ => default, 1),
                .. Shifted(Left.Hold("right", _ => new(0.02, 0), 0)),
                .. Shifted(Left.Hold("bottom", _ => new(0, 0.5), 1)),
            ],
        };

        var solution = Solver.Solve(model, method);

        Expect.Near(0.01 * E, solution.Stress(new Point(0.9, 0.3), 0)?.Xx, 1e-9);
        Expect.Near(0.01 * E, solution.Stress(new Point(1.1, 0.8), 0)?.Xx, 1e-9);
        Assert.InRange(solution.Stress(new Point(1.01, 0.5), 0)!.Value.Xy, -1e-8, 1e-8);
    }

    [Fact]
    public void A_restraint_holds_what_is_tied_to_it_and_bears_its_load()
    {
        var farSides = Left.Sides("right").Select(side => side with { Cell = side.Cell + Left.Cells.Length });
        var model = Both.Model(Material.Isotropic(E, 0)) with
        {
            Ties = [.. Ties(direction: 0), .. Ties(direction: 1)],
            Restraints = [.. Left.Hold("right", _ => new(0.1, 0), 0, 1)],
            Loads = [.. farSides.Select(side => new EdgeLoad(side, (_, _) => new(5, 0)))],
        };

        var solution = Solver.Solve(model);

        Expect.Near(0.1 + (5 / E), solution.Displacement(solution.Find(new(2, 0.4), 0)[0]).X, 1e-9);
        Expect.Near(-5, solution.Reactions.ToArray().Sum(reaction => reaction.X), 1e-9);
    }

    private static Cell Shifted(Cell cell) => new(cell.Element, Array.ConvertAll(cell.Nodes, node => node + Offset));

    private static IEnumerable<Restraint> Shifted(IEnumerable<Restraint> restraints) =>
        restraints.Select(restraint => restraint with { Node = restraint.Node + Offset });

    private static Tie[] Ties(int direction) =>
        [.. NodesUp("right").Zip(NodesUp("left"), (node, other) => new Tie(node, other + Offset, direction))];

    private static IEnumerable<int> NodesUp(string face)
    {
        HashSet<int> nodes = [.. Left.Sides(face).SelectMany(Left.NodesOf)];
        return nodes.OrderBy(node => Left.Nodes[node].Y);
    }
}

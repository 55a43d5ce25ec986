using System.Runtime.CompilerServices;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem;

/// <summary>A material with its out-of-plane width.</summary>
internal sealed record Region(string Name, Material Material, double Width)
{
    /// <summary>The strain that the material takes with no stress, such as its thermal expansion.</summary>
    public Strain InitialStrain { get; init; }

    /// <summary>The stress that the material holds before anything moves, such as a prestress.</summary>
    public Stress InitialStress { get; init; }

    public bool HasInitialState => InitialStrain != default || InitialStress != default;

    /// <summary>σ = Q·(ε − ε0) + σ0, where ε is the strain of the displacements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stress StressAt(Strain strain) => Material.StressAt(strain - InitialStrain) + InitialStress;
}

/// <summary>An axial element along a cell's side, with stiffness E·A.</summary>
internal sealed record BarElement(Side Side, double Stiffness)
{
    /// <summary>The axial strain that the bar takes with no force.</summary>
    public double InitialStrain { get; init; }
}

/// <summary>
/// A load along a cell's side, as force per length (traction times width) at a point with a given outward normal.
/// It acts between two fractions of the side.
/// </summary>
internal sealed record EdgeLoad(Side Side, Func<Point, Point, Point> ForcePerLength, double From = 0, double To = 1);

/// <summary>A prescribed displacement of a node, along x (direction 0) or y (1).</summary>
internal sealed record Restraint(int Node, int Direction, double Value = 0)
{
    public int Dof => (2 * Node) + Direction;
}

/// <summary>Two nodes at one place that move as one along x (direction 0) or y (1).</summary>
internal sealed record Tie(int Node, int Other, int Direction);

/// <summary>A linear plane-stress problem.</summary>
/// <param name="Mesh">The cells, all anticlockwise, and no unused nodes.</param>
/// <param name="Regions">The materials.</param>
/// <param name="CellRegions">Each cell's index into the regions.</param>
internal sealed record Model(Mesh Mesh, IReadOnlyList<Region> Regions, int[] CellRegions)
{
    public IReadOnlyList<BarElement> Bars { get; init; } = [];

    public IReadOnlyList<EdgeLoad> Loads { get; init; } = [];

    public IReadOnlyList<Restraint> Restraints { get; init; } = [];

    public IReadOnlyList<Tie> Ties { get; init; } = [];

    /// <summary>Force per volume, from a region's index and a point.</summary>
    public Func<int, Point, Point>? BodyForce { get; init; }

    /// <summary>Two a node, x then y, restrained ones included.</summary>
    public int Dofs => 2 * Mesh.Nodes.Length;

    /// <summary>True if initial strains or stresses load the model.</summary>
    public bool HasInitialState =>
        Regions.Any(region => region.HasInitialState) || Bars.Any(bar => bar.InitialStrain != 0);

    public Region RegionOf(int cell) => Regions[CellRegions[cell]];

    /// <summary>True if another model is this one under other loads, so that one factorisation solves both.</summary>
    public bool HasSameStiffness(Model other)
    {
        bool sameMaterials =
            CellRegions.SequenceEqual(other.CellRegions)
            && AllMatch(Regions, other.Regions, (a, b) => a.Material == b.Material && a.Width == b.Width)
            && AllMatch(Bars, other.Bars, (a, b) => a.Side == b.Side && a.Stiffness == b.Stiffness);
        bool sameMesh =
            Mesh.Nodes.SequenceEqual(other.Mesh.Nodes)
            && AllMatch(Mesh.Cells, other.Mesh.Cells, (a, b) => a.Nodes.SequenceEqual(b.Nodes));
        bool sameSupports =
            Ties.SequenceEqual(other.Ties) && AllMatch(Restraints, other.Restraints, (a, b) => a.Dof == b.Dof);
        return sameMaterials && sameMesh && sameSupports;
    }

    private static bool AllMatch<T>(IReadOnlyList<T> first, IReadOnlyList<T> second, Func<T, T, bool> match) =>
        first.Count == second.Count && first.Zip(second, match).All(matches => matches);
}

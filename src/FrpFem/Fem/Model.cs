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

/// <summary>Two nodes at one place that move as one along x (direction 0) or y (1), like faces that cannot slide.</summary>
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
        static bool Same<T, TKey>(IEnumerable<T> first, IEnumerable<T> second, Func<T, TKey> key) =>
            first.Select(key).SequenceEqual(second.Select(key));

        return Mesh.Nodes.SequenceEqual(other.Mesh.Nodes)
            && Mesh.Cells.Length == other.Mesh.Cells.Length
            && Mesh.Cells.Zip(other.Mesh.Cells).All(pair => pair.First.Nodes.SequenceEqual(pair.Second.Nodes))
            && CellRegions.SequenceEqual(other.CellRegions)
            && Same(Regions, other.Regions, region => (region.Material, region.Width))
            && Same(Bars, other.Bars, bar => (bar.Side, bar.Stiffness))
            && Same(Restraints, other.Restraints, restraint => restraint.Dof)
            && Ties.SequenceEqual(other.Ties);
    }
}

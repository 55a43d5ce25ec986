namespace FrpFem.Solid;

/// <summary>Bars as a sheet on a brick's top face, stiff along x alone.</summary>
/// <param name="Brick">The brick's index.</param>
/// <param name="Stiffness">E·A for each unit of width.</param>
/// <param name="FreeStrain">The strain that it takes with no force.</param>
internal sealed record BarSheet(int Brick, double Stiffness, double FreeStrain);

/// <summary>A traction on one face of a brick.</summary>
/// <param name="Brick">The brick's index.</param>
/// <param name="Axis">The axis that the face is square to.</param>
/// <param name="Side">0 for the face at the low end of that axis, and 1 for the high end.</param>
/// <param name="Traction">Force per area at a point.</param>
internal sealed record FaceLoad(int Brick, int Axis, int Side, Func<Triple, Triple> Traction)
{
    /// <summary>The fraction of the brick's length along x at which the load starts.</summary>
    public double From { get; init; }

    /// <summary>The fraction at which it ends.</summary>
    public double To { get; init; } = 1;
}

/// <summary>A linear problem on a grid of bricks.</summary>
internal sealed record BrickModel(BrickGrid Grid, BrickModes Modes, IReadOnlyList<SolidRegion> Regions)
{
    public IReadOnlyList<BarSheet> Sheets { get; init; } = [];

    public IReadOnlyList<FaceLoad> Loads { get; init; } = [];

    /// <summary>Force per volume at a point.</summary>
    public Func<Triple, Triple>? BodyForce { get; init; }

    /// <summary>The unknowns that are held at zero, each as 3·node + direction.</summary>
    public IReadOnlyList<int> Held { get; init; } = [];

    /// <summary>Three a node, held ones included.</summary>
    public int Dofs => 3 * Modes.NodeCount;

    public SolidRegion RegionOf(int brick) => Regions[Grid.Bricks[brick].Region];
}

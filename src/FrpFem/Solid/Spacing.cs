namespace FrpFem.Solid;

/// <summary>
/// How a beam's bricks are graded. Lengths are in thicknesses of the adhesive. Thin layers wrap the adhesive's singular
/// edges, and beyond those the bricks grow geometrically.
/// </summary>
/// <param name="Growth">The ratio of neighbouring bricks' sizes along each axis.</param>
/// <param name="FirstSize">The size that this growth starts from along each axis.</param>
internal sealed record Spacing(Triple Growth, Triple FirstSize)
{
    /// <summary>Few bricks, for high orders. It was chosen for the least error at a given cost on trial beams.</summary>
    public static Spacing HighOrder { get; } =
        new(Growth: new(4, 6, 6), FirstSize: new(1.2, 1.65, 3))
        {
            FromCutoff = [-0.3, -0.04, 0.025, 0.13, 0.5, 1.4],
            FromSoffit = [-1.3, -0.7, -0.3, -0.04, 0.04, 0.3],
            FromSide = [-0.3, 0.4],
        };

    /// <summary>Many bricks, for the 20-node elements of other programs.</summary>
    public static Spacing Quadratic { get; } =
        new(Growth: new(2.2, 2.5, 3), FirstSize: new(0.4, 0.4, 0.6))
        {
            FromCutoff = [-0.1, 0.05, 0.15, 0.3, 0.5, 0.8, 1.2],
            FromSoffit = [-1.15, -0.85, -0.65, -0.5, -0.35, -0.18, -0.06, 0.1],
            FromSide = [-0.2],
            Longest = 1,
        };

    /// <summary>Lines across the beam, positive into the plate.</summary>
    public double[] FromCutoff { get; init; } = [];

    /// <summary>Level lines, positive upward. The adhesive lies between −1 and 0.</summary>
    public double[] FromSoffit { get; init; } = [];

    /// <summary>Lines along the beam, positive outward from the plate's side.</summary>
    public double[] FromSide { get; init; } = [];

    /// <summary>The length at which bricks stop growing along the beam, in depths of the beam.</summary>
    public double Longest { get; init; } = 3;
}

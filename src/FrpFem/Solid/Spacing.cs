namespace FrpFem.Solid;

/// <summary>
/// How a beam's bricks are graded. Lengths are in thicknesses of the adhesive. Thin layers wrap the adhesive's singular
/// edges, and beyond those the bricks grow geometrically.
/// </summary>
/// <param name="Growth">The ratio of neighbouring bricks' sizes along each axis.</param>
/// <param name="FirstSize">The size that this growth starts from along each axis.</param>
internal sealed record Spacing(Triple Growth, Triple FirstSize)
{
    // This far from the cut-off, stresses vary so gently that the usual bricks follow a peak.
    private const double SmoothBeyond = 16;

    // For a strong disturbance at the plate's side. Across one wide brick it would ripple as far as the centre line.
    private static readonly double[] SideLayers = [-7.5, -3, -1.2, -0.42, -0.1, 0.2];

    /// <summary>
    /// Few bricks, for high orders. It was chosen for the least error at a given cost on trial beams.
    /// </summary>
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
            FromCutoff = [-0.1, 0.05, 0.13, 0.25, 0.4, 0.6, 0.85, 1.15, 1.5, 2],
            FromSoffit = [-1.15, -0.88, -0.72, -0.6, -0.5, -0.4, -0.28, -0.15, -0.05, 0.08],
            FromSide = [-0.9, -0.45, -0.15],
            Longest = 1,
        };

    /// <summary>Lines across the beam, positive into the plate.</summary>
    public double[] FromCutoff { get; init; } = [];

    /// <summary>Level lines, positive upward. The adhesive lies between −1 and 0.</summary>
    public double[] FromSoffit { get; init; } = [];

    /// <summary>Lines along the beam, positive outward from the plate's side.</summary>
    public double[] FromSide { get; init; } = [];

    /// <summary>How far from the cut-off the order stays at its highest.</summary>
    public double Reach { get; init; }

    /// <summary>True to keep the order high along the plate's side, as far as peaks are sought.</summary>
    public bool FollowsSide { get; init; }

    /// <summary>The length at which bricks stop growing along the beam, in depths of the beam.</summary>
    public double Longest { get; init; } = 3;

    /// <summary>The spacing that suits one end of a beam under its loads.</summary>
    public static Spacing For(CutoffSection section, CancellationToken cancel)
    {
        var spacing = HighOrder;
        if (section.TemperatureChange != 0)
        {
            // Heat stresses the plate's whole side as a load stresses its end.
            spacing = spacing with { FromSide = SideLayers, FollowsSide = true };
        }

        // Where the end is pressed on, the largest tension lies further in. Plane stress tells where.
        var rough = new AnalysisOptions
        {
            Tolerance = 0.05,
            SolveOtherEnd = false,
            PeaksOnly = true,
        };
        double peelAt = FeResult.Solve(section, rough, null, cancel).PeakPeelAt / section.Beam.Adhesive.Thickness;
        return peelAt is > 1 and < SmoothBeyond ? spacing.Reaching(peelAt) : spacing;
    }

    /// <summary>This spacing with thin layers at the plate's side, or null if it has them already.</summary>
    public Spacing? FinerAtSide() =>
        FromSide == HighOrder.FromSide ? this with { FromSide = [-0.4, -0.05, 0.1] } : null;

    // Bricks that only double in length from one thickness on, until they are well past a place.
    private Spacing Reaching(double place)
    {
        List<double> lines = [.. FromCutoff.Where(line => line < 1), 1];
        while (lines[^1] < 2 * place)
        {
            lines.Add(2 * lines[^1]);
        }

        // Such a peak is small, so the disturbance at the plate's side counts for more.
        return this with
        {
            FromCutoff = [.. lines],
            FromSide = SideLayers,
            Reach = place,
        };
    }
}

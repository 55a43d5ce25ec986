namespace FrpFem;

/// <summary>What to solve for, and how closely.</summary>
public sealed record AnalysisOptions
{
    internal const double MinTolerance = 1e-12,
        MaxTolerance = 0.5;

    /// <summary>The end to report, or null for the one with the larger moment.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>The uncertainty to reach on both peaks, as a fraction of each.</summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>δ: the depth of concrete that its stress is averaged over. Null means 20 mm, or up to the centroid if that is lower.</summary>
    public double? AveragingDepth { get; init; }

    // The concrete's stress is read next to the singular corner, and the added moment is a small difference of two moments.
    internal double SecondaryTolerance => 10 * Tolerance;

    internal double DepthFor(CutoffSection section)
    {
        double limit = Math.Min(section.Beam.Depth, 1.8 * section.Unplated.Centroid),
            depth = AveragingDepth ?? Math.Min(20, section.Unplated.Centroid);
        return depth > 0 && depth <= limit
            ? depth
            : throw new InputException(
                Invariant(
                    $"The averaging depth of {depth:G6} mm does not fit this section. Use more than 0 and at most {limit:G4} mm."
                )
            );
    }
}

namespace FrpFem;

/// <summary>Which end of a beam to solve in three dimensions, and how closely.</summary>
public sealed record SolidOptions
{
    internal const double MinTolerance = 0.002;

    /// <summary>The end to report, or null for the one with the larger moment.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>
    /// The uncertainty to reach on all six peaks, as a fraction of each, from 0.002 to 0.5. For a peak that is under a
    /// tenth of the other stress's, it is a fraction of that tenth.
    /// </summary>
    public double Tolerance { get; init; } = 0.01;

    /// <summary>The code that solves the linear equations.</summary>
    public LinearSolver Solver { get; init; }

    /// <summary>False to switch off all that acts across the width, which must give plane stress back.</summary>
    internal bool Coupled { get; init; } = true;

    /// <summary>The bytes that one solution may take, or null for all that the machine has.</summary>
    internal double? Memory { get; init; }
}

/// <summary>How far a solid has come. It is solved with bricks of rising order until its peaks settle.</summary>
/// <param name="Order">The order that is being solved.</param>
/// <param name="Dofs">Its unknowns.</param>
/// <param name="Fraction">The part of that solution that is done, from 0 to 1.</param>
public sealed record SolidProgress(int Order, int Dofs, double Fraction);

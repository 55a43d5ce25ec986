using FrpFem.Fem.Elements;
using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>What to solve for, on which mesh, and how closely.</summary>
public sealed record AnalysisOptions
{
    internal const double MinTolerance = 1e-12;
    internal const double MaxTolerance = 0.5;
    internal const int MaxDivisions = 4096;

    private const double UsualAveragingDepth = 20;

    /// <summary>The end to report, or null for the one with the larger moment.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>
    /// The uncertainty to reach on both peaks, as a fraction of each. For a peak that is under a tenth of the other, it
    /// is a fraction of that tenth.
    /// </summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>
    /// δ: the depth of host that its stress is averaged over. Null means 20 mm, or up to the centroid if that is lower.
    /// </summary>
    public double? AveragingDepth { get; init; }

    /// <summary>
    /// Whether an unsymmetric beam's other end is solved too, which doubles the work. It is by default.
    /// </summary>
    public bool SolveOtherEnd { get; init; } = true;

    /// <summary>Your own mesh of the beam, or null for the built-in one.</summary>
    public ImportedMesh? Mesh { get; init; }

    /// <summary>
    /// Reports one mesh in place of the converged solution: the base mesh with each side of each cell cut into this
    /// many parts. Its order is 2 unless <see cref="Order"/> is given.
    /// </summary>
    public int? Divisions { get; init; }

    /// <summary>Reports one mesh in place of the converged solution, with elements of this order, 1 to 8.</summary>
    public int? Order { get; init; }

    /// <summary>The code that solves the linear equations.</summary>
    public LinearSolver Solver { get; init; }

    /// <summary>Stops refining as soon as the two peaks have settled, whatever else has not.</summary>
    internal bool PeaksOnly { get; init; }

    // The host's stress is read next to the singular corner, and the added moment is a small difference of two moments.
    internal double SecondaryTolerance => 10 * Tolerance;

    /// <summary>The one mesh that was asked for, or null for a converged solution.</summary>
    internal MeshSpec? ChosenMesh => Order is null && Divisions is null ? null : new(Order ?? 2, Divisions ?? 1);

    internal IMeshFamily MeshesFor(CutoffSection section) =>
        Mesh is null ? new BeamGrid(section) : new ImportedBeam(section, Mesh);

    internal double DepthFor(CutoffSection section)
    {
        double limit = Math.Min(section.Beam.Depth, 1.8 * section.Unplated.Centroid);
        double depth = AveragingDepth ?? Math.Min(UsualAveragingDepth, section.Unplated.Centroid);
        if (depth > 0 && depth <= limit)
        {
            return depth;
        }

        throw new InputException(
            Invariant($"The averaging depth of {depth:G6} mm does not fit this section. ")
                + Invariant($"Use more than 0 and at most {limit:G4} mm.")
        );
    }

    internal void Require()
    {
        if (Tolerance is not (>= MinTolerance and <= MaxTolerance))
        {
            throw new InputException(
                Invariant($"The tolerance is a fraction from {MinTolerance} to {MaxTolerance}; 0.001 means 0.1%.")
            );
        }

        if (Order is < 1 or > Element.MaxOrder)
        {
            throw new InputException(Invariant($"The elements' order runs from 1 to {Element.MaxOrder}."));
        }

        if (Divisions is < 1 or > MaxDivisions)
        {
            throw new InputException(Invariant($"A cell's side can be cut into 1 to {MaxDivisions} parts."));
        }
    }
}

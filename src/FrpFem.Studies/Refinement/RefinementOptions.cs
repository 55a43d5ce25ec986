namespace FrpFem.Studies;

/// <summary>The meshes of a refinement study, and what to hold them to.</summary>
public sealed record RefinementOptions
{
    /// <summary>True to raise the elements' order on one grid, in place of shrinking the cells.</summary>
    public bool ByOrder { get; init; }

    /// <summary>The number of meshes, 3 or more. Null means 4, or 3 if a fourth passes a million unknowns.</summary>
    public int? Levels { get; init; }

    /// <summary>The elements' order, or the first order. Null means 2, or a general problem's own.</summary>
    public int? Order { get; init; }

    /// <summary>The ratio of one mesh's cell size to the next one's, from 1.1 to 10. Null means 2.</summary>
    public double? Ratio { get; init; }

    /// <summary>True for eight-node quadrilaterals, false for Lagrange's. Null keeps a general problem's.</summary>
    public bool? EightNode { get; init; }

    /// <summary>For a beam: true to start from a grid that is not graded toward the cut-off.</summary>
    public bool Uniform { get; init; }

    /// <summary>
    /// The error bar that the study must reach to pass, as a fraction. With none it always passes, and its verdicts
    /// are given against 0.001.
    /// </summary>
    public double? Tolerance { get; init; }

    /// <summary>The code that solves the linear equations.</summary>
    public LinearSolver Solver { get; init; }

    /// <summary>For a beam: the end to study, or null for the one with the larger moment.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>For a beam: the depth of host that its stress is averaged over. Null means 20 mm.</summary>
    public double? AveragingDepth { get; init; }

    /// <summary>For a beam: your own mesh to refine, or null for the built-in one.</summary>
    public ImportedMesh? Mesh { get; init; }

    internal AnalysisOptions Analysis =>
        new()
        {
            Tolerance = Tolerance ?? new AnalysisOptions().Tolerance,
            Solver = Solver,
            End = End,
            AveragingDepth = AveragingDepth,
            Mesh = Mesh,
            SolveOtherEnd = false,
        };
}

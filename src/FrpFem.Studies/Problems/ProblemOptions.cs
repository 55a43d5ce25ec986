namespace FrpFem.Studies;

/// <summary>The mesh and the solver for a general problem. By default the mesh is solved as it was given.</summary>
public sealed record ProblemOptions
{
    /// <summary>The parts that each side of a cell is cut into. Halving the cells N times makes 2^N.</summary>
    public int Divisions { get; init; } = 1;

    /// <summary>The elements' order, from 1 to 8, or null for the mesh's own elements.</summary>
    public int? Order { get; init; }

    /// <summary>How the equations are factorised.</summary>
    public LinearSolver Solver { get; init; }
}

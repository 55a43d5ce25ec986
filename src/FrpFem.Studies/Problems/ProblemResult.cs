using FrpFem.Fem.Elements;
using FrpFem.Formats;
using FrpFem.Problems;

namespace FrpFem.Studies;

/// <summary>The displacement, in mm, and the stress, in MPa, at a probe.</summary>
/// <param name="Ux">The displacement along x.</param>
/// <param name="Uy">The displacement along y.</param>
/// <param name="Sxx">The stress along x, positive in tension.</param>
/// <param name="Syy">The stress along y.</param>
/// <param name="Sxy">The shear stress.</param>
/// <param name="Szz">The stress across the plane, which is zero in plane stress.</param>
public sealed record ProbeReading(double Ux, double Uy, double Sxx, double Syy, double Sxy, double Szz);

/// <summary>The force, in N, that one entry of the restraints puts on the body.</summary>
/// <param name="Group">The group that it holds.</param>
/// <param name="X">The force along x.</param>
/// <param name="Y">The force along y.</param>
public sealed record SupportReaction(string Group, double X, double Y);

/// <summary>A general problem solved on one mesh.</summary>
public sealed class ProblemResult
{
    private ProblemResult(ProblemFile file, ProblemSolution solved)
    {
        File = file;
        Solved = solved;
        Probes = solved.Readings.ToDictionary(reading => reading.Probe.Name, Published);
        Reactions =
        [
            .. solved.Reactions().Select(held => new SupportReaction(held.Support.Name, held.Force.X, held.Force.Y)),
        ];
    }

    /// <summary>What each probe reads, by its name.</summary>
    public IReadOnlyDictionary<string, ProbeReading> Probes { get; }

    /// <summary>One for each entry of the restraints, in their order.</summary>
    public IReadOnlyList<SupportReaction> Reactions { get; }

    /// <summary>The elastic energy that the body stores, in N·mm.</summary>
    public double StrainEnergy => Solved.StrainEnergy;

    /// <summary>The unknowns of the mesh that was solved.</summary>
    public int Dofs => Solved.Dofs;

    internal ProblemFile File { get; }

    internal ProblemSolution Solved { get; }

    /// <summary>Solves a general problem once.</summary>
    /// <exception cref="InputException">An option is out of range, or the mesh is too large to solve.</exception>
    public static ProblemResult Solve(
        ProblemFile file,
        ProblemOptions? options = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        if (options.Divisions < 1)
        {
            throw new InputException(Invariant($"A side cannot be cut into {options.Divisions} parts. Use 1 or more."));
        }

        if (options.Order is < 1 or > Element.MaxOrder)
        {
            throw new InputException(
                Invariant($"There are no elements of order {options.Order}. Use 1 to {Element.MaxOrder}.")
            );
        }

        Func<Element, Element>? element = options.Order is { } order ? own => own.WithOrder(order) : null;
        return new(file, file.Problem.Solve(options.Divisions, element, options.Solver, cancel));
    }

    private static ProbeReading Published(Reading reading)
    {
        var moved = reading.Displacement;
        var stress = reading.Stress;
        return new(moved.X, moved.Y, stress.Xx, stress.Yy, stress.Xy, reading.StressZz);
    }
}

using FrpFem.Convergence;
using FrpFem.Fem.Solving;
using FrpFem.PlateEnd;

namespace FrpFem;

public sealed partial class FeResult
{
    // An added moment near zero settles late, and gets further steps only while they are no larger than this.
    private const int CheapDofs = 40_000;

    /// <summary>
    /// Raises the order and refines the corners until both peaks meet the tolerance, or the limits are reached. If the
    /// options choose one mesh, the values are that mesh's, and their uncertainty is their distance from converged
    /// ones.
    /// </summary>
    /// <exception cref="InputException">The beam is impossible, or the options or the mesh do not fit it.</exception>
    public static FeResult Solve(Beam beam, AnalysisOptions? options = null, CancellationToken cancel = default) =>
        Solve(new CutoffSection(beam, options?.End), options ?? new(), null, cancel);

    /// <summary>
    /// Meshes that are passed in replace the options' own. They suit one end, so the other is not solved.
    /// </summary>
    internal static FeResult Solve(
        CutoffSection section,
        AnalysisOptions options,
        IMeshFamily? meshes,
        CancellationToken cancel
    )
    {
        options.Require();
        options.DepthFor(section);
        var result = SolveEnd(section, options, meshes ?? options.MeshesFor(section), cancel);
        result.Cancel = cancel;
        List<string> warnings =
        [
            .. result.Meshes.Warnings,
            .. EndWarnings.Shortfall(result),
            .. EndWarnings.NoStress(result),
        ];
        if (meshes is null && options.SolveOtherEnd && !section.IsSymmetric)
        {
            warnings.AddRange(result.AddOtherEnd(cancel));
        }

        // A debond's warnings cost a solve of their own.
        result.warnings = new(() => [.. warnings, .. result.FractureWarnings]);
        return result;
    }

    /// <summary>
    /// The values on one mesh. Their uncertainty is their distance from the converged values plus those values' own.
    /// </summary>
    internal static FeResult OnMesh(
        CutoffSection section,
        MeshSpec spec,
        AnalysisOptions options,
        IMeshFamily? meshes,
        CancellationToken cancel
    )
    {
        meshes ??= options.MeshesFor(section);
        var chosen = PlateEndField.Solve(section, spec, meshes, options.Solver, cancel);
        var closer = options with { Tolerance = Math.Max(options.Tolerance / 3, AnalysisOptions.MinTolerance) };
        return new(Converge(section, closer, meshes, cancel).Steps, meshes, options, chosen);
    }

    /// <summary>One more mesh of this result's family, for the same end and by the same solver.</summary>
    internal PlateEndField SolveMesh(MeshSpec spec, CancellationToken cancel) =>
        PlateEndField.Solve(Section, spec, Meshes, options.Solver, cancel);

    private static FeResult SolveEnd(
        CutoffSection section,
        AnalysisOptions options,
        IMeshFamily meshes,
        CancellationToken cancel
    ) =>
        options.ChosenMesh is { } spec
            ? OnMesh(section, spec, options, meshes, cancel)
            : Converge(section, options, meshes, cancel);

    private static FeResult Converge(
        CutoffSection section,
        AnalysisOptions options,
        IMeshFamily meshes,
        CancellationToken cancel
    )
    {
        PlateEndField Step(MeshSpec spec) => PlateEndField.Solve(section, spec, meshes, options.Solver, cancel);

        // Starting with the largest keeps the cores busy to the end.
        var firstSteps = SideBySide.Map([.. meshes.Ladder.Take(Settling.MinValues).Reverse()], Step);
        Array.Reverse(firstSteps);
        var result = new FeResult(firstSteps, meshes, options);
        while (!result.IsSettled())
        {
            var next = meshes.Ladder.ElementAtOrDefault(result.Steps.Count);
            if (next is null || !SizeLimit.Allows(meshes.Dofs(next)))
            {
                break;
            }

            result = new([.. result.Steps, Step(next)], meshes, options);
        }

        return result;
    }

    private bool IsSettled()
    {
        if (!Converged || options.PeaksOnly)
        {
            return Converged;
        }

        return CracksSettled && (Dofs > CheapDofs || AddedMoment.Verdict == Verdict.Converged);
    }

    // Returns the warnings about that end. A mesh that serves only the chosen end must not cost the user that end's
    // result.
    private IEnumerable<string> AddOtherEnd(CancellationToken cancel)
    {
        var opposite = Section.Opposite();
        try
        {
            OtherEnd = SolveEnd(opposite, options with { PeaksOnly = true }, options.MeshesFor(opposite), cancel);
        }
        catch (InputException error)
        {
            return [EndWarnings.Unsolved(opposite.End, error)];
        }

        OtherEnd.Cancel = cancel;
        OtherEnd.warnings = new([.. EndWarnings.Shortfall(OtherEnd)]);
        return EndWarnings.OfOtherEnd(this, OtherEnd);
    }
}

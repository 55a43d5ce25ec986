using FrpFem.Convergence;
using FrpFem.Formats;
using FrpFem.Formats.Results;
using FrpFem.Problems;
using FrpFem.Studies.Refinement;

namespace FrpFem.Studies;

/// <summary>A general problem on a series of meshes: its strain energy, and all its probes' readings.</summary>
public sealed class ProblemStudy
{
    // The solver refines its answer this far.
    private const double RoundOff = 1e-8;

    private readonly List<StudiedQuantity> quantities = [];
    private readonly RefinementOptions options;
    private bool meetsTolerance = true;

    private ProblemStudy(
        ProblemFile file,
        RefinementOptions options,
        RefinementPlan plan,
        List<ProblemSolution> solutions
    )
    {
        this.options = options;
        File = file;
        Plan = plan;
        Solutions = solutions;
        Add("strain_energy", solution => solution.StrainEnergy, atProbe: 0, inBody: 0);
        for (int probe = 0; probe < file.Problem.Probes.Count; probe++)
        {
            AddProbe(probe);
        }
    }

    /// <summary>The unknowns of each mesh, from coarse to fine.</summary>
    public IReadOnlyList<int> Dofs => [.. Solutions.Select(solution => solution.Dofs)];

    /// <summary>strain_energy, and then each probe's readings under names such as D.syy.</summary>
    public IReadOnlyList<StudiedQuantity> Quantities => quantities;

    /// <summary>False if a tolerance was given and a quantity's uncertainty misses it.</summary>
    public bool Passed => meetsTolerance || options.Tolerance is null;

    internal ProblemFile File { get; }

    internal double? Tolerance => options.Tolerance;

    internal RefinementPlan Plan { get; }

    internal IReadOnlyList<ProblemSolution> Solutions { get; }

    /// <summary>Solves on ever finer meshes, and finds each quantity's order, limit and error bar.</summary>
    /// <exception cref="InputException">An option is faulty or for a beam, or the finest mesh is too large.</exception>
    public static ProblemStudy Run(
        ProblemFile file,
        RefinementOptions? options = null,
        IProgress<string>? progress = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        if (
            options.Uniform
            || options.End is not null
            || options.AveragingDepth is not null
            || options.Mesh is not null
        )
        {
            throw new InputException("Uniform, End, AveragingDepth and Mesh are options for a beam. Leave them out.");
        }

        var problem = file.Problem;
        var richest = problem.Mesh.Cells.MaxBy(cell => cell.Nodes.Length)!.Element;
        var plan = RefinementPlan.Of(options, richest, _ => problem.Mesh);
        var solutions = plan.Run(
            spec => problem.Solve(spec.Divisions, spec.ElementFor, options.Solver, cancel),
            progress
        );
        return new(file, options, plan, solutions);
    }

    // A component that tends to zero, as on a free edge, is judged against the largest of its kind at the probe.
    private void AddProbe(int probe)
    {
        var problem = File.Problem;
        var finest = Solutions[^1];
        var reading = finest.Readings[probe];
        double farthest = finest.LargestDisplacement;
        double typical = finest.TypicalStress;
        double moved = Math.Max(reading.Displacement.Length, RoundOff * farthest);
        double stressed = Math.Max(reading.Values.Skip(2).Max(Math.Abs), RoundOff * typical);
        foreach (var (index, name) in ProblemResults.NamesOf(problem).Index())
        {
            bool isDisplacement = index < 2;
            Add(
                $"{reading.Probe.Name}.{name}",
                solution => ProblemResults.ValuesOf(problem, solution.Readings[probe])[index],
                atProbe: isDisplacement ? moved : stressed,
                inBody: isDisplacement ? farthest : typical
            );
        }
    }

    private void Add(string name, Func<ProblemSolution, double> quantity, double atProbe, double inBody)
    {
        double Denoised(double value) => Math.Abs(value) <= RoundOff * inBody ? 0 : value;
        double[] values = [.. Solutions.Select(quantity).Select(Denoised)];
        double finest = Math.Abs(values[^1]);
        double scale = Math.Max(atProbe, finest);
        double allowed = options.Analysis.Tolerance * scale;
        double noise = RoundOff * Math.Max(inBody, finest);
        var result =
            Math.Abs(values[^1] - values[^2]) <= noise
                ? Exact(values[^1], noise)
                : Richardson.Of(Plan.Sizes, values, allowed / finest);
        meetsTolerance &= result.Verdict == Verdict.Converged || result.Uncertainty <= allowed;
        double trustedShare = options.Tolerance ?? StudiedQuantity.UsualTrustedShare;
        quantities.Add(new(name, values, result) { Scale = scale, TrustedShare = trustedShare });
    }

    private static GridConvergence Exact(double value, double noise) =>
        new(Verdict.Converged, "the finest meshes differ only by round-off")
        {
            Extrapolated = value,
            Uncertainty = noise,
            ErrorBar = ErrorBar.RoundOff,
        };
}

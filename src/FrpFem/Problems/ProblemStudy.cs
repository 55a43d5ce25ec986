using FrpFem.Convergence;
using FrpFem.PlateEnd;

namespace FrpFem.Problems;

/// <summary>A general problem solved on a series of meshes: its strain energy, and every reading of every probe.</summary>
internal sealed class ProblemStudy
{
    public const string StrainEnergy = "strain_energy";

    // The solver refines its answer this far.
    private const double RoundOff = 1e-8;

    private readonly List<Studied> quantities = [];
    private readonly double tolerance;

    public ProblemStudy(RefinementPlan plan, IReadOnlyList<ProblemSolution> solutions, double tolerance)
    {
        (Plan, Solutions, this.tolerance) = (plan, solutions, tolerance);
        Add(StrainEnergy, solution => solution.StrainEnergy, 0, 0);

        var finest = solutions[^1];
        double farthest = finest.LargestDisplacement,
            typical = finest.TypicalStress;
        foreach (var (probe, reading) in finest.Readings.Index())
        {
            // A component that tends to zero, as on a free edge, is judged against the largest of its kind at the probe.
            double moved = Math.Max(reading.Displacement.Length, RoundOff * farthest),
                stressed = Math.Max(reading.Values.Skip(2).Max(Math.Abs), RoundOff * typical);
            foreach (var (index, name) in Reading.Names.Index())
            {
                Add(
                    $"{reading.Probe.Name}.{name}",
                    solution => solution.Readings[probe].Values[index],
                    index < 2 ? moved : stressed,
                    index < 2 ? farthest : typical
                );
            }
        }
    }

    public RefinementPlan Plan { get; }

    public IReadOnlyList<ProblemSolution> Solutions { get; }

    public IReadOnlyList<Studied> Quantities => quantities;

    /// <summary>Whether every quantity's error bar is within the tolerance, even if it swings.</summary>
    public bool Converged { get; private set; } = true;

    private void Add(string key, Func<ProblemSolution, double> quantity, double scale, double overall)
    {
        double[] values =
        [
            .. Solutions.Select(quantity).Select(value => Math.Abs(value) <= RoundOff * overall ? 0 : value),
        ];
        double last = Math.Abs(values[^1]),
            allowed = tolerance * Math.Max(scale, last),
            noise = RoundOff * Math.Max(overall, last);
        var result =
            Math.Abs(values[^1] - values[^2]) <= noise
                ? new(Verdict.Converged, "the finest meshes differ only by round-off")
                {
                    Extrapolated = values[^1],
                    Uncertainty = noise,
                }
                : Richardson.Of(Plan.Sizes, values, allowed / last);
        quantities.Add(new(key, values, result));
        Converged &= result.Verdict == Verdict.Converged || result.Uncertainty <= allowed;
    }
}

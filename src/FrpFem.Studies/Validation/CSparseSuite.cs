using FrpFem.Fem.Solving;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>Requires FrpFem's own factorisation to agree with CSparse.NET's.</summary>
internal static class CSparseSuite
{
    private const string Source = "CSparse.NET's Cholesky factorisation of the whole stiffness";

    public static IEnumerable<Check> Run() => Squares().Concat(Beams());

    // The finest mesh has fronts that are large enough to be cut into bands.
    private static IEnumerable<Check> Squares()
    {
        (string Element, int Divisions)[] meshes = [("T3", 5), ("T15", 2), ("Q8", 3), ("Q81", 1), ("Q9", 11)];
        foreach (var (element, divisions) in meshes)
        {
            double difference = SolverAgreement.OnSquare(TestMeshes.ElementNamed(element), divisions);
            yield return new($"Largest difference in unrefined displacement, {element}", Source, 0.0, difference, 1e-9);
        }
    }

    private static IEnumerable<Check> Beams()
    {
        string[] examples = ["cfrp-udl", "tee-bearing"];
        foreach (string name in examples)
        {
            var beam = Suite.Example(name).Beam;
            var ours = FeResult.Solve(beam);
            var theirs = FeResult.Solve(beam, new() { Solver = LinearSolver.CSparse });
            Check Compare(string key, Func<FeResult, Estimate> peak) =>
                Check.Relative($"{name}: {key}", Source, peak(theirs).Value, peak(ours).Value, Solver.Tolerance);

            yield return Compare("peak_shear", result => result.PeakShear);
            yield return Compare("peak_peel", result => result.PeakPeel);
        }
    }
}

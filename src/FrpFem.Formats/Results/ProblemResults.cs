using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Problems;

namespace FrpFem.Formats.Results;

/// <summary>The JSON and CSV forms of a general problem's solution.</summary>
internal static class ProblemResults
{
    public static JsonMap Of(ProblemSolution solved) =>
        new()
        {
            ["dofs"] = solved.Dofs,
            ["order"] = solved.Order,
            ["divisions"] = solved.Divisions,
            ["residual"] = solved.Solution.Residual,
            ["imbalance"] = solved.Solution.Imbalance,
            ["strain_energy"] = solved.StrainEnergy,
            ["probes"] = Readings(solved),
            ["reactions"] = Reactions(solved),
        };

    /// <summary>Displacements are named ux and uy, and stresses sxx and so on.</summary>
    public static Dimension DimensionOf(string reading) => reading[0] == 'u' ? Dimension.Length : Dimension.Stress;

    /// <summary>The names of what a probe reports. Plane strain adds the stress across the plane.</summary>
    public static IReadOnlyList<string> NamesOf(Problem problem) =>
        problem.IsPlaneStrain ? [.. Reading.Names, "szz"] : Reading.Names;

    /// <summary>In the order of <see cref="NamesOf"/>.</summary>
    public static IReadOnlyList<double> ValuesOf(Problem problem, Reading reading) =>
        problem.IsPlaneStrain ? [.. reading.Values, reading.StressZz] : reading.Values;

    public static OutputFile Probes(ProblemSolution solved)
    {
        var headers = NamesOf(solved.Problem).Select(name => $"{name} ({Units.Base(DimensionOf(name))})");
        List<object?[]> rows = [];
        foreach (var reading in solved.Readings)
        {
            var probe = reading.Probe;
            rows.Add([probe.Name, probe.At.X, probe.At.Y, .. ValuesOf(solved.Problem, reading)]);
        }

        return Csv.File("probes.csv", ["probe", "x (mm)", "y (mm)", .. headers], rows);
    }

    private static JsonMap Readings(ProblemSolution solved)
    {
        var probes = new JsonMap();
        foreach (var reading in solved.Readings)
        {
            var values = new JsonMap();
            foreach (var (name, value) in NamesOf(solved.Problem).Zip(ValuesOf(solved.Problem, reading)))
            {
                values[name] = value;
            }

            probes[reading.Probe.Name] = values;
        }

        return probes;
    }

    private static IEnumerable<JsonMap> Reactions(ProblemSolution solved)
    {
        foreach (var (support, force) in solved.Reactions())
        {
            yield return new()
            {
                ["group"] = support.Name,
                ["x"] = force.X,
                ["y"] = force.Y,
            };
        }
    }
}

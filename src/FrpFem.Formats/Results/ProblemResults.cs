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
            [ProblemStudy.StrainEnergy] = solved.StrainEnergy,
            ["probes"] = Readings(solved),
            ["reactions"] = solved
                .Reactions()
                .Select(reaction => new JsonMap
                {
                    ["group"] = reaction.Support.Name,
                    ["x"] = reaction.Force.X,
                    ["y"] = reaction.Force.Y,
                }),
        };

    public static Dimension DimensionOf(string reading) => reading[0] == 'u' ? Dimension.Length : Dimension.Stress;

    public static OutputFile Probes(ProblemSolution solved) =>
        Csv.File(
            "probes.csv",
            ["probe", "x (mm)", "y (mm)", .. Reading.Names.Select(name => $"{name} ({Units.Base(DimensionOf(name))})")],
            solved.Readings.Select(
                IEnumerable<object?> (reading) =>
                    [reading.Probe.Name, reading.Probe.At.X, reading.Probe.At.Y, .. reading.Values]
            )
        );

    private static JsonMap Readings(ProblemSolution solved)
    {
        var probes = new JsonMap();
        foreach (var reading in solved.Readings)
        {
            var values = new JsonMap();
            foreach (var (name, value) in Reading.Names.Zip(reading.Values))
            {
                values[name] = value;
            }

            probes[reading.Probe.Name] = values;
        }

        return probes;
    }
}

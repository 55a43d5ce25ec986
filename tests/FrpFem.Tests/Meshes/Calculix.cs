using System.Globalization;

namespace FrpFem.Tests.Meshes;

/// <summary>A node's place and one block of its results. Stresses come as xx, yy, zz, xy, yz, zx.</summary>
internal sealed record NodeResult(double X, double Y, double Z, double[] Values);

/// <summary>Runs CalculiX on a deck. Use it from a skippable test.</summary>
internal static class Calculix
{
    /// <summary>One block of nodal results, such as DISP or STRESS.</summary>
    public static List<NodeResult> Run(string folder, string block, string job = "model")
    {
        var dataLines = File.ReadLines(Path.Combine(folder, job + ".inp")).Where(line => !line.StartsWith('*'));
        Assert.All(dataLines, line => Assert.InRange(line.TrimEnd(',').Split(',').Length, 1, 16));
        var ran = Programs.Run(Programs.Require("ccx"), [job], folder);
        Assert.True(ran.Code == 0 && !ran.Out.Contains("*ERROR") && !ran.Out.Contains("*WARNING"), ran.Out);

        string[] lines = File.ReadAllLines(Path.Combine(folder, job + ".frd"));
        var places = Table(lines, "    2C");
        List<NodeResult> results = [];
        foreach (var (node, values) in Table(lines, " -4  " + block))
        {
            results.Add(new(places[node][0], places[node][1], places[node][2], values));
        }

        Assert.NotEmpty(results);
        return results;
    }

    // A row of the .frd file has 3 characters of key, 10 of node and 12 for each number.
    private static Dictionary<string, double[]> Table(string[] lines, string heading) =>
        lines
            .SkipWhile(line => !line.StartsWith(heading, StringComparison.Ordinal))
            .TakeWhile(line => line.TrimEnd() != " -3")
            .Where(line => line.StartsWith(" -1", StringComparison.Ordinal))
            .ToDictionary(line => line[3..13], line => Numbers(line[13..]));

    private static double[] Numbers(string row) =>
        [.. row.Chunk(12).Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
}

using System.CommandLine;
using System.CommandLine.Parsing;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>The options that commands share. <see cref="Run"/> finds them by name.</summary>
internal static class CommonOptions
{
    /// <summary>--out, --json and --quiet.</summary>
    public static void AddOutputOptions(this Command command)
    {
        command.Add(Text("--out", "DIR", "The folder for the results. Default: results/NAME-COMMAND."));
        command.Add(Flag("--json", "Print one JSON object, and write files only if --out is given."));
        command.Add(Flag("--quiet", "Print no tables and no progress; warnings and errors still show."));
    }

    /// <summary>--set and --units.</summary>
    public static void AddCaseOptions(this Command command)
    {
        command.Add(
            new Option<string[]>("--set")
            {
                Description = "Override a key, as in plate.thickness=6 or bars.1.area=900. Repeatable.",
                HelpName = "KEY=VALUE",
            }
        );
        command.Add(
            Choice("--units", "The units on screen and in figures. JSON and CSV stay in N, mm and MPa.", "si", "us")
        );
    }

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>Any text, which the help calls by the given placeholder.</summary>
    public static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    /// <summary>One of a few words in any letter case, given back in lower case.</summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', choices),
            CustomParser = result => Read(result, new ChoiceKey(name, choices)) as string,
        };

    /// <summary>A number within inclusive limits, with or without a unit.</summary>
    public static Option<double?> Number(
        string name,
        string description,
        double min,
        double max,
        Dimension dimension = Dimension.None
    ) =>
        new(name)
        {
            Description = description,
            HelpName = dimension == Dimension.None ? "NUMBER" : dimension.ToString().ToUpperInvariant(),
            CustomParser = result => Read(result, new NumberKey(name, dimension, min, max)) as double?,
        };

    /// <summary>A whole number within inclusive limits.</summary>
    public static Option<int?> Integer(string name, string description, int min, int max) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result => ReadWhole(result, new NumberKey(name, Dimension.None, min, max)),
        };

    private static int? ReadWhole(ArgumentResult result, NumberKey spec)
    {
        if (Read(result, spec) is not double number)
        {
            return null;
        }

        if (!double.IsInteger(number))
        {
            result.AddError($"{spec.Pattern}: must be a whole number.");
        }

        return (int)number;
    }

    private static object? Read(ArgumentResult result, KeySpec spec)
    {
        if (spec.TryRead(result.Tokens[0].Value, out object value) is not { } problem)
        {
            return value;
        }

        result.AddError($"{spec.Pattern}: {problem}");
        return null;
    }
}

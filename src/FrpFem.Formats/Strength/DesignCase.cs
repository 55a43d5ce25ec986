using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;

namespace FrpFem.Formats.Strength;

/// <summary>The names of the checks, as the JSON gives them.</summary>
internal static class CheckNames
{
    public const string Flexure = "flexure";
    public const string PlateEnd = "plate_end";
    public const string Modes = "modes";
    public const string Shear = "shear";
    public const string Web = "web";
}

/// <summary>A case as the strength checks read it.</summary>
internal sealed class DesignCase
{
    private readonly Values values;
    private readonly List<SkippedCheck> skipped = [];

    /// <exception cref="InputException">
    /// The case holds bad or impossible values. Absent keys only skip checks.
    /// </exception>
    public DesignCase(Values values)
    {
        InputException.ThrowIfAny(DesignRules.Problems(values));
        this.values = values;
        WhyNoCheckApplies = NeedsConcrete(new BeamReader(values).HostName());
        Input = new DesignInput(
            Read(CheckNames.Flexure, reader => reader.Flexure()),
            Read(CheckNames.PlateEnd, reader => reader.PlateEnd()),
            Read(CheckNames.Modes, reader => reader.Modes(), input => input.ReasonToDecline),
            Read(CheckNames.Shear, reader => reader.Shear(), input => input.ReasonToDecline),
            Read(CheckNames.Web, reader => reader.Web(), input => input.ReasonToDecline)
        );
        Loading = new CheckReader(values).Loading();
    }

    public DesignInput Input { get; }

    /// <summary>Null if no force or moment is given.</summary>
    public Loading? Loading { get; }

    public IReadOnlyList<SkippedCheck> Skipped => skipped;

    /// <summary>A clause that says so if the host is not concrete; otherwise null.</summary>
    public string? WhyNoCheckApplies { get; }

    /// <summary>The checks that have their data and would have passed or failed the beam, but decline.</summary>
    public IEnumerable<SkippedCheck> DeclinedVerdicts =>
        skipped.Where(check => check.Reason is not null && GivesVerdict(check.Name));

    /// <summary>
    /// Checks that decline, keys that were given in vain, and values that are probably not what was meant.
    /// </summary>
    public IEnumerable<string> Warnings()
    {
        if (WhyNoCheckApplies is not null)
        {
            const string Remedy = "If it is concrete after all, head its table [concrete].";
            return [$"no strength check ran, because {WhyNoCheckApplies}. {Remedy}"];
        }

        var declined = skipped.Where(check => check.Reason is not null).Select(check => check.Explanation + ".");
        return [.. DesignDoubts.Of(values, Input, skipped), .. declined];
    }

    private bool JudgesPeeling => values.Has("plate.peeling_stress") && Loading is not null;

    private static string? NeedsConcrete(string host) =>
        host switch
        {
            Beam.ConcreteName => null,
            "host" => "the checks need a concrete beam, and this host is not known to be concrete",
            _ => $"the checks need a concrete beam, and this host is {host}",
        };

    private bool GivesVerdict(string name) => name == CheckNames.Shear || (name == CheckNames.Modes && JudgesPeeling);

    /// <summary>One check's input, or null if the check is skipped.</summary>
    private T? Read<T>(string name, Func<CheckReader, T> read, Func<T, string?>? reasonToDecline = null)
        where T : class
    {
        if (WhyNoCheckApplies is not null)
        {
            skipped.Add(new SkippedCheck(name, [], WhyNoCheckApplies));
            return null;
        }

        var reader = new CheckReader(values);
        var input = read(reader);
        if (reader.Missing.Count > 0)
        {
            skipped.Add(new SkippedCheck(name, [.. reader.Missing.Select(values.AsWritten)], null));
            return null;
        }

        if (reasonToDecline?.Invoke(input) is { } reason)
        {
            skipped.Add(new SkippedCheck(name, [], reason));
            return null;
        }

        return input;
    }
}

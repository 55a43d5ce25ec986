using FrpFem.Formats;
using FrpFem.Formats.Input;

namespace FrpFem.Studies.Validation;

/// <summary>One expected value beside the computed one. Both are doubles, or both are words.</summary>
/// <param name="Name">What is compared, with its unit.</param>
/// <param name="Source">Where the expected value comes from.</param>
/// <param name="Expected">The value from theory, a paper or another solver.</param>
/// <param name="Computed">FrpFem's value.</param>
/// <param name="Tolerance">The largest absolute difference that passes.</param>
internal sealed record Check(string Name, string Source, object Expected, object? Computed, double Tolerance = 0)
{
    /// <summary>Why a printed value is known not to come out. Such a check is listed, and counts as neither pass nor fail.</summary>
    public string? KnownDifference { get; init; }

    public bool Agrees =>
        Expected is double expected
            ? Computed is double computed && Math.Abs(computed - expected) <= Tolerance
            : Expected.Equals(Computed);

    public bool Failed => !Agrees && KnownDifference is null;

    public string Status =>
        Agrees ? "pass"
        : Failed ? "fail"
        : "differs";

    public static Check Relative(string name, string source, double expected, double? computed, double fraction) =>
        new(name, source, expected, computed, fraction * Math.Abs(expected));
}

/// <summary>A set of benchmarks that `frpfem validate` and the tests both run.</summary>
internal sealed record Suite(string Name, string Title, Func<IEnumerable<Check>> Run)
{
    public static IReadOnlyList<Suite> All =>
        [
            new("solver", "The plane-stress solver", SolverSuite.Run),
            new("gci", "The grid convergence index", GciSuite.Run),
            new("plate-end", "Plate ends, against an independent solver", ReferenceSuite.Run),
            new("strength", "The strength checks, against their papers", StrengthSuite.Run),
        ];

    /// <summary>A file from validation/ or examples/, as built into the library: "validation/solver.toml".</summary>
    public static string Text(string name) =>
        Embedded.Text(name.StartsWith("examples/", StringComparison.Ordinal) ? typeof(CaseFile) : typeof(Suite), name);

    public static CaseFile Example(string name) => CaseFile.Parse(Text($"examples/{name}.toml"), name);

    /// <summary>A built-in TOML file, read against its keys.</summary>
    public static Values Read(string name, params KeySpec[] keys)
    {
        var values = new Schema(keys).Read(name, TomlSettings.Parse(Text(name), name));
        InputException.ThrowIfAny(values.Problems);
        return values;
    }

    public static NumberKey AnyNumber(string key) => new(key, Dimension.None, double.MinValue, double.MaxValue);
}

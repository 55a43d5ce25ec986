using FrpFem.Formats;
using FrpFem.Formats.Input;

namespace FrpFem.Studies.Validation;

/// <summary>A set of benchmarks that `frpfem validate` and the tests both run.</summary>
internal sealed record Suite(string Name, string Title, Func<IEnumerable<Check>> Run)
{
    public static IReadOnlyList<Suite> All =>
        [
            new("solver", "The plane-stress solver", SolverSuite.Run),
            new("csparse", "Our own factorisation, against CSparse.NET's", CSparseSuite.Run),
            new("gci", "The grid convergence index", GciSuite.Run),
            new("plate-end", "Plate ends, against an independent solver", ReferenceSuite.Run),
            new("fracture", "Corners, debonds and cracks", FractureSuite.Run),
            new("solid", "The solid, against an independent solver", SolidSuite.Run),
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

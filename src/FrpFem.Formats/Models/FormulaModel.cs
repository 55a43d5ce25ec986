using FrpFem.Formats.Input;

namespace FrpFem.Formats.Models;

/// <summary>A closed form that a user typed into a TOML file.</summary>
internal sealed class FormulaModel : IPlateEndModel
{
    public const int MaxDefinitions = 500;

    private const int X = 0;

    private static readonly Schema Schema = new([
        new TextKey("name"),
        Schema.Format,
        new TextKey("let.*"),
        new TextKey("stress.shear"),
        new TextKey("stress.peel"),
    ]);

    private static readonly (string Name, Func<CutoffSection, double> Of)[] Symbols =
    [
        ("x", _ => 0),
        ("L", s => s.Beam.Span),
        ("Lo", s => s.Beam.Plate.Cutoff),
        ("b", s => s.Beam.Width),
        ("h", s => s.Beam.Depth),
        ("Ec", s => s.Beam.Concrete.Modulus),
        ("Ac", s => s.ConcreteArea),
        ("Ic", s => s.ConcreteInertia),
        ("yc", s => s.ConcreteCentroid),
        ("Itr", s => s.TransformedInertia),
        ("ybar", s => s.PlateOffset),
        ("ta", s => s.Beam.Adhesive.Thickness),
        ("Ea", s => s.Beam.Adhesive.Modulus),
        ("Ga", s => s.Beam.Adhesive.ShearModulus),
        ("tp", s => s.Beam.Plate.Thickness),
        ("bp", s => s.Beam.Plate.Width),
        ("Ep", s => s.Beam.Plate.Modulus),
        ("Ip", s => s.Beam.Plate.Inertia),
        ("M0", s => s.Moment),
        ("V0", s => s.Shear),
        ("q", s => s.Intensity),
    ];

    private readonly List<Definition> definitions = [];
    private readonly List<string> names = [.. Symbols.Select(symbol => symbol.Name)],
        problems = [];
    private readonly Definition? shear,
        peel;

    private FormulaModel(Values values)
    {
        Values = values;
        Name = (values.Text("name") ?? Path.GetFileNameWithoutExtension(values.Source)).Trim();
        problems.AddRange(values.Problems);
        string[] keys =
        [
            .. values.All.Select(pair => pair.Key).Where(key => key.StartsWith("let.", StringComparison.Ordinal)),
        ];
        Refuse(
            keys.Length > MaxDefinitions,
            "let",
            Invariant($"holds {keys.Length} names, and the limit is {MaxDefinitions}.")
        );
        foreach (string key in keys.Take(MaxDefinitions))
        {
            string name = key["let.".Length..];
            Refuse(
                !Formula.IsName(name),
                key,
                "a name is made of Latin letters, digits and _, and starts with a letter."
            );
            Refuse(names.Contains(name), key, $"{name} is already one of the beam's symbols. Choose another name.");
            definitions.Add(Define(key)!);
            names.Add(name);
        }

        (shear, peel) = (Define("stress.shear"), Define("stress.peel"));
        Refuse(
            !values.Has("stress.shear") && !values.Has("stress.peel"),
            "stress",
            "missing. Add shear = \"…\", peel = \"…\" or both under [stress]."
        );
        Refuse(
            Name.Length is 0 or > 60 || Name.Any(char.IsControl),
            "name",
            "give a name of 1 to 60 characters, on one line."
        );
        InputException.ThrowIfAny(problems);
    }

    public string Name { get; }

    /// <summary>The file's name and formulas.</summary>
    public Values Values { get; }

    /// <exception cref="InputException">The file or any of its formulas is faulty.</exception>
    public static FormulaModel Load(string path) => new(Schema.Read(path, TomlSettings.Load(path)));

    public static FormulaModel Parse(string text, string source) =>
        new(Schema.Read(source, TomlSettings.Parse(text, source)));

    /// <summary>A stress that does not depend on x is a peak, and has no distribution.</summary>
    public Prediction Predict(CutoffSection section)
    {
        double[] given = [.. Symbols.Select(symbol => symbol.Of(section)), .. new double[definitions.Count]];
        Update(given, all: true);
        return new()
        {
            PeakShear = shear is { Varies: false } ? Evaluate(shear, given, 0) : null,
            PeakPeel = peel is { Varies: false } ? Evaluate(peel, given, 0) : null,
            Shear = shear is { Varies: true } ? x => Evaluate(shear, given, x) : null,
            Peel = peel is { Varies: true } ? x => Evaluate(peel, given, x) : null,
        };
    }

    private void Refuse(bool wrong, string key, string message) =>
        problems.AddRange(wrong ? [Values.Describe(key, message)] : []);

    private Definition? Define(string key)
    {
        if (Values.Text(key) is not { } text)
        {
            return null;
        }

        var formula = new Formula(text, names);
        problems.AddRange(formula.Problems.Select(problem => Values.Describe(key, problem)));
        return new(
            key,
            formula,
            formula.Uses.Any(slot => slot == X || (slot >= Symbols.Length && definitions[slot - Symbols.Length].Varies))
        );
    }

    private void Update(double[] values, bool all)
    {
        for (int i = 0; i < definitions.Count; i++)
        {
            if (all || definitions[i].Varies)
            {
                values[Symbols.Length + i] = definitions[i].Formula.Evaluate(values);
            }
        }
    }

    private double Evaluate(Definition stress, double[] given, double x)
    {
        double[] values = [.. given];
        values[X] = x;
        Update(values, all: false);
        double result = stress.Formula.Evaluate(values);
        if (double.IsFinite(result))
        {
            return result;
        }

        // The fault is traced back to the first formula whose own inputs were sound.
        var culprit = stress;
        while (
            culprit.Formula.Uses.FirstOrDefault(slot => slot >= Symbols.Length && !double.IsFinite(values[slot]))
                is > 0
                    and var slot
        )
        {
            culprit = definitions[slot - Symbols.Length];
        }

        string what = double.IsInfinity(culprit.Formula.Evaluate(values)) ? "is infinite" : "is not a number (NaN)",
            where = culprit.Varies ? Invariant($"at x = {x:G4} mm") : "for this beam";
        throw new InputException(
            Values.Describe(
                culprit.Key,
                $"\"{culprit.Formula.Text}\" {what} {where}. Look for a division by zero, the root or logarithm of a negative number, or an overflow."
            )
        );
    }

    /// <summary>A formula under its key, and whether it depends on x.</summary>
    private sealed record Definition(string Key, Formula Formula, bool Varies);
}

using FrpFem.Formats.Input;

namespace FrpFem.Formats.Models;

/// <summary>A formula under its key.</summary>
/// <param name="Key">Its key in the file.</param>
/// <param name="Formula">Its arithmetic.</param>
/// <param name="Varies">Whether it depends on x, directly or through the names that it uses.</param>
/// <param name="Represents">The loads and shapes whose symbols it uses, likewise.</param>
internal sealed record Definition(string Key, Formula Formula, bool Varies, BeamFeatures Represents);

/// <summary>
/// The checked formulas of one file. Like a spreadsheet's column, its values are the beam's symbols and then the names
/// under [let], each of which may use those above it.
/// </summary>
internal sealed class FormulaSheet
{
    public static readonly Schema Schema = new([
        new TextKey("name"),
        Schema.Format,
        new TextKey("let.*"),
        new TextKey("stress.shear"),
        new TextKey("stress.peel"),
    ]);

    private const int MaxDefinitions = 500;
    private const int MaxNameLength = 60;
    private const string Let = "let.";

    private static readonly int FirstDefinition = FormulaSymbols.All.Length;

    private readonly Values file;
    private readonly List<Definition> definitions = [];
    private readonly List<string> names = [];
    private readonly List<string> problems = [];

    /// <exception cref="InputException">The file or any of its formulas is faulty.</exception>
    public FormulaSheet(Values file)
    {
        this.file = file;
        problems.AddRange(file.Problems);
        ReadDefinitions();
        Shear = Define("stress.shear");
        Peel = Define("stress.peel");
        Stresses = [.. new[] { Shear, Peel }.OfType<Definition>()];
        if (!file.Has("stress.shear") && !file.Has("stress.peel"))
        {
            Refuse("stress", "missing. Add shear = \"…\", peel = \"…\" or both under [stress].");
        }

        Name = (file.Text("name") ?? Path.GetFileNameWithoutExtension(file.Source)).Trim();
        if (Name.Length is 0 or > MaxNameLength || Name.Any(char.IsControl))
        {
            Refuse("name", Invariant($"give a name of 1 to {MaxNameLength} characters, on one line."));
        }

        InputException.ThrowIfAny(problems);
    }

    public string Name { get; }

    public Definition? Shear { get; }

    public Definition? Peel { get; }

    /// <summary>The one or two stresses that the file gives.</summary>
    public List<Definition> Stresses { get; }

    /// <summary>The value of every symbol and name at x = 0.</summary>
    public double[] ValuesAtCutoff(CutoffSection section)
    {
        double[] values = new double[names.Count];
        for (int i = 0; i < FirstDefinition; i++)
        {
            values[i] = FormulaSymbols.All[i].Value(section);
        }

        for (int i = 0; i < definitions.Count; i++)
        {
            values[FirstDefinition + i] = definitions[i].Formula.Evaluate(values, section);
        }

        return values;
    }

    /// <summary>The same at another x. Only the names that depend on x are worked out again.</summary>
    public double[] ValuesAt(double x, double[] atCutoff, CutoffSection section)
    {
        double[] values = [.. atCutoff];
        values[FormulaSymbols.X] = x;
        for (int i = 0; i < definitions.Count; i++)
        {
            if (definitions[i].Varies)
            {
                values[FirstDefinition + i] = definitions[i].Formula.Evaluate(values, section);
            }
        }

        return values;
    }

    /// <summary>Traces a stress that is not finite back to the first formula whose own inputs were sound.</summary>
    public string Blame(Definition stress, double[] values, CutoffSection section)
    {
        foreach (int slot in stress.Formula.Uses)
        {
            if (slot >= FirstDefinition && !double.IsFinite(values[slot]))
            {
                return Blame(definitions[slot - FirstDefinition], values, section);
            }
        }

        bool isInfinite = double.IsInfinity(stress.Formula.Evaluate(values, section));
        string what = isInfinite ? "is infinite" : "is not a number (NaN)";
        string where = stress.Varies ? Invariant($"at x = {values[FormulaSymbols.X]:G4} mm") : "for this beam";
        return file.Describe(
            stress.Key,
            $"\"{stress.Formula.Text}\" {what} {where}. "
                + "Look for a division by zero, the root or logarithm of a negative number, or an overflow."
        );
    }

    private void ReadDefinitions()
    {
        var allKeys = file.All.Select(pair => pair.Key);
        List<string> keys = [.. allKeys.Where(key => key.StartsWith(Let, StringComparison.Ordinal))];
        if (keys.Count > MaxDefinitions)
        {
            Refuse("let", Invariant($"holds {keys.Count} names, and the limit is {MaxDefinitions}."));
        }

        // A symbol whose name the user has taken keeps its place, but no formula can reach it.
        foreach (var symbol in FormulaSymbols.All)
        {
            bool isTaken = keys.Contains(Let + symbol.Name) && !FormulaSymbols.Reserved.Contains(symbol);
            names.Add(isTaken ? "" : symbol.Name);
        }

        foreach (string key in keys.Take(MaxDefinitions))
        {
            string name = key[Let.Length..];
            if (!FormulaText.IsName(name))
            {
                Refuse(key, "a name is made of Latin letters, digits and _, and starts with a letter.");
            }
            else if (names.Contains(name))
            {
                Refuse(key, $"{name} is already one of the beam's symbols. Choose another name.");
            }

            definitions.Add(Define(key)!);
            names.Add(name);
        }
    }

    private Definition? Define(string key)
    {
        if (file.Text(key) is not string text)
        {
            return null;
        }

        var formula = new Formula(text, names);
        foreach (string problem in formula.Problems)
        {
            Refuse(key, problem);
        }

        bool varies = formula.Uses.Contains(FormulaSymbols.X);
        var represents = formula.RepresentsByCalls;
        foreach (int slot in formula.Uses)
        {
            if (slot < FirstDefinition)
            {
                represents |= FormulaSymbols.All[slot].Represents;
            }
            else
            {
                varies |= definitions[slot - FirstDefinition].Varies;
                represents |= definitions[slot - FirstDefinition].Represents;
            }
        }

        return new(key, formula, varies, represents);
    }

    private void Refuse(string key, string message) => problems.Add(file.Describe(key, message));
}

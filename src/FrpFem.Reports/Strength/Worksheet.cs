using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Strength;

/// <summary>
/// A hand calculation: one line a symbol, with its value, unit, equation and meaning. A line with no finite value is
/// left out.
/// </summary>
internal sealed class Worksheet(Display display)
{
    private static readonly Column[] Columns =
    [
        new("Symbol", false),
        new("Value"),
        new("Unit", false),
        new("Eq.", false),
        new("Meaning", false),
    ];

    private readonly List<IReadOnlyList<string>> rows = [];

    public void Add(string symbol, double? value, Dimension dimension, string meaning, string eq = "")
    {
        if (value is { } number)
        {
            AddInUnit(symbol, display.Convert(number, dimension), display.Unit(dimension), meaning, eq);
        }
    }

    public void AddNumber(string symbol, double? value, string meaning, string eq = "") =>
        AddInUnit(symbol, value, "", meaning, eq);

    public void AddPercent(string symbol, double? fraction, string meaning, string eq = "") =>
        AddInUnit(symbol, 100 * fraction, "%", meaning, eq);

    public void AddModulus(string symbol, double modulus, string meaning) =>
        AddInUnit(symbol, display.ConvertModulus(modulus), display.ModulusUnit, meaning);

    /// <summary>Adds a line whose value is already in the given unit.</summary>
    public void AddInUnit(string symbol, double? value, string unit, string meaning, string eq = "")
    {
        if (value is { } number && double.IsFinite(number))
        {
            rows.Add([symbol, number == 0 ? "0" : Display.Digits(number), unit, eq, meaning]);
        }
    }

    public Table ToTable(string caption = "") => new(caption, Columns, rows);
}

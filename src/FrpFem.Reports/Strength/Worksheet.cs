using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Strength;

/// <summary>A hand calculation: one line a symbol, with its value, unit, equation and meaning.</summary>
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

    /// <summary>Adds a line, unless there is no finite value to show.</summary>
    public Worksheet Add(string symbol, double? value, Dimension dimension, string equation, string meaning) =>
        Line(
            symbol,
            value is null ? null : display.Convert(value.Value, dimension),
            display.Unit(dimension),
            equation,
            meaning
        );

    public Worksheet Add(string symbol, double? value, string equation, string meaning) =>
        Line(symbol, value, "", equation, meaning);

    /// <summary>Adds a line whose value is already in the given unit.</summary>
    public Worksheet Line(string symbol, double? value, string unit, string equation, string meaning)
    {
        if (value is { } number && double.IsFinite(number))
        {
            rows.Add([symbol, number == 0 ? "0" : Display.Digits(number), unit, equation, meaning]);
        }

        return this;
    }

    public Table ToTable(string caption) => new(caption, Columns, rows);
}

namespace FrpFem.Formats.Input;

/// <summary>A number between two inclusive limits, in base units.</summary>
internal sealed record NumberKey(string Pattern, Dimension Dimension, double Min, double Max) : KeySpec(Pattern)
{
    /// <summary>The range of magnitudes outside which the value is probably a slip of units.</summary>
    public (double Low, double High)? Usual { get; init; }

    public override string? TryRead(object written, out object value)
    {
        double number = written as double? ?? 0;
        string? problem = written switch
        {
            double => double.IsFinite(number) ? null : "must be a finite number.",
            string text => Units.TryParse(text, Dimension, out number),
            _ => "must be a single number.",
        };
        value = number;
        return problem ?? OutOfRange(written, number);
    }

    public override string? Doubt(object written, object value)
    {
        if (Usual is not { } usual || value is not double number || number == 0 || IsUsual(number))
        {
            return null;
        }

        string sign = number < 0 ? " in size" : "";
        return Invariant($"{number:G6} {Units.Base(Dimension)} is unusual; ")
            + Invariant($"most lie between {usual.Low:G9} and {usual.High:G9}{sign}.{Suggestion(written, number)}");
    }

    private bool IsUsual(double number) =>
        Usual is { } usual && Math.Abs(number) >= usual.Low && Math.Abs(number) <= usual.High;

    private string? OutOfRange(object written, double number)
    {
        if (number >= Min && number <= Max)
        {
            return null;
        }

        if (number <= 0 && Min > 0)
        {
            return Invariant($"must be above zero, not {number:G6}.");
        }

        if (number < 0 && Min == 0)
        {
            return Invariant($"must be zero or more, not {number:G6}.");
        }

        string unit = (" " + Units.Base(Dimension)).TrimEnd();
        return Invariant($"{number:G6}{unit} is out of range. Use {Min:G10} to {Max:G10}{unit}.")
            + Suggestion(written, number);
    }

    // The unit in which a bare number would have been a usual one.
    private string Suggestion(object written, double number)
    {
        bool hasUnit = written is string text && text.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
        if (hasUnit)
        {
            return "";
        }

        string[] symbols = Dimension switch
        {
            Dimension.Stress => ["GPa", "Pa", "psi"],
            Dimension.Length => ["m"],
            Dimension.Area => ["cm2", "m2"],
            Dimension.Force => ["kN"],
            Dimension.LineLoad => ["N/m"],
            Dimension.Moment => ["kN·m"],
            Dimension.Expansion => ["µε/K"],
            Dimension.Toughness => ["J/m²"],
            _ => [],
        };
        foreach (string symbol in symbols)
        {
            if (Units.Find(symbol) is { } unit && IsUsual(number * unit.Factor))
            {
                return Invariant($" Bare numbers are {Units.Base(Dimension)}: did you mean \"{number:G6} {symbol}\"?");
            }
        }

        return "";
    }
}

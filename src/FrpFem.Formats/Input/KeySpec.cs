namespace FrpFem.Formats.Input;

/// <summary>What one key may hold. In a pattern, # stands for an array entry's number and a final * for any name.</summary>
internal abstract record KeySpec(string Pattern)
{
    /// <summary>Converts a written value to a double, a string or a double[]. Returns what is wrong, or null.</summary>
    public abstract string? TryRead(object written, out object value);

    /// <summary>A warning about a legal but unlikely value, or null.</summary>
    public virtual string? Doubt(object written, object value) => null;
}

/// <summary>A number between two inclusive limits, in base units.</summary>
internal sealed record NumberKey(string Pattern, Dimension Dimension, double Min, double Max) : KeySpec(Pattern)
{
    /// <summary>The range outside which the value is probably a slip of units.</summary>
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
        if (problem is not null || (number >= Min && number <= Max))
        {
            return problem;
        }

        string unit = (" " + Units.Base(Dimension)).TrimEnd();
        return number <= 0 && Min > 0 ? Invariant($"must be above zero, not {number:G6}.")
            : number < 0 && Min == 0 ? Invariant($"must be zero or more, not {number:G6}.")
            : Invariant(
                $"{number:G6}{unit} is out of range. Use {Min:G10} to {Max:G10}{unit}.{Suggestion(written, number)}"
            );
    }

    public override string? Doubt(object written, object value) =>
        Usual is var (low, high) && value is double number and not 0 && (number < low || number > high)
            ? Invariant(
                $"{number:G6} {Units.Base(Dimension)} is unusual; most lie between {low:G9} and {high:G9}.{Suggestion(written, number)}"
            )
            : null;

    private string Suggestion(object written, double number)
    {
        bool bare = written is not string text || !text.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
        string[] symbols = Dimension switch
        {
            Dimension.Stress => ["GPa", "Pa", "psi"],
            Dimension.Length => ["m"],
            Dimension.Area => ["cm2", "m2"],
            Dimension.Force => ["kN"],
            Dimension.LineLoad => ["N/m"],
            Dimension.Moment => ["kN·m"],
            _ => [],
        };
        string? likely =
            bare && Usual is var (low, high)
                ? symbols.FirstOrDefault(symbol =>
                    number * Units.Find(symbol)?.Factor is { } meant && meant >= low && meant <= high
                )
                : null;
        return likely is null
            ? ""
            : Invariant($" Bare numbers are {Units.Base(Dimension)}: did you mean \"{number:G6} {likely}\"?");
    }
}

/// <summary>A list of a fixed count of numbers.</summary>
internal sealed record ListKey(NumberKey Item, int Count, string Example) : KeySpec(Item.Pattern)
{
    public override string? TryRead(object written, out object value)
    {
        var numbers = new double[Count];
        value = numbers;
        if (written is not object[] items || items.Length != Count)
        {
            return Invariant($"must be a list of {Count} numbers, such as {Example}.");
        }

        for (int i = 0; i < Count; i++)
        {
            if (Item.TryRead(items[i], out object number) is { } problem)
            {
                return problem;
            }

            numbers[i] = (double)number;
        }

        return null;
    }
}

/// <summary>Free text. A number is taken as its digits.</summary>
internal sealed record TextKey(string Pattern) : KeySpec(Pattern)
{
    public override string? TryRead(object written, out object value)
    {
        value = written is double number ? Invariant($"{number:R}") : written as string ?? "";
        return written is double or string ? null : "must be text in quotes.";
    }
}

/// <summary>One of a few words, in any letter case.</summary>
internal sealed record ChoiceKey(string Pattern, params string[] Choices) : KeySpec(Pattern)
{
    public override string? TryRead(object written, out object value)
    {
        string word = (written as string ?? "").Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-');
        value = word;
        return Choices.Contains(word)
            ? null
            : $"{(written is string ? $"\"{written}\"" : "this")} is not a choice. Use {string.Join(" or ", Choices.Select(c => $"\"{c}\""))}.";
    }
}

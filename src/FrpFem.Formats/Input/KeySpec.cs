namespace FrpFem.Formats.Input;

/// <summary>
/// What one key may hold. In a pattern, # stands for an array entry's number and a final * for any name.
/// </summary>
internal abstract record KeySpec(string Pattern)
{
    /// <summary>A short phrase on what the key means, which editors show from the JSON Schema.</summary>
    public string Meaning { get; init; } = "";

    /// <summary>Converts a written value to a double, a string or a double[]. Returns what is wrong, or null.</summary>
    public abstract string? TryRead(object written, out object value);

    /// <summary>A warning about a legal but unlikely value, or null.</summary>
    public virtual string? Doubt(object written, object value) => null;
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
        if (Choices.Contains(word))
        {
            return null;
        }

        string given = written is string ? $"\"{written}\"" : "this";
        return $"{given} is not a choice. Use {string.Join(" or ", Choices.Select(choice => $"\"{choice}\""))}.";
    }
}

namespace FrpFem.Formats.Input;

/// <summary>Where the user wrote something: a file and line, or an option such as --set.</summary>
internal sealed record Place(string Source, int Line = 0)
{
    public override string ToString() => Line > 0 ? Invariant($"{Source}:{Line}") : Source;
}

/// <summary>
/// One value as written, under a dotted key such as bars.1.area. The value is a double, a string, a bool,
/// an array of those, or <see cref="Table"/>.
/// </summary>
internal sealed record Setting(string Key, object Value, Place Place)
{
    /// <summary>The value of a table's own header, which gives missing keys a line to point at.</summary>
    public static readonly object Table = new();

    /// <summary>Reads KEY=VALUE as typed on a command line; [a, b] is a list.</summary>
    public static Setting Parse(string assignment, Place place)
    {
        string[] parts = assignment.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is not [{ Length: > 0 } key, { Length: > 0 } text])
        {
            throw new InputException($"{place}: \"{assignment}\" is not KEY=VALUE. Write it like plate.thickness=6.");
        }

        object value = text is ['[', .. var items, ']']
            ? items.Split(',').Select(object (item) => Unquote(item.Trim())).ToArray()
            : Unquote(text);
        return new(key, value, place);
    }

    private static string Unquote(string text) => text is ['"', .. var inner, '"'] ? inner : text;
}

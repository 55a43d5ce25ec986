using FrpFem.Formats.Output;

namespace FrpFem.Formats.Sweeps;

/// <summary>What became of one column of a table of beams.</summary>
/// <param name="Header">Its header in the file.</param>
/// <param name="Column">Its name among the results, which is the case key if it sets one.</param>
/// <param name="Use">One of the three words below.</param>
internal sealed record ColumnUse(string Header, string Column, string Use)
{
    public const string Key = "key";
    public const string Test = "test";
    public const string Passed = "passed-through";
}

/// <summary>
/// What a journal says of its sweep: enough to recognise it, and to report on it without its input files.
/// </summary>
/// <param name="Fingerprint">
/// A hash of the input that the rows depend on. Later versions must arrive at the same one.
/// </param>
/// <param name="Beams">The number of rows in the whole sweep.</param>
/// <param name="Title">The case's title.</param>
/// <param name="Input">The case that the beams start from, as TOML.</param>
/// <param name="Description">The options that define the sweep.</param>
/// <param name="Columns">The columns of each row. The first is its number, and the last its message.</param>
internal sealed record SweepManifest(
    string Fingerprint,
    int Beams,
    string Title,
    string Input,
    IReadOnlyList<string> Description,
    IReadOnlyList<SweepColumn> Columns
)
{
    /// <summary>The part that the journal holds, or null for the whole.</summary>
    public Shard? Shard { get; init; }

    /// <summary>The version of frpfem that began the sweep.</summary>
    public string Version { get; init; } = Product.Version;

    /// <summary>The table's columns. Empty if there is no table, and in journals of version 0.1.</summary>
    public IReadOnlyList<ColumnUse> Table { get; init; } = [];

    public Shard Part => Shard ?? Shard.Whole;

    /// <summary>The number of rows in this part.</summary>
    public int Rows => (Beams + Part.Count - Part.Index) / Part.Count;

    public string FileName =>
        (Shard is null ? "sweep" : Invariant($"shard-{Shard.Index}-of-{Shard.Count}")) + Journal.Extension;

    /// <summary>The column's position, or −1.</summary>
    public int IndexOf(string column)
    {
        for (int index = 0; index < Columns.Count; index++)
        {
            if (Columns[index].Name == column)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>
    /// A row with these cells, in the order of the columns. A number that is not finite leaves its cell empty.
    /// </summary>
    public object?[] Cells(IReadOnlyDictionary<string, object?> byName)
    {
        var cells = new object?[Columns.Count];
        for (int index = 0; index < cells.Length; index++)
        {
            object? cell = byName.GetValueOrDefault(Columns[index].Name);
            cells[index] = cell is double number && !double.IsFinite(number) ? null : cell;
        }

        return cells;
    }

    /// <summary>Says how this sweep differs from the one that was expected.</summary>
    public string DifferenceFrom(SweepManifest expected)
    {
        if (FirstOnlyIn(Description, expected.Description) is { } option)
        {
            return $"it has {option}";
        }

        if (FirstOnlyIn(expected.Description, Description) is { } lacking)
        {
            return $"it lacks {lacking}";
        }

        if (FirstOnlyIn(Input.Split('\n'), expected.Input.Split('\n')) is { } key)
        {
            return $"its case has {key}";
        }

        return "its case, its table or the order of its options differs";
    }

    private static string? FirstOnlyIn(IEnumerable<string> lines, IEnumerable<string> others)
    {
        const int Longest = 90;
        string? line = lines.Except(others).FirstOrDefault();
        return line?.Length > Longest ? line[..Longest] + "…" : line;
    }
}

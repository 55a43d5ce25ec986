using System.Globalization;
using System.Text.Json;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Studies.Sweeps;

/// <summary>One of a number of equal parts of a sweep, counted from 1. Rows are dealt out in turn, which evens out the work.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 100_000;

    public static Shard Parse(string text) =>
        Array.ConvertAll(text.Split('/'), part =>
            int.TryParse(part, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : 0
        )
            is [>= 1 and var index, <= MaxCount and var count]
        && index <= count
            ? new(index, count)
            : throw new InputException(
                Invariant(
                    $"--shard: \"{text}\" is not I/N, with I from 1 to N and N up to {MaxCount:N0}. Write it like 3/8."
                )
            );

    public bool Holds(int row) => (row - 1) % Count == Index - 1;

    public override string ToString() => Invariant($"{Index}/{Count}");
}

/// <summary>What a journal says of its sweep: enough to recognise it, and to report on it without its input files.</summary>
/// <param name="Fingerprint">A hash of the input that the rows depend on. Later versions must arrive at the same one.</param>
/// <param name="Beams">The number of rows in the whole sweep.</param>
/// <param name="Title">The case's title.</param>
/// <param name="Input">The case that the beams start from, as TOML.</param>
/// <param name="Description">The options that define the sweep.</param>
/// <param name="Columns">The columns of each row.</param>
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

    public int Rows => Shard is null ? Beams : (Beams + Shard.Count - Shard.Index) / Shard.Count;

    public string FileName =>
        (Shard is null ? "sweep" : Invariant($"shard-{Shard.Index}-of-{Shard.Count}")) + Journal.Extension;

    public static SweepManifest From(JsonElement json) =>
        new(
            Text(json, "fingerprint"),
            json.GetProperty("beams").GetInt32(),
            Text(json, "title"),
            Text(json, "input"),
            [.. json.GetProperty("description").EnumerateArray().Select(line => line.GetString()!)],
            [.. json.GetProperty("columns").EnumerateArray().Select(Column)]
        )
        {
            Version = Text(json, "version"),
            Shard = json.GetProperty("shard").GetString() is { } shard ? Shard.Parse(shard) : null,
        };

    public int IndexOf(string column) =>
        Columns.TakeWhile(other => other.Name != column).Count() is var index && index < Columns.Count ? index : -1;

    /// <summary>A row with these cells, in the order of the columns.</summary>
    public object?[] Cells(IReadOnlyDictionary<string, object?> byName) =>
        [.. Columns.Select(column => byName.GetValueOrDefault(column.Name))];

    /// <summary>A row's cells under their columns' names.</summary>
    public JsonMap Named(object?[] cells)
    {
        var row = new JsonMap();
        foreach (var (column, cell) in Columns.Zip(cells))
        {
            row[column.Name] = column.IsText ? cell : SweepColumn.Number(cell);
        }

        return row;
    }

    /// <summary>The columns that X or X,Y names. A column's unit may be left out.</summary>
    /// <exception cref="InputException">They are not one or two columns of numbers.</exception>
    public IReadOnlyList<string> Axes(string? text)
    {
        List<string> names = [.. Columns.Where(column => !column.IsText).Select(column => column.Name)];
        string[] wanted =
            text is null ? []
            : names.Contains(text) ? [text]
            : text.Split(',', StringSplitOptions.TrimEntries);
        return wanted.Length > 2
            ? throw new InputException("--plot: name one column, or two with a comma between them.")
            : InputException.Gather(wanted, name =>
                names.Find(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? names.Find(other => other.StartsWith(name + " (", StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"--plot: {name} is not a column of numbers in this sweep. "
                        + (
                            Spelling.Nearest(name, names) is { } near
                                ? $"Did you mean {near}?"
                                : $"Its first are {string.Join(", ", names.Take(12))}."
                        )
                )
            );
    }

    public JsonMap ToJson() =>
        new()
        {
            ["format"] = Product.Format,
            ["version"] = Version,
            ["fingerprint"] = Fingerprint,
            ["shard"] = Shard?.ToString(),
            ["beams"] = Beams,
            ["title"] = Title,
            ["input"] = Input,
            ["description"] = Description,
            ["columns"] = Columns.Select(column => new JsonMap
            {
                ["name"] = column.Name,
                ["dimension"] = column.Dimension.ToString(),
                ["role"] = column.Role.ToString(),
                ["text"] = column.IsText,
                ["log"] = column.Log,
                ["of"] = column.Of,
                ["quantity"] = column.Quantity,
                ["judged"] = column.Judged,
            }),
        };

    private static string Text(JsonElement json, string key) => json.GetProperty(key).GetString()!;

    private static SweepColumn Column(JsonElement json) =>
        new(
            Text(json, "name"),
            Enum.Parse<Dimension>(Text(json, "dimension")),
            Enum.Parse<ColumnRole>(Text(json, "role"))
        )
        {
            IsText = json.GetProperty("text").GetBoolean(),
            Log = json.GetProperty("log").GetBoolean(),
            Of = Text(json, "of"),
            Quantity = Text(json, "quantity"),
            Judged = json.GetProperty("judged").GetBoolean(),
        };
}

using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Studies.Sweeps;

/// <summary>A table with one beam a row. Columns headed by case keys override the case, and the others pass through.</summary>
internal sealed class BeamTable
{
    private readonly InputTable table;
    private readonly List<Entry> entries = [];
    private readonly List<string> problems = [];

    /// <param name="table">The table.</param>
    /// <param name="measured">The names of the columns that hold test results, and what each measures.</param>
    /// <param name="taken">The names of the sweep's other columns.</param>
    public BeamTable(
        InputTable table,
        IReadOnlyList<(string Name, Dimension Dimension)> measured,
        IEnumerable<string> taken
    )
    {
        this.table = table;
        HashSet<string> names = [.. taken];
        var isText = FindText(table);
        foreach (var column in table.Columns)
        {
            var entry =
                FindKey(column.Name) is var (key, spec) ? Keyed(column, key, spec)
                : measured.FirstOrDefault(test => Matches(column, test.Name)) is ({ }, var dimension)
                    ? new(column, new(column.Name, dimension), null, Converted: true)
                : PassedThrough(column, isText[column.Index]);
            while (
                entry.Spec is null
                && (
                    !names.Add(entry.Column.Name)
                    | (entry.Column.Header != entry.Column.Name && !names.Add(entry.Column.Header))
                )
            )
            {
                entry = entry with { Column = entry.Column with { Name = "table." + entry.Column.Name } };
            }

            Refuse(
                column,
                entry.Converted && column.Unit.Length > 0
                    ? Units.Mismatch(column.Unit, Units.Find(column.Unit), entry.Column.Dimension)
                    : null
            );
            entries.Add(entry);
        }

        problems.AddRange(
            measured
                .Where(test => !entries.Exists(entry => entry.Spec is null && Matches(entry.Source, test.Name)))
                .Select(test =>
                    $"--test: {table.Source} has no column of test results named \"{test.Name}\"."
                    + (
                        Spelling.Nearest(test.Name, table.Columns.Select(column => column.Name)) is { } near
                        && near != test.Name
                            ? $" Did you mean \"{near}\"?"
                            : ""
                    )
                )
        );
        problems.AddRange(
            Keys.Any(key => key != "title") || problems.Count > 0
                ? []
                :
                [
                    $"{table.HeaderPlace}: no column is headed by a case key, such as plate.thickness or \"plate.modulus (GPa)\".",
                ]
        );
        InputException.ThrowIfAny(problems);
    }

    public InputTable Table => table;

    public IEnumerable<string> Keys =>
        entries.Where(entry => entry.Spec is not null).Select(entry => entry.Column.Name);

    public IEnumerable<SweepColumn> Columns => entries.Select(entry => entry.Column);

    public IEnumerable<string> Warnings =>
        table.Warnings(entries.Where(entry => entry.Converted).Select(entry => entry.Source));

    public static InputTable Load(string path) =>
        InputTable.Load(path, name => FindKey(name)?.Key.Contains('.') == true);

    /// <summary>The name that a column of test results has in the sweep's results.</summary>
    public string Measured(string name) =>
        entries.First(entry => entry.Spec is null && Matches(entry.Source, name)).Column.Name;

    /// <summary>Copies a row's cells and sets its keys. An empty cell leaves the case's own value.</summary>
    public void Apply(TableRow source, RowDraft row)
    {
        var place = table.PlaceOf(source);
        row.Problems.AddRange(table.Misfit(source) is { } misfit ? [misfit] : []);
        if (Words(source.Text(0)) is ["total" or "sum" or "mean" or "average"])
        {
            row.Problems.Add(
                $"{place}: \"{source.Text(0)}\" looks like a summary of the rows above, not a beam. Remove the row, or rename it."
            );
        }
        else if (
            source.Numbers == 0
            && entries.TrueForAll(entry => entry.Spec is null || source[entry.Source.Index] is "")
        )
        {
            row.Warnings.Add(
                $"{place}: the row sets no key, so it was run as the case itself. If it is a note, start it with #."
            );
        }

        foreach (var (from, column, spec, converted) in entries.Where(entry => source[entry.Source.Index] is not ""))
        {
            string text = source.Text(from.Index);
            if (converted && text is "-" or "–" or "—")
            {
                continue;
            }

            string? problem = table.TryNumber(source, from, converted ? column.Dimension : null, out double number);
            if (converted && problem is not null)
            {
                row.Problems.Add($"{place}: {column.Name}: {problem}");
                continue;
            }

            row.Cells[column.Name] =
                converted || (!column.IsText && double.IsNaN(SweepColumn.Number(text))) ? number : text;
            row.Settings.AddRange(
                spec is null
                    ? []
                    :
                    [
                        new(
                            column.Name,
                            converted ? number
                                : spec is ListKey ? List(text, from.Unit)
                                : text,
                            place
                        ),
                    ]
            );
        }
    }

    private static object[] List(string text, string unit) =>
        [
            .. text.Trim('[', ']')
                .Split(text.Contains(';') ? ';' : ',')
                .Select(item => char.IsAsciiDigit(item.Trim().LastOrDefault()) ? $"{item} {unit}" : item),
        ];

    private static bool Matches(TableColumn column, string name) =>
        Words(column.Name).SequenceEqual(Words(name)) || Words(column.Header).SequenceEqual(Words(name));

    private static string[] Words(string name) =>
        name.ToLowerInvariant().Split([' ', '_', '-', '.'], StringSplitOptions.RemoveEmptyEntries);

    // "Plate thickness" and bars_1_area can mean only one thing.
    private static (string Key, KeySpec Spec)? FindKey(string name) =>
        CaseSchema.Schema.Find(
            Words(name) switch
            {
                [var array, var index, .. var rest] when Schema.IsIndex(index) =>
                    $"{array}.{index}.{string.Join('_', rest)}",
                [var group, _, ..] words => $"{group}.{string.Join('_', words[1..])}",
                _ => name.Equals("title", StringComparison.OrdinalIgnoreCase) ? name : "",
            }
        );

    private static bool[] FindText(InputTable table)
    {
        var isText = new bool[table.Columns.Count];
        foreach (var row in table.Rows)
        {
            foreach (var column in table.Columns.Where(column => !isText[column.Index] && row[column.Index] is not ""))
            {
                isText[column.Index] =
                    row[column.Index] is string and ['0', >= '0' and <= '9', ..]
                    || table.TryNumber(row, column, null, out _) is not null;
            }
        }

        return isText;
    }

    private Entry Keyed(TableColumn column, string key, KeySpec spec)
    {
        Refuse(column, Keys.Contains(key) ? "two columns have this key. Keep one of the two." : null);
        return spec is NumberKey number
            ? new(column, new(key, number.Dimension, ColumnRole.Parameter), spec, Converted: true)
            : new(column, new(key) { IsText = true }, spec, Converted: false);
    }

    // A misspelt key must not pass through, or every row would be run with the case's own value.
    private Entry PassedThrough(TableColumn column, bool isText)
    {
        string name = column.Name.ToLowerInvariant();
        var keys = CaseSchema
            .Schema.Keys.Select(spec => spec.Pattern.Replace('#', '1'))
            .Where(key => key.Contains('.'))
            .ToList();
        bool likeKey =
            Spelling.Nearest(name, keys) is not null
            || (
                name.Split('.') is [var group, [not ' ', ..], ..]
                && keys.Exists(key => key.StartsWith(group + ".", StringComparison.Ordinal))
            );
        Refuse(
            column,
            likeKey
                ? $"{CaseSchema.Schema.Unknown(column.Name)} Put any unit in brackets. To pass the column through, give it a name unlike a key."
                : null
        );
        return new(column, new(column.Header) { IsText = isText }, null, Converted: false);
    }

    private void Refuse(TableColumn column, string? why) =>
        problems.AddRange(why is null ? [] : [$"{table.HeaderPlace}: {column.Name}: {why}"]);

    /// <summary>A table's column, its place in the results, its key if it has one, and whether it is read in base units.</summary>
    private sealed record Entry(TableColumn Source, SweepColumn Column, KeySpec? Spec, bool Converted);
}

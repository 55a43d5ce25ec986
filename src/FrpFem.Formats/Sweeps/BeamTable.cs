using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// A table with one beam a row. Columns headed by case keys override the case, and the others pass through.
/// </summary>
internal sealed class BeamTable(InputTable table, BeamColumns columns)
{
    private readonly Lazy<bool> hasSummary = new(() => table.Rows.Select(LabelOf).Any(RowLabels.IsSummary));

    public IEnumerable<TableRow> Rows => table.Rows;

    public BeamColumns Columns => columns;

    public IEnumerable<string> Warnings
    {
        get
        {
            var converted = columns.All.Where(column => column.IsConverted).Select(column => column.Source);
            var warnings = table.Warnings(converted);
            return columns.IdleWarning() is { } idle ? warnings.Append(idle) : warnings;
        }
    }

    public static InputTable Load(string path, TableOptions options) =>
        InputTable.Load(path, options, name => BeamHeaders.KeyOf(name)?.Key.Contains('.') == true);

    /// <summary>The keys that a table's columns set, in their standard spelling.</summary>
    public static IEnumerable<string> KeysOf(InputTable table) =>
        table.Columns.Select(column => BeamHeaders.KeyOf(column.Name)?.Key).OfType<string>();

    /// <summary>Copies a row's cells and sets its keys. An empty cell or a dash leaves the case's own value.</summary>
    public void Apply(TableRow source, RowDraft row, Values values)
    {
        CheckShape(source, row);
        foreach (var column in columns.All)
        {
            if (source[column.Source.Index] is "")
            {
                continue;
            }

            if (column.IsConverted)
            {
                ReadNumber(source, column, row);
            }
            else if (column.Key is { } key)
            {
                ReadWords(source, column, key, row);
            }
            else
            {
                PassThrough(source, column, row);
            }
        }

        DropAbsentSteel(row, values);
    }

    private static string LabelOf(TableRow row) => row.Text(Math.Max(0, row.Start));

    private static bool IsDash(string text) => text is "-" or "–" or "—";

    // A table of tested beams gives an area of 0 for compression bars or stirrups that a beam does not have.
    private static void DropAbsentSteel(RowDraft row, Values values)
    {
        const string Area = ".area";
        var zeros = row.Settings.FindAll(setting =>
            setting.Value is 0.0 && setting.Key.EndsWith(Area, StringComparison.Ordinal)
        );
        foreach (string steel in zeros.Select(setting => setting.Key[..^Area.Length]))
        {
            if (!values.Has(steel))
            {
                row.Settings.RemoveAll(setting => setting.Key.StartsWith(steel + ".", StringComparison.Ordinal));
            }
        }
    }

    // An item that has no unit of its own takes the header's.
    private static object[] ListItems(string text, string unit)
    {
        string[] items = text.Trim('[', ']').Split(text.Contains(';') ? ';' : ',');
        return [.. items.Select(item => char.IsAsciiDigit(item.Trim().LastOrDefault()) ? $"{item} {unit}" : item)];
    }

    private void CheckShape(TableRow source, RowDraft row)
    {
        var place = table.PlaceOf(source);
        if (table.Misfit(source) is { } misfit)
        {
            row.Problems.Add(misfit);
        }

        bool setsKey = columns.All.Any(column => column.Key is not null && source[column.Source.Index] is not "");
        bool isBare = !setsKey && source.Numbers == 0;
        string label = LabelOf(source);
        if (RowLabels.IsSummary(label) || (RowLabels.MayBeSummary(label) && hasSummary.Value))
        {
            row.Problems.Add(
                $"{place}: \"{label}\" looks like a summary of the rows above, not a beam, and was left out. "
                    + "Remove the row, or rename it."
            );
        }
        else if (RowLabels.MayBeSummary(label))
        {
            row.Warnings.Add($"{place}: \"{label}\" was run as a beam. If it sums up the rows above, remove it.");
        }
        else if (isBare && RowLabels.IsNote(label))
        {
            row.IsNote = true;
            row.Warnings.Add($"{place}: the row is taken for a note, and was not run.");
        }
        else if (isBare)
        {
            row.Warnings.Add(
                $"{place}: the row sets no key, so it was run as the case itself. If it is a note, start it with #."
            );
        }
    }

    private void ReadNumber(TableRow source, BeamColumn column, RowDraft row)
    {
        if (IsDash(source.Text(column.Source.Index)))
        {
            return;
        }

        var place = table.PlaceOf(source);
        if (table.TryNumber(source, column.Source, column.Result.Dimension, out double number) is { } problem)
        {
            row.Problems.Add($"{place}: {column.Result.Name}: {problem}");
            return;
        }

        row.Cells[column.Result.Name] = number;
        if (column.Key is { } key)
        {
            row.Settings.Add(new(key.Key, number, place));
        }
    }

    private void ReadWords(TableRow source, BeamColumn column, CaseKey key, RowDraft row)
    {
        string text = source.Text(column.Source.Index);
        if (IsDash(text) && key.Spec is not TextKey)
        {
            return;
        }

        if (CellText.IsFailed(text))
        {
            string cell = CellText.Address(source.Line, column.Source.Index);
            row.Problems.Add($"{table.PlaceOf(source)}: {key.Name}: cell {cell} holds {text}. Mend it, or empty it.");
            return;
        }

        row.Cells[column.Result.Name] = text;
        object value = key.Spec is ListKey ? ListItems(text, column.Source.Unit) : text;
        row.Settings.Add(new(key.Key, value, table.PlaceOf(source)));
    }

    // A number keeps its digits as typed, unless it is in a local style such as 2,5 or --column may have flipped its
    // sign.
    private void PassThrough(TableRow source, BeamColumn column, RowDraft row)
    {
        string text = source.Text(column.Source.Index);
        row.Cells[column.Result.Name] = text;
        if (!column.Result.IsText)
        {
            table.TryNumber(source, column.Source, null, out double number);
            if (number != SweepColumn.Number(text))
            {
                row.Cells[column.Result.Name] = number;
            }
        }
    }
}

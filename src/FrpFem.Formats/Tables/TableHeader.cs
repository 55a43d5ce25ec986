using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>A table's columns, the header's line (0 if there is none), and how many filled rows come before the values.</summary>
internal sealed record TableHeader(IReadOnlyList<TableColumn> Columns, int Line, int RowsAbove)
{
    public const int SearchDepth = 100;

    /// <summary>Finds the header among a table's first filled rows, below any title and above any row of units.</summary>
    public static TableHeader Find(IReadOnlyList<TableRow> rows, Func<string, bool>? isExpected)
    {
        int at = Enumerable
            .Range(0, rows.Count)
            .Where(i => Expected(i) > 0 || CouldHead(i))
            .OrderByDescending(Expected)
            .ThenByDescending(i => rows[i].Cells.Count(cell => cell is not ""))
            .FirstOrDefault(-1);
        if (at < 0)
        {
            int first = rows.TakeWhile(row => row.Numbers == 0).Count();
            return new(
                [.. Enumerable.Range(0, rows.ElementAtOrDefault(first)?.Width ?? 0).Select(i => Column(i, "", ""))],
                0,
                first
            );
        }

        var units = UnitsUnder(at);
        return new(
            [.. Enumerable.Range(0, rows[at].Width).Select(i => Column(i, rows[at].Text(i), units?.Text(i) ?? ""))],
            rows[at].Line,
            at + (units is null ? 1 : 2)
        );

        int Expected(int i) =>
            isExpected is null
                ? 0
                : Enumerable.Range(0, rows[i].Width).Count(j => isExpected(Column(j, rows[i].Text(j), "").Name));

        TableRow? UnitsUnder(int i) => i + 1 < rows.Count && IsUnits(rows[i + 1]) ? rows[i + 1] : null;

        // A header is text with numbers under it. A title fills one cell above a wider table.
        bool CouldHead(int i) =>
            rows[i].Numbers == 0
            && !(i > 0 && IsUnits(rows[i]) && CouldHead(i - 1))
            && rows.ElementAtOrDefault(i + (UnitsUnder(i) is null ? 1 : 2)) is { Numbers: > 0 } next
            && (rows[i].Width > 1 || next.Width == 1)
            && !rows.Take(i)
                .Any(above =>
                    above.Numbers > 0
                    && above.Numbers >= next.Numbers
                    && above.Width >= next.Width
                    && above.Numbers == above.Width
                );
    }

    // A 1 may mark a pure number among units, but a row of nothing else is data.
    private static bool IsUnits(TableRow row) =>
        row.Cells.Any(cell => cell is not ("" or "1"))
        && row.Cells.All(cell =>
            cell is string text && Unbracket(text) is var unit && (unit == "" || Units.Find(unit) is not null)
        );

    private static string Unbracket(string unit) =>
        unit.Trim('(', ')', '[', ']', ' ') is var bare and not ("-" or "–" or "—" or "1") ? bare : "";

    private static TableColumn Column(int index, string text, string unitBelow)
    {
        text = string.Join(
            ' ',
            text.TrimStart(index == 0 ? ['#', '%'] : [' ']).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        text = text.Length == 0 ? Invariant($"column {index + 1}") : text.Replace('（', '(').Replace('）', ')');
        text =
            Unbracket(unitBelow) is { Length: > 0 } below && Column(index, text, "").Unit != below
                ? $"{text} ({below})"
                : text;
        if (text[^1] is ')' or ']' && text.LastIndexOfAny(['(', '[']) is > 0 and var open)
        {
            return new(index, text, text[..open].TrimEnd(), Unbracket(text[open..]));
        }

        // Without brackets, only a known unit is taken as one: "depth, mm", "depth / mm" or "depth in mm".
        for (int i = 1; i < text.Length - 1 && text.Length < 100; i++)
        {
            if (
                text[i] is ' ' or ',' or '/'
                && text[(i + 1)..] is [not ' ', ..] unit
                && Units.Find(unit) is not null
                && unit is not ("n" or "M")
            )
            {
                string name = text[..i].TrimEnd(' ', ',', '/');
                return new(index, text, name.EndsWith(" in", StringComparison.Ordinal) ? name[..^3] : name, unit);
            }
        }

        return new(index, text, text, "");
    }
}

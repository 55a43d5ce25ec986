using System.Text.RegularExpressions;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>
/// A curve's file as a program wrote it. It may hold several tables one under another, such as one for each stress or
/// for each page, and may state its units above them.
/// </summary>
internal sealed partial class CurveListing
{
    private readonly List<Unit> statedUnits = [];

    public CurveListing(TableSource source, ColumnMappings mappings, Func<string, bool> isExpected)
    {
        Source = source.Name;
        foreach (var rows in Split(WithDatasetsNamed([.. source.Rows]), isExpected))
        {
            var part = source with { Rows = source.IsSpaced ? WithoutTrailer(rows) : rows };
            Tables.Add(new(part, mappings, isExpected));
        }

        int firstValues = Tables[0].Rows.First().Line;
        foreach (
            var row in source.Rows.TakeWhile(row => row.Line < firstValues && row.Line != Tables[0].HeaderPlace.Line)
        )
        {
            statedUnits.AddRange(UnitsStatedIn(row));
        }
    }

    public string Source { get; }

    public List<InputTable> Tables { get; } = [];

    /// <summary>The unit of this kind that a line such as COMSOL's "Length unit: m" gives, if there is just one.</summary>
    public Unit? StatedUnit(Dimension dimension)
    {
        List<Unit> stated = [.. statedUnits.Where(unit => unit.Dimension == dimension).Distinct()];
        return stated.Count == 1 ? stated[0] : null;
    }

    private static IEnumerable<Unit> UnitsStatedIn(TableRow row)
    {
        string line = string.Join(' ', Enumerable.Range(0, row.Width).Select(row.Text));
        string[] words = UnitsLine().Match(line).Groups["units"].Value.Split([' ', ',', ';', '(', ')', '[', ']']);
        return words.Where(word => word.Length > 0).Select(Units.Find).OfType<Unit>();
    }

    // In "units in m" the word "in" is no inch.
    [GeneratedRegex(@"\bunits?\b\s*(?:[:=]|(?:are\s+)?in\s+(?=\w))?(?<units>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsLine();

    // WebPlotDigitizer names each dataset over its X, and heads the two columns X and Y.
    private static List<TableRow> WithDatasetsNamed(List<TableRow> rows)
    {
        if (rows is not [var datasets, var axes, ..] || axes.Width % 2 == 1)
        {
            return rows;
        }

        object[] names = [.. axes.Cells];
        for (int x = 0; x < axes.Width; x += 2)
        {
            if (axes[x] is not "X" || axes[x + 1] is not "Y" || datasets[x] is "" || datasets[x + 1] is not "")
            {
                return rows;
            }

            names[x + 1] = datasets[x];
        }

        return [axes with { Cells = names }, .. rows.Skip(2)];
    }

    private static bool IsAllValues(TableRow row) =>
        row.Numbers > 0
        && row.Width > 1
        && row.Cells.All(cell => NumberStyle.IsNumber(cell) || CellText.IsMissing(cell));

    // A table starts at each header that follows another table's values.
    private static List<List<TableRow>> Split(List<TableRow> rows, Func<string, bool> isExpected)
    {
        List<List<TableRow>> tables =
        [
            [],
        ];
        bool hasValues = false;
        foreach (var (index, row) in rows.Index())
        {
            if (hasValues && IsHeader(index))
            {
                tables.Add([]);
                hasValues = false;
            }

            tables[^1].Add(row);
            hasValues |= IsAllValues(row);
        }

        return tables;

        bool IsHeader(int index)
        {
            var row = rows[index];
            if (row.Numbers > 0)
            {
                return false;
            }

            int names = Enumerable.Range(0, row.Width).Count(i => isExpected(HeaderSearch.Label(row, i)));
            var next = rows.Skip(index + 1).FirstOrDefault(below => !HeaderSearch.IsUnits(below));
            return names >= (row.IsRemark ? 2 : 1) && next is not null && IsAllValues(next) && next.Width == row.Width;
        }
    }

    // After its values a listing prints lines such as Abaqus's "Maximum" and "At Node", or the next page's title.
    private static List<TableRow> WithoutTrailer(List<TableRow> rows)
    {
        int last = rows.FindLastIndex(IsAllValues);
        bool IsTrailer(TableRow row) => !NumberStyle.IsNumber(row[0]) && !char.IsDigit(row.Text(0).FirstOrDefault());
        return last < 0 ? rows : [.. rows.Take(last + 1), .. rows.Skip(last + 1).Where(row => !IsTrailer(row))];
    }
}

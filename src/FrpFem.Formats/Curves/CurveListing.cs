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
    private const int MostFaultyCells = 3;

    private readonly List<Unit> statedUnits = [];

    public CurveListing(TableSource source, ColumnMappings mappings, Func<string, bool> isExpected)
    {
        Source = source.Name;
        foreach (var rows in Split(NamedDatasets.WithHeaders([.. source.Rows]), isExpected))
        {
            var part = source with { Rows = source.IsSpaced ? WithoutTrailer(rows) : rows };
            Tables.Add(new(part, mappings, isExpected));
        }

        int firstValues = Tables[0].Rows.First().Line;
        int header = Tables[0].HeaderPlace.Line;
        var above = source.Rows.TakeWhile(row => row.Line < firstValues && row.Line != header);
        statedUnits.AddRange(above.SelectMany(UnitsStatedIn));
    }

    public string Source { get; }

    public List<InputTable> Tables { get; } = [];

    /// <summary>The unit of this kind that a line such as "Length unit: m" gives, if there is just one.</summary>
    public Unit? StatedUnit(Dimension dimension)
    {
        List<Unit> stated = [.. statedUnits.Where(unit => unit.Dimension == dimension).Distinct()];
        return stated.Count == 1 ? stated[0] : null;
    }

    private static IEnumerable<Unit> UnitsStatedIn(TableRow row)
    {
        string line = string.Join(' ', row.Labels);
        string[] words = UnitsLine().Match(line).Groups["units"].Value.Split([' ', ',', ';', '(', ')', '[', ']']);
        return words.Where(word => word.Length > 0).Select(Units.Find).OfType<Unit>();
    }

    // In "units in m" the word "in" is no inch.
    [GeneratedRegex(@"\bunits?\b\s*(?:[:=]|(?:are\s+)?in\s+(?=\w))?(?<units>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsLine();

    private static bool IsAllValues(TableRow row) =>
        row.Numbers > 0 && row.Width > 1 && row.Cells.All(CellText.IsReading);

    // A table starts at each header that follows another table's values.
    private static List<List<TableRow>> Split(List<TableRow> rows, Func<string, bool> isExpected)
    {
        List<List<TableRow>> tables = [];
        int start = 0;
        bool hasValues = false;
        for (int i = 0; i < rows.Count; i++)
        {
            if (hasValues && IsHeader(rows, i, isExpected))
            {
                tables.Add(rows[start..i]);
                start = i;
                hasValues = false;
            }

            hasValues |= IsAllValues(rows[i]);
        }

        tables.Add(rows[start..]);
        return tables;
    }

    private static bool IsHeader(List<TableRow> rows, int index, Func<string, bool> isExpected)
    {
        var row = rows[index];
        int fewestNames = row.IsRemark ? 2 : 1;
        if (row.Numbers > 0 || row.Labels.Count(isExpected) < fewestNames)
        {
            return false;
        }

        var next = rows.Skip(index + 1).FirstOrDefault(below => !HeaderSearch.IsUnits(below));
        return next is not null && IsAllValues(next) && next.Width == row.Width;
    }

    // After its values a listing prints lines such as Abaqus's "Maximum" and "At Node", or the next page's title.
    private static List<TableRow> WithoutTrailer(List<TableRow> rows)
    {
        int last = rows.FindLastIndex(IsAllValues);
        if (last < 0)
        {
            return rows;
        }

        var trailer = rows[(last + 1)..];
        return [.. rows.Take(last + 1), .. trailer.Where(CouldBeValues)];
    }

    // A faulty last row must be reported, and not dropped. ANSYS starts a page with a 1 and its licence's number.
    private static bool CouldBeValues(TableRow row)
    {
        bool startsWithDigits = NumberStyle.IsNumber(row[0]) || char.IsDigit(row.Text(0).FirstOrDefault());
        int words = row.Cells.Count(cell => !CellText.IsReading(cell) && !CellText.IsFailed(cell));
        bool isProse = words > MostFaultyCells;
        return startsWithDigits && row.Width > 1 && !isProse;
    }
}

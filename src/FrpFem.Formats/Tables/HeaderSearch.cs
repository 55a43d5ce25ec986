namespace FrpFem.Formats.Tables;

/// <summary>Finds the row that names a table's columns, among the first filled rows of its file.</summary>
internal sealed class HeaderSearch(IReadOnlyList<TableRow> rows, Func<string, bool> isExpected)
{
    public const int Depth = 100;

    /// <summary>The most rows of symbols, units or groups on either side of the names.</summary>
    public const int MaxExtraRows = 3;

    /// <summary>The row's index, or null if the table has no header.</summary>
    public int? Find()
    {
        List<Candidate> candidates = [];
        foreach (var (i, row) in rows.Index())
        {
            var candidate = new Candidate(i, row.Labels.Count(isExpected), ValuesHeadedBy(i), DistinctCells(i));
            bool couldHead = candidate.ExpectedNames > 0 || candidate.FirstValues is not null;
            if (couldHead && !row.IsBanner && !IsTitleOfNumbers(i))
            {
                candidates.Add(candidate);
            }
        }

        var best = candidates
            .OrderByDescending(row => row.ExpectedNames > 0 && row.FirstValues is not null)
            .ThenByDescending(row => row.ExpectedNames)
            .ThenByDescending(row => row.DistinctCells)
            .ThenBy(row => row.FirstValues ?? row.Index)
            .ThenByDescending(row => row.Index)
            .FirstOrDefault();
        return best?.Index;
    }

    /// <summary>Whether a row holds nothing but units. A 1 may mark a pure number, but a row of ones is data.</summary>
    public static bool IsUnits(TableRow row)
    {
        List<string> cells = [.. row.Labels];
        return row.Cells.All(cell => cell is string)
            && cells.Exists(cell => cell is not ("" or "1"))
            && cells.Select(HeaderText.Unbracket).All(unit => unit.Length == 0 || HeaderText.IsUnit(unit));
    }

    // A line such as "Shear stress" over bare columns of numbers names none of them.
    private bool IsTitleOfNumbers(int i) =>
        rows[i].Width == 1 && i + 1 < rows.Count && rows[i + 1].Width > 1 && rows[i + 1].Numbers == rows[i + 1].Width;

    private int DistinctCells(int i) => rows[i].Cells.Where(cell => cell is not "").Distinct().Count();

    // A header is text with numbers under it. Returns the index of the first row of those.
    private int? ValuesHeadedBy(int i)
    {
        var row = rows[i];
        if (row.Numbers > 0 || FirstValuesAfter(i) is not { } first)
        {
            return null;
        }

        var values = rows[first];
        List<TableRow> between = [.. rows.Take(first).Skip(i + 1)];
        between.RemoveAll(other => other.IsRemark && !row.IsRemark);
        bool isLastRow = between.TrueForAll(IsUnits);
        bool isTitle = row.Width == 1 && values.Width > 1;
        bool isFarAbove = between.Count > MaxExtraRows || (!isLastRow && (row.IsRemark || row.Width > values.Width));
        bool isUnitsOfAnother = i > 0 && IsUnits(row) && ValuesHeadedBy(i - 1) is not null;
        bool isAmongValues = rows.Take(i).Any(above => above.Width >= values.Width && above.Numbers == above.Width);
        return isTitle || isFarAbove || isUnitsOfAnother || isAmongValues ? null : first;
    }

    private int? FirstValuesAfter(int i)
    {
        for (int next = i + 1; next < rows.Count; next++)
        {
            if (rows[next].Numbers > 0 && !rows[next].IsRemark && !IsUnits(rows[next]))
            {
                return next;
            }
        }

        return null;
    }

    private sealed record Candidate(int Index, int ExpectedNames, int? FirstValues, int DistinctCells);
}

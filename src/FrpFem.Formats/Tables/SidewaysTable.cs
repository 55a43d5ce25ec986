namespace FrpFem.Formats.Tables;

/// <summary>A table with its names down the first column, as papers print the results of a few meshes.</summary>
internal static class SidewaysTable
{
    /// <summary>The table with its rows as columns if it lies sideways, and otherwise as it is.</summary>
    public static TableSource Upright(TableSource source, Func<string, bool> isExpected)
    {
        var filled = source.Rows.Where(row => row.Width > 1 && !row.IsRemark && !row.IsBanner);
        List<TableRow> rows = [.. filled.Take(HeaderSearch.Depth)];
        if (rows.Count < 2 || rows.Count == HeaderSearch.Depth || !LiesSideways(rows, isExpected))
        {
            return source;
        }

        // Between spaces, a short row does not show which of its cells is missing.
        int width = rows.Max(row => row.Width);
        if (source.IsSpaced && rows.Exists(row => row.Cells.Length != width))
        {
            return source;
        }

        List<TableRow> turned = [];
        for (int column = 0; column < width; column++)
        {
            turned.Add(new(column + 1, [.. rows.Select(row => row[column])]));
        }

        string warning =
            $"{source.Name}: the names run down the first column, so each other column is read as one row. "
            + "A line's number in a message counts columns.";
        return source with
        {
            Rows = turned.FindAll(row => row.Width > 0),
            IsTurned = true,
            Warnings = [.. source.Warnings, warning],
        };
    }

    private static bool LiesSideways(List<TableRow> rows, Func<string, bool> isExpected)
    {
        bool hasNamedNumbers = false;
        foreach (var row in rows)
        {
            bool hasNameElsewhere = row.Labels.Skip(1).Any(isExpected);
            if (hasNameElsewhere || NumberStyle.IsNumber(row[0]))
            {
                return false;
            }

            bool restAreNumbers = row.Width > 2 && row.Numbers == row.Width - 1;
            hasNamedNumbers |= restAreNumbers && isExpected(row.Label(0));
        }

        return hasNamedNumbers;
    }
}

using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Gives a header to pairs of columns that are named only by a title above them.</summary>
internal static class NamedDatasets
{
    public static List<TableRow> WithHeaders(List<TableRow> rows) => OneUnderAnother(SideBySide(rows));

    // WebPlotDigitizer names each dataset over its X, and heads the two columns X and Y.
    private static List<TableRow> SideBySide(List<TableRow> rows)
    {
        if (rows.Count < 2 || rows[1].Width % 2 == 1)
        {
            return rows;
        }

        var datasets = rows[0];
        var axes = rows[1];
        object[] names = [.. axes.Cells];
        for (int x = 0; x < axes.Width; x += 2)
        {
            bool isPair = axes.Text(x) == "X" && axes.Text(x + 1) == "Y";
            if (!isPair || datasets.IsEmpty(x) || !datasets.IsEmpty(x + 1))
            {
                return rows;
            }

            names[x + 1] = datasets[x];
        }

        return [axes with { Cells = names }, .. rows.Skip(2)];
    }

    // A line such as "# peel" may stand over each block of two columns.
    private static List<TableRow> OneUnderAnother(List<TableRow> rows)
    {
        for (int i = 0; i + 1 < rows.Count; i++)
        {
            if (rows[i].Width != 1 || rows[i + 1].Width != 2 || rows[i + 1].Numbers != 2)
            {
                continue;
            }

            string title = rows[i].Label(0);
            if (CurveNames.Find(HeaderText.Read(title).Name)?.IsValue() == true)
            {
                rows[i] = new(rows[i].Line, ["x", title]);
            }
        }

        return rows;
    }
}

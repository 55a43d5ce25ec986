namespace FrpFem.Formats.Tables;

/// <summary>A workbook's number as its format shows it, such as 165 GPa or 1.2 %, and as it is stored.</summary>
internal sealed record FormattedNumber(double Value, string Unit, double Stored)
{
    public override string ToString() => Invariant($"{Value} {Unit}");
}

/// <summary>
/// One row and its line in the file. A cell is trimmed text or, from a workbook, a double or a
/// <see cref="FormattedNumber"/>.
/// </summary>
internal sealed record TableRow(int Line, object[] Cells)
{
    /// <summary>Whether the row is one merged cell of text, such as a title or a footnote.</summary>
    public bool IsBanner { get; init; }

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell is not "") + 1;

    /// <summary>The index of the first cell that is filled.</summary>
    public int Start => Array.FindIndex(Cells, cell => cell is not "");

    public int Numbers => Cells.Count(NumberStyle.IsNumber);

    /// <summary>Whether the row is commented out. "#1" and "# 1" are specimens' names, and #N/A is a failed value.</summary>
    public bool IsRemark
    {
        get
        {
            if (this[0] is not string first || CellText.IsFailed(first))
            {
                return false;
            }

            bool standsAlone = Width == 1 && first is ['#' or '%' or '`', ..];
            return standsAlone || first is ['%', ' ', ..] or ['#', ' ', not (>= '0' and <= '9'), ..];
        }
    }

    public object this[int index] => index < Cells.Length ? Cells[index] : "";

    public string Text(int index) => this[index] as string ?? Invariant($"{this[index]}");
}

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
    /// <summary>Whether the row is one text across the table, such as a title or a footnote.</summary>
    public bool IsBanner { get; init; }

    /// <summary>Whether the cells of a spaced listing were placed by where they stand on the line.</summary>
    public bool IsLinedUp { get; init; }

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell is not "") + 1;

    /// <summary>The index of the first cell that is filled.</summary>
    public int Start => Array.FindIndex(Cells, cell => cell is not "");

    public int Numbers => Cells.Count(NumberStyle.IsNumber);

    public IEnumerable<string> Labels => Enumerable.Range(0, Width).Select(Label);

    /// <summary>Whether the row is commented out. "#1" and "# 1" name specimens, and #N/A is a failed value.</summary>
    public bool IsRemark
    {
        get
        {
            if (this[0] is not string first || CellText.IsFailed(first))
            {
                return false;
            }

            if (Width == 1 && first.AsSpan().IndexOfAny("#%`") == 0)
            {
                return true;
            }

            bool hasHash =
                first.StartsWith("# ", StringComparison.Ordinal) && !char.IsAsciiDigit(first.ElementAtOrDefault(2));
            return hasHash || first.StartsWith("% ", StringComparison.Ordinal);
        }
    }

    public object this[int index] => index < Cells.Length ? Cells[index] : "";

    public string Text(int index) => this[index] as string ?? Invariant($"{this[index]}");

    public bool IsEmpty(int index) => this[index] is "";

    /// <summary>A header's cell, without the mark that makes the header a comment to other programs.</summary>
    public string Label(int index)
    {
        string text = Text(index);
        bool mayBeMarked = index == 0 && text != "%" && !CellText.IsFailed(text);
        return HeaderText.Tidy(mayBeMarked ? text.TrimStart('#', '%') : text);
    }
}

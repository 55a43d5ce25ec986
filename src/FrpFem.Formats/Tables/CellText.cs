namespace FrpFem.Formats.Tables;

/// <summary>What people and programs write in a cell in place of a value.</summary>
internal static class CellText
{
    public const string Uncalculated = "a formula saved without its value";

    public const string Ditto = "〃";

    private static readonly string[] DittoMarks =
    [
        Ditto,
        "\"",
        "''",
        "”",
        "“",
        "„",
        "″",
        "-\"-",
        "-//-",
        "ditto",
        "do.",
        "idem",
    ];

    // NoValue is Abaqus's.
    private static readonly string[] NoReading = ["", "nan", "-nan", "novalue", "n/a", "na", "-", "--", "–", "—"];

    public static bool IsDitto(object cell) =>
        cell is string text && DittoMarks.Contains(text, StringComparer.OrdinalIgnoreCase);

    public static bool IsMissing(object cell) =>
        cell is string text && NoReading.Contains(text, StringComparer.OrdinalIgnoreCase);

    /// <summary>A number, or the mark for a missing one.</summary>
    public static bool IsReading(object cell) => NumberStyle.IsNumber(cell) || IsMissing(cell);

    /// <summary>A spreadsheet's error, such as #DIV/0!, #NAME? or #N/A, or a formula never calculated.</summary>
    public static bool IsFailed(object cell)
    {
        if (cell is not string text || text.Length < 3)
        {
            return false;
        }

        bool isError = text[0] == '#' && char.IsAsciiLetterUpper(text[1]) && text[^1] is '!' or '?';
        return isError || text is "#N/A" or Uncalculated;
    }

    /// <summary>A spreadsheet's name for a cell, such as C7.</summary>
    public static string Address(int line, int column)
    {
        string letters = "";
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        {
            letters = (char)('A' + ((rest - 1) % 26)) + letters;
        }

        return Invariant($"{letters}{line}");
    }
}

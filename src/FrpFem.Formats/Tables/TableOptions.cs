using FrpFem.Formats.Tables;

namespace FrpFem.Formats;

/// <summary>How to read a table as it stands, so that its owner need not edit it.</summary>
public sealed record TableOptions
{
    /// <summary>
    /// Columns to read under other names, each written HEADER=NAME, as in <c>E_f=plate.modulus (GPa)</c>. HEADER may be
    /// a position, as in <c>#3</c>. A minus before NAME flips the sign. A NAME with no unit keeps the column's own.
    /// </summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>A workbook's sheet, by name or by position from 1. By default, the first with the table.</summary>
    public string? Sheet { get; init; }

    /// <summary>Reads a text file with one HEADER=NAME a line, for <see cref="Columns"/>.</summary>
    /// <exception cref="InputException">The file cannot be read, or a line is not of that form.</exception>
    public static IReadOnlyList<string> LoadColumns(string path) => ColumnsFile.Load(path);
}

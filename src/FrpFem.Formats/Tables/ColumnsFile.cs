using System.Text.RegularExpressions;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>A text file with one HEADER=NAME a line. Empty lines and remarks after # are skipped.</summary>
internal static partial class ColumnsFile
{
    private const long MaxBytes = 1_000_000;

    public static List<string> Load(string path)
    {
        List<string> mappings = [];
        List<string> problems = [];
        foreach (var (index, written) in TextFile.Read(path, MaxBytes).Split('\n').Index())
        {
            // A spreadsheet pads its lines with separators.
            string line = written.Trim().TrimEnd(',', ';').Trim();
            if (line.Length == 0 || WholeLineRemark().IsMatch(line))
            {
                continue;
            }

            line = OptionName().Replace(TrailingRemark().Replace(line, ""), "");
            if (ColumnMapping.TryParse(line) is null)
            {
                problems.Add($"{new Place(path, index + 1)}: {ColumnMapping.Malformed(line)}");
            }

            mappings.Add(line);
        }

        InputException.ThrowIfAny(problems.Take(InputTable.MaxProblems));
        return mappings.Count > 0
            ? mappings
            : throw new InputException($"{path}: the file names no columns. Write one HEADER=NAME on each line.");
    }

    // #3=x is a position, and no remark.
    [GeneratedRegex("""^"?#(?!\d+"?\s*=)""")]
    private static partial Regex WholeLineRemark();

    [GeneratedRegex(@"(?<==.*)\s+#.*$")]
    private static partial Regex TrailingRemark();

    // Lines may be pasted from a command or from a message.
    [GeneratedRegex(@"^--column\s+")]
    private static partial Regex OptionName();
}

using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

internal static class PlotColumns
{
    /// <summary>The columns that X or X,Y names; none for null. A column's unit may be left out.</summary>
    /// <exception cref="InputException">They are not one or two columns of numbers.</exception>
    public static IReadOnlyList<string> Of(SweepManifest manifest, string? text)
    {
        if (text is null)
        {
            return [];
        }

        List<SweepColumn> numeric = [.. manifest.Columns.Where(column => !column.IsText)];

        // A table's own column may have a comma in its name.
        bool isOneName = numeric.Exists(column => column.Name == text);
        string[] wanted = isOneName ? [text] : text.Split(',', StringSplitOptions.TrimEntries);
        if (wanted.Length > 2)
        {
            throw new InputException("--plot: name one column, or two with a comma between them.");
        }

        return InputException.Gather(wanted, name => Find(name, numeric));
    }

    private static string Find(string name, List<SweepColumn> columns)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var found = columns.Find(column => column.Name.Equals(name, AnyCase) || column.Header.Equals(name, AnyCase))
            ?? columns.Find(column => column.Name.StartsWith(name + " (", AnyCase));
        if (found is not null)
        {
            return found.Name;
        }

        var names = columns.ConvertAll(column => column.Name);
        string remedy = Spelling.Nearest(name, names) is { } near
            ? $"Did you mean {near}?"
            : $"Its first are {string.Join(", ", names.Take(12))}.";
        throw new InputException($"--plot: {name} is not a column of numbers in this sweep. {remedy}");
    }
}

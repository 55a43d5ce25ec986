using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>A user's HEADER=NAME list. Each entry must find a column in one of the tables it is applied to.</summary>
internal sealed class ColumnMappings(IEnumerable<string> written)
{
    private const int MaxHeadersListed = 40;

    private readonly List<ColumnMapping> mappings = [.. InputException.Gather(written, ColumnMapping.Parse).Distinct()];
    private readonly HashSet<ColumnMapping> used = [];
    private readonly List<string> headersSeen = [];

    public bool Names(string cell) => mappings.Exists(mapping => mapping.Names(cell));

    /// <exception cref="InputException">A header fits two columns, or a column is given two names.</exception>
    public List<TableColumn> Apply(IReadOnlyList<TableColumn> columns, Place place, List<string> warnings)
    {
        List<TableColumn> renamed = [.. columns];
        List<string> problems = [];
        foreach (var mapping in mappings)
        {
            var found = mapping.Find(columns);
            if (found.Count == 0)
            {
                continue;
            }

            used.Add(mapping);
            var column = found[0];
            var before = renamed[column.Index];
            var after = mapping.Rename(column);
            if (found.Count > 1)
            {
                string positions = string.Join(" and ", found.Select(each => each.Position));
                var byPosition = mapping with { Header = column.Position };
                problems.Add($"{place}: {mapping}: columns {positions} have that header. Choose, as in {byPosition}.");
            }
            else if (before.IsMapped && before.Name != after.Name)
            {
                problems.Add($"{place}: {mapping}: that column is already read as {before.Name}. Keep one of the two.");
            }
            else
            {
                // Under the same name, a later entry may correct the unit or the sign, as messages advise.
                renamed[column.Index] = after;
            }

            if (UnitsDiffer(column.Unit, after.Unit))
            {
                warnings.Add(
                    $"{place}: {column.Name}: the table gives it in {column.Unit}, but it is read as {mapping} says."
                );
            }
        }

        headersSeen.AddRange(columns.Where(column => !column.IsBlank).Select(column => column.Name));
        InputException.ThrowIfAny(problems);
        return renamed;
    }

    /// <summary>A misspelt header must not pass, or its column would silently set nothing.</summary>
    public void RequireAllUsed(string source)
    {
        var unused = mappings.FindAll(mapping => !used.Contains(mapping));
        InputException.ThrowIfAny(unused.Select(each => $"{each}: {source} has no such column. {Advice(each)}"));
    }

    private static bool UnitsDiffer(string one, string other)
    {
        var first = Units.Find(one);
        var second = Units.Find(other);
        return first is not null && second is not null && Math.Abs((first.Factor / second.Factor) - 1) > 1e-9;
    }

    private string Advice(ColumnMapping mapping)
    {
        if (headersSeen.Count == 0)
        {
            return "It has no header, so give a column's position, counting from #1.";
        }

        if (mapping.Header.Length > 3 && Spelling.Nearest(mapping.Header, headersSeen) is { } near)
        {
            return $"Did you mean \"{near}\"?";
        }

        return $"Its headers are {HeaderText.List(headersSeen.Distinct(), MaxHeadersListed)}.";
    }
}

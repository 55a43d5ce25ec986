using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Sweeps;

/// <summary>A column of test results that the user has named, and what it measures.</summary>
internal sealed record MeasuredColumn(string Name, Dimension Dimension);

/// <summary>One column of a table of beams, and its place in the results.</summary>
/// <param name="Source">The column in the table.</param>
/// <param name="Result">The column in the results.</param>
/// <param name="Key">The key that it sets, or null.</param>
/// <param name="IsMeasured">Whether it holds test results.</param>
internal sealed record BeamColumn(TableColumn Source, SweepColumn Result, CaseKey? Key = null, bool IsMeasured = false)
{
    /// <summary>Whether its cells are numbers that are turned into N, mm and MPa.</summary>
    public bool IsConverted => IsMeasured || Key?.Spec is NumberKey;

    public bool PassesThrough => Key is null && !IsMeasured;

    public ColumnUse Use
    {
        get
        {
            string otherUse = IsMeasured ? ColumnUse.Test : ColumnUse.Passed;
            return new(Source.Written, Result.Name, Key is null ? otherUse : ColumnUse.Key);
        }
    }
}

/// <summary>Sorts a table's columns into those that set keys, those that hold test results, and the rest.</summary>
internal sealed class BeamColumns
{
    private const int NamesShown = 12;

    private readonly InputTable table;
    private readonly List<BeamColumn> columns = [];
    private readonly List<string> problems = [];
    private readonly HashSet<string> names;

    /// <param name="table">The table.</param>
    /// <param name="measured">The columns that should hold test results.</param>
    /// <param name="taken">The names and headers of the sweep's other columns.</param>
    /// <exception cref="InputException">
    /// A header is faulty, a test's column is missing, or no column sets a key.
    /// </exception>
    public BeamColumns(InputTable table, IReadOnlyList<MeasuredColumn> measured, IEnumerable<string> taken)
    {
        this.table = table;
        names = [.. taken];
        bool[] isText = FindText();
        foreach (var source in table.Columns)
        {
            var column = Sort(source, measured, isText[source.Index]);
            if (column.IsConverted && source.Unit.Length > 0)
            {
                RefuseWrongUnit(source, column.Result.Dimension, column.Key?.Name ?? source.Name);
            }

            columns.Add(column);
        }

        foreach (var test in measured.Where(test => Measured(test.Name) is null))
        {
            RefuseMissing(test);
        }

        if (problems.Count == 0 && columns.TrueForAll(column => column.Key?.Key is null or "title"))
        {
            problems.Add(
                $"{table.HeaderPlace}: no column is headed by a case key, such as plate.thickness or "
                    + $"\"plate.modulus (GPa)\". {HowToMap(columns.FindAll(column => column.PassesThrough))}"
            );
        }

        InputException.ThrowIfAny(problems);
    }

    public IReadOnlyList<BeamColumn> All => columns;

    /// <summary>The column of test results with this name, or null.</summary>
    public BeamColumn? Measured(string name) =>
        columns.Find(column => column.IsMeasured && BeamHeaders.IsNamed(column.Source, name));

    /// <summary>
    /// A warning about columns that look like properties of the beam and yet change nothing, or null.
    /// </summary>
    public string? IdleWarning()
    {
        var idle = columns.FindAll(LooksLikeProperty);
        if (idle.Count == 0)
        {
            return null;
        }

        string listed = string.Join(", ", idle.Take(NamesShown).Select(column => column.Source.Written));
        string more = idle.Count > NamesShown ? Invariant($" and {idle.Count - NamesShown} more") : "";
        return $"{table.HeaderPlace}: these columns of numbers set no key, so they pass through and change no result: "
            + $"{listed}{more}. {HowToMap(idle)}";
    }

    // A column that the user has renamed was not overlooked.
    private static bool LooksLikeProperty(BeamColumn column) =>
        column is { PassesThrough: true, Result.IsText: false, Source.IsMapped: false }
        && (Units.Find(column.Source.Unit) is not null || BeamHeaders.Guess(column.Source) is not null);

    private string HowToMap(List<BeamColumn> candidates)
    {
        HashSet<string?> keys = [.. columns.Select(column => column.Key?.Key)];
        List<string> options = [];
        bool lacksUnit = false;
        foreach (var column in candidates)
        {
            if (BeamHeaders.Guess(column.Source) is { } key && keys.Add(key.Key))
            {
                options.Add(column.Source.Option(key.Key));
                lacksUnit |= column.Source.Unit.Length == 0;
            }
        }

        if (options.Count > 0)
        {
            string units = lacksUnit ? "Put any unit but mm and MPa in brackets after its key. " : "";
            return $"{units}If the symbols have their usual meanings, add {string.Join(' ', options)}";
        }

        var example = candidates.Find(column => !column.Result.IsText)?.Source ?? table.Columns[0];
        return $"To read a column as a key, add an option such as {example.Option("KEY")}";
    }

    private BeamColumn Sort(TableColumn source, IReadOnlyList<MeasuredColumn> measured, bool isText)
    {
        if (BeamHeaders.KeyOf(source.Name) is { } key)
        {
            if (columns.Exists(other => other.Key?.Key == key.Key))
            {
                Refuse(source, $"two columns have this key. Keep one of the two, or add {PassOption(source)}");
            }

            var role = key.Spec is NumberKey ? ColumnRole.Parameter : ColumnRole.Plain;
            return new(source, new(key.Name, key.Dimension, role) { IsText = key.Spec is not NumberKey }, key);
        }

        if (measured.FirstOrDefault(test => BeamHeaders.IsNamed(source, test.Name)) is { } test)
        {
            return new(source, WithFreeName(new(source.Name, test.Dimension)), IsMeasured: true);
        }

        // A misspelt key must not pass through, or every row would be run with the case's own value.
        if (BeamHeaders.LooksLikeKey(source.Name))
        {
            Refuse(
                source,
                $"{CaseSchema.Schema.Unknown(source.Name)} Put any unit in brackets. To read the column as a key, add "
                    + $"{source.Option("KEY")}; to pass it through, add {PassOption(source)}"
            );
        }

        return new(source, WithFreeName(new(source.Header) { IsText = isText }));
    }

    private static bool HasLeadingZero(string text) => text.Length > 1 && text[0] == '0' && char.IsAsciiDigit(text[1]);

    private static string PassOption(TableColumn source) => source.Option(Invariant($"note {source.Index + 1}"));

    private SweepColumn WithFreeName(SweepColumn column)
    {
        while (names.Contains(column.Name) || names.Contains(column.Header))
        {
            column = column with { Name = "table." + column.Name };
        }

        names.Add(column.Name);
        names.Add(column.Header);
        return column;
    }

    // Labels such as 007 are text, although they could be read as numbers.
    private bool[] FindText()
    {
        var isText = new bool[table.Columns.Count];
        foreach (var row in table.Rows)
        {
            foreach (var column in table.Columns)
            {
                if (!isText[column.Index] && row[column.Index] is not "")
                {
                    bool leadingZero = row[column.Index] is string text && HasLeadingZero(text);
                    isText[column.Index] = leadingZero || table.TryNumber(row, column, null, out _) is not null;
                }
            }
        }

        return isText;
    }

    private void RefuseWrongUnit(TableColumn source, Dimension dimension, string name)
    {
        if (Units.Mismatch(source.Unit, Units.Find(source.Unit), dimension) is { } mismatch)
        {
            Refuse(source, $"{mismatch} If the header is wrong, add {source.Option($"{name} (UNIT)")}");
        }
    }

    private void RefuseMissing(MeasuredColumn test)
    {
        string? near = Spelling.Nearest(test.Name, table.Columns.Select(column => column.Name));
        string remedy =
            near is not null && near != test.Name
                ? $"Did you mean \"{near}\"?"
                : $"Name one, or give it that name with --column \"HEADER={test.Name} (UNIT)\".";
        problems.Add($"--test: {table.Source} has no column of test results named \"{test.Name}\". {remedy}");
    }

    private void Refuse(TableColumn source, string why) => problems.Add($"{table.HeaderPlace}: {source.Name}: {why}");
}

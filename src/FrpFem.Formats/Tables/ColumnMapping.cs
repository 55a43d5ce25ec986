using System.Globalization;
using System.Text;

namespace FrpFem.Formats.Tables;

/// <summary>One HEADER=NAME: the column that a file heads one way, read as if it were headed another.</summary>
internal sealed record ColumnMapping(string Header, string Name, bool Negated)
{
    // d and D may be two columns, so a looser spelling counts only where no stricter one fits.
    private static readonly Func<string, string>[] Spellings =
    [
        text => text,
        text => text.ToLowerInvariant(),
        LettersAndDigits,
    ];

    /// <summary>The column's index from 0, if the header is a position such as #3.</summary>
    private int? Index
    {
        get
        {
            if (!Header.StartsWith('#'))
            {
                return null;
            }

            bool isNumber = int.TryParse(Header[1..], NumberStyles.None, null, out int position);
            return isNumber ? position - 1 : null;
        }
    }

    public static ColumnMapping Parse(string text) =>
        TryParse(text) ?? throw new InputException($"--column: {Malformed(text)}");

    public static ColumnMapping? TryParse(string text)
    {
        // A header may hold an equals sign of its own, as COMSOL's do.
        text = Unquote(text);
        int equals = text.LastIndexOf('=');
        if (equals < 0)
        {
            return null;
        }

        string header = HeaderText.Tidy(Unquote(text[..equals]));
        string name = HeaderText.Tidy(Unquote(text[(equals + 1)..]));
        bool negated = name.StartsWith('-') || name.StartsWith('−');
        name = negated ? name[1..].TrimStart() : name;
        return header.Length > 0 && name.Length > 0 ? new(header, name, negated) : null;
    }

    public static string Malformed(string text) =>
        $"\"{HeaderText.Shorten(text)}\" is not HEADER=NAME. "
        + "Write it like \"E_f=plate.modulus (GPa)\" or \"#3=shear\".";

    /// <summary>Whether this names a header cell, in any spelling.</summary>
    public bool Names(string cell) => Index is null && Array.Exists(Spellings, spell => Fits(cell, spell));

    /// <summary>The columns that this names. There should be just one.</summary>
    public List<TableColumn> Find(IReadOnlyList<TableColumn> columns)
    {
        if (Index is { } index)
        {
            return [.. columns.Where(column => column.Index == index)];
        }

        foreach (var spell in Spellings)
        {
            var found = columns.Where(column => column.AllHeaders.Any(label => Fits(label, spell))).ToList();
            if (found.Count > 0)
            {
                return found;
            }
        }

        return [];
    }

    /// <summary>The column under its new name. It keeps its unit unless the name gives one.</summary>
    public TableColumn Rename(TableColumn column)
    {
        var renamed = HeaderText.Read(Name);
        if (renamed.Unit.Length == 0)
        {
            renamed = renamed.WithUnit(column.Unit.Length > 0 ? column.Unit : HeaderText.SuffixUnit(column.Name));
        }

        return column with
        {
            Header = renamed.Text,
            Name = renamed.Name,
            Unit = renamed.Unit,
            IsMapped = true,
            IsNegated = Negated,
        };
    }

    public override string ToString() => $"--column \"{Header}={(Negated ? "-" : "")}{Name}\"";

    private static string Unquote(string text)
    {
        text = text.Trim();
        bool quoted = text.Length >= 2 && "\"'“".Contains(text[0]) && "\"'”".Contains(text[^1]);
        return quoted && !text[1..^1].Contains(text[0]) ? text[1..^1] : text;
    }

    // A subscript is lost when a workbook is read, so E_f and Ef must meet. The prime of f′c is kept.
    private static string LettersAndDigits(string text)
    {
        var kept = new StringBuilder();
        foreach (char c in text.ToLowerInvariant())
        {
            if (char.IsLetter(c))
            {
                kept.Append(c == 'µ' ? 'μ' : c);
            }
            else if (char.IsNumber(c))
            {
                kept.Append(char.GetNumericValue(c).ToString(CultureInfo.InvariantCulture));
            }
            else if (c is '\'' or '′' or '’')
            {
                kept.Append('\'');
            }
        }

        return kept.ToString();
    }

    private bool Fits(string label, Func<string, string> spell)
    {
        string wanted = spell(Header);
        return wanted.Length > 0 && (spell(label) == wanted || spell(HeaderText.Read(label).Name) == wanted);
    }
}

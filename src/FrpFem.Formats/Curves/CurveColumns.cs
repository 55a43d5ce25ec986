using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Decides what each column of one of a curve's tables holds.</summary>
internal sealed class CurveColumns
{
    private const int MaxHeadersListed = 12;

    private static readonly CurveRole[] WithoutHeader = [CurveRole.Distance, CurveRole.Shear, CurveRole.Peel];

    private readonly InputTable table;
    private readonly Dictionary<TableColumn, CurveRole> roles = [];

    public CurveColumns(InputTable table)
    {
        this.table = table;
        All = [.. table.Columns.Select(WithSuffixUnit)];
        foreach (var column in All)
        {
            if (CurveNames.Find(column.Name) is { } role)
            {
                roles[column] = role;
            }
        }

        // Among more columns than these, the second is as likely to be y as the shear.
        bool canGuess = !table.HasHeader && All.Count <= WithoutHeader.Length;
        foreach (var column in All.Where(column => canGuess && !column.IsMapped))
        {
            if (!roles.ContainsValue(WithoutHeader[column.Index]))
            {
                roles[column] = WithoutHeader[column.Index];
            }
        }
    }

    public InputTable Table => table;

    public List<TableColumn> All { get; }

    /// <summary>The columns that could give x. Where the user has named any, those alone.</summary>
    public List<TableColumn> XColumns
    {
        get
        {
            var found = With(CurveNames.IsX);
            return found.Exists(column => column.IsMapped) ? found.FindAll(column => column.IsMapped) : found;
        }
    }

    public List<TableColumn> ValueColumns => With(CurveNames.IsValue);

    public CurveRole RoleOf(TableColumn column) => roles[column];

    public TableColumn? Find(CurveRole role) => With(each => each == role).FirstOrDefault();

    /// <summary>Whether a user might have expected this column to be read.</summary>
    public bool IsWorthMention(TableColumn column) =>
        roles.TryGetValue(column, out var role) ? role.IsValue() : !column.IsBlank || !table.HasHeader;

    /// <summary>Why the table holds no curve, with the options that could make it one.</summary>
    public string Refusal()
    {
        var options = CurveAdvice.Options(All.FindAll(CouldBeNamed), XColumns.Count == 0, ValueColumns.Count == 0);
        string has = table.HasHeader
            ? $"The table has {HeaderText.List(All.Select(column => column.Header), MaxHeadersListed)}."
            : Invariant($"The table has no header to say what its {All.Count} columns hold.");
        string remedy = options.Count > 0 ? $" Say which is which, as in {string.Join(' ', options)}." : "";
        return $"{table.HeaderPlace}: a curve needs a column x, and one or more of shear, peel, plate_stress and "
            + $"plate_strain. {has}{remedy}";
    }

    private static TableColumn WithSuffixUnit(TableColumn column) =>
        column.Unit.Length > 0 ? column : column with { Unit = CurveNames.SuffixUnit(column.Name) };

    private bool CouldBeNamed(TableColumn column)
    {
        if (roles.TryGetValue(column, out var role))
        {
            // A column Y is the curve itself where there is nothing else.
            return role == CurveRole.Height && All.Count == 2;
        }

        return IsWorthMention(column) && table.Rows.Any(row => NumberStyle.IsNumber(row[column.Index]));
    }

    private List<TableColumn> With(Func<CurveRole, bool> wanted) =>
        All.FindAll(column => roles.TryGetValue(column, out var role) && wanted(role));
}

using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Reads one trace for each quantity from the tables of a curve's file.</summary>
internal sealed class CurveReader(CurveListing listing, Plate plate, double? origin, List<string> warnings)
{
    private const int MaxHeadersListed = 6;

    private readonly CurveCells cells = new(listing, plate);

    /// <exception cref="InputException">The file holds no curve, or a cell is faulty.</exception>
    public List<Trace> Read()
    {
        var tables = listing.Tables.ConvertAll(table => new CurveColumns(table));
        List<Source> candidates = [];
        foreach (var columns in tables.Where(columns => columns.XColumns.Count > 0))
        {
            candidates.AddRange(columns.ValueColumns.Select(value => new Source(columns, XFor(columns, value), value)));
        }

        if (candidates.Count == 0)
        {
            throw new InputException(tables[0].Refusal());
        }

        List<Source> chosen = [.. candidates.GroupBy(source => source.Role).SelectMany(Choose)];
        WarnOfColumns(tables, chosen);
        var parts = chosen.ConvertAll(source => cells.Read(source.Columns, source.X, source.Value));
        foreach (var empty in parts.Where(part => part.Points.Count == 0))
        {
            warnings.Add($"{listing.Source}: {empty.YColumn.Name}: holds no numbers, so it is left out.");
        }

        parts.RemoveAll(part => part.Points.Count == 0);
        if (parts.Count == 0)
        {
            throw new InputException(
                $"{tables[0].Table.HeaderPlace}: the table has distances, but no stresses. If its header does not line "
                    + "up with its columns, name them by position, as in --column \"#1=x\" --column \"#2=shear\"."
            );
        }

        return [.. parts.GroupBy(part => part.Role).Select(new RepeatedPoints(warnings).Join)];
    }

    // Each page repeats its header, so one quantity may come from several tables.
    private static List<Source> Choose(IEnumerable<Source> sameRole)
    {
        int best = sameRole.Max(source => source.Rank);
        List<Source> chosen = [.. sameRole.Where(source => source.Rank == best)];
        var first = chosen[0];
        foreach (var other in chosen.Skip(1))
        {
            if (other.Columns == first.Columns || other.Value.Written != first.Value.Written)
            {
                string name = first.Role.Name();
                throw new InputException(
                    $"{other.Columns.Table.HeaderPlace}: both \"{first.Value.Written}\" and \"{other.Value.Written}\" "
                        + $"give {name}. Keep one of the two, as in {first.Value.Option(name)}."
                );
            }
        }

        return chosen;
    }

    private TableColumn XFor(CurveColumns columns, TableColumn value)
    {
        var candidates = columns.XColumns;
        TableColumn? LeftOf(TableColumn column) => candidates.Find(x => x.Index == column.Index - 1);

        bool comeInPairs = columns.ValueColumns.Count > 1 && columns.ValueColumns.All(each => LeftOf(each) is not null);
        if (comeInPairs)
        {
            return LeftOf(value)!;
        }

        // With an origin, the model's coordinate is meant before the distance along a path.
        var preferred = origin is null ? CurveRole.Distance : CurveRole.Coordinate;
        var best = candidates
            .OrderByDescending(column => candidates.Count == 1 || ReachesOrigin(columns.Table, column))
            .ThenByDescending(column => column.Name is "x" or "X")
            .ThenByDescending(column => columns.RoleOf(column) == preferred)
            .First();

        // Of several columns with that name, a quantity's own stands to its left.
        return candidates.FindLast(column => column.Name == best.Name && column.Index < value.Index) ?? best;
    }

    private bool ReachesOrigin(InputTable table, TableColumn column)
    {
        List<double> x = [.. table.Rows.Select(row => cells.TryLength(table, row, column)).OfType<double>()];
        if (x.Count == 0)
        {
            return false;
        }

        double margin = (x.Max() - x.Min()) / 10;
        double plateEnd = origin ?? 0;
        return plateEnd >= x.Min() - margin && plateEnd <= x.Max() + margin;
    }

    private void WarnOfColumns(List<CurveColumns> tables, List<Source> chosen)
    {
        List<TableColumn> used = [.. chosen.Select(source => source.X), .. chosen.Select(source => source.Value)];
        List<TableColumn> unused = [];
        foreach (var columns in tables)
        {
            warnings.AddRange(columns.Table.Warnings(columns.All.Intersect(used)));
            unused.AddRange(columns.All.Except(used).Where(columns.IsWorthMention));
            WarnIfNotOneLine(columns);
        }

        var first = chosen[0];
        var table = first.Columns.Table;
        string read = "x, " + string.Join(", ", chosen.Select(source => source.Role.Name()).Distinct());
        if (!table.HasHeader && !chosen.TrueForAll(source => source.Value.IsMapped))
        {
            warnings.Add(
                $"{table.HeaderPlace}: the columns read are {read}, since the table has no header. "
                    + "If they hold something else, say so as in --column \"#2=peel\"."
            );
        }
        else if (table.HasHeader && unused.Count > 0)
        {
            string names = HeaderText.List(unused.Select(column => column.Header).Distinct(), MaxHeadersListed);
            warnings.Add($"{table.HeaderPlace}: the columns read are {read}; not used: {names}.");
        }

        var other = first.Columns.XColumns.Except(used).FirstOrDefault(column => column.Name != first.X.Name);
        if (other is not null)
        {
            warnings.Add(
                $"{table.HeaderPlace}: x is read from \"{first.X.Written}\". For \"{other.Written}\", give "
                    + $"{other.Option("x")} and its value at the plate's end with --curve-origin."
            );
        }
    }

    private void WarnIfNotOneLine(CurveColumns columns)
    {
        var height = columns.Find(CurveRole.Height);
        var x = columns.XColumns.FirstOrDefault();
        if (height is null || x is null)
        {
            return;
        }

        var stations = columns.Table.Rows.GroupBy(row => row.Text(x.Index), row => row.Text(height.Index));
        if (stations.Any(heights => heights.Distinct().Count() > 1))
        {
            warnings.Add(
                $"{columns.Table.HeaderPlace}: {height.Name}: points at one x lie at several heights. "
                    + "Export one line, along the adhesive's mid-plane."
            );
        }
    }

    /// <summary>A column of values, and the column of x that goes with it.</summary>
    private sealed record Source(CurveColumns Columns, TableColumn X, TableColumn Value)
    {
        public CurveRole Role => Columns.RoleOf(Value);

        /// <summary>The user's name beats a listed one, and that beats one recognised by a part.</summary>
        public int Rank
        {
            get
            {
                int listed = CurveNames.Listed(Value.Name) is null ? 0 : 1;
                return Value.IsMapped ? 2 + listed : listed;
            }
        }
    }
}

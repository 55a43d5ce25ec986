using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Reads one trace for each quantity from the tables of a curve's file.</summary>
internal sealed class CurveReader(CurveListing listing, Plate plate, double? origin, List<string> warnings)
{
    private const int MaxHeadersListed = 6;

    /// <exception cref="InputException">The file holds no curve, or a cell is faulty.</exception>
    public List<Trace> Read()
    {
        List<CurveColumns> tables = [.. listing.Tables.Select(table => new CurveColumns(table))];
        List<Source> candidates =
        [
            .. tables
                .Where(columns => columns.XColumns.Count > 0)
                .SelectMany(columns =>
                    columns.ValueColumns.Select(value => new Source(columns, XFor(columns, value), value))
                ),
        ];
        if (candidates.Count == 0)
        {
            throw new InputException(tables[0].Refusal());
        }

        List<Source> chosen = [.. candidates.GroupBy(source => source.Role).SelectMany(Choose)];
        WarnOfColumns(tables, chosen);
        var cells = new CurveCells(listing, plate);
        List<Trace> parts = [.. chosen.Select(source => cells.Read(source.Columns, source.X, source.Value))];
        List<Trace> traces = [.. parts.Where(part => part.Points.Count > 0).GroupBy(part => part.Role).Select(Join)];
        return traces.Count > 0
            ? traces
            : throw new InputException($"{listing.Source}: the table has distances, but no stresses.");
    }

    // The user's name beats a listed one, and that beats one recognised by a part. Each page repeats its header.
    private static IEnumerable<Source> Choose(IEnumerable<Source> sameRole)
    {
        static int Rank(Source source) =>
            (source.Value.IsMapped ? 2 : 0) + (CurveNames.Listed(source.Value.Name) is null ? 0 : 1);

        int best = sameRole.Max(Rank);
        List<Source> chosen = [.. sameRole.Where(source => Rank(source) == best)];
        var first = chosen[0];
        var rival = chosen
            .Skip(1)
            .FirstOrDefault(other => other.Columns == first.Columns || other.Value.Written != first.Value.Written);
        if (rival is null)
        {
            return chosen;
        }

        string name = first.Role.Name();
        string option =
            first.Value.Written == rival.Value.Written
                ? $"--column \"{first.Value.Position}={name}\""
                : first.Value.Option(name);
        throw new InputException(
            $"{rival.Columns.Table.HeaderPlace}: both \"{first.Value.Written}\" and \"{rival.Value.Written}\" give "
                + $"{name}. Keep one of the two, as in {option}."
        );
    }

    private TableColumn XFor(CurveColumns columns, TableColumn value)
    {
        // With an origin, the model's coordinate is meant before the distance along a path.
        var preferred = origin is null ? CurveRole.Distance : CurveRole.Coordinate;
        var candidates = columns.XColumns;
        var best = candidates
            .OrderByDescending(column => candidates.Count == 1 || ReachesOrigin(columns.Table, column))
            .ThenByDescending(column => column.Name is "x" or "X")
            .ThenByDescending(column => columns.RoleOf(column) == preferred)
            .First();

        // Where each quantity has an x of its own, that stands to its left.
        return candidates.FindLast(column => column.Name == best.Name && column.Index < value.Index) ?? best;
    }

    private bool ReachesOrigin(InputTable table, TableColumn column)
    {
        var cells = new CurveCells(listing, plate);
        List<double> x = [.. table.Rows.Select(row => cells.TryLength(table, row, column)).OfType<double>()];
        if (x.Count == 0)
        {
            return false;
        }

        double margin = (x.Max() - x.Min()) / 10;
        return (origin ?? 0) >= x.Min() - margin && (origin ?? 0) <= x.Max() + margin;
    }

    // Pages continue one another. A table that covers the same stretch again is another step, frame or region.
    private Trace Join(IEnumerable<Trace> parts)
    {
        var joined = parts.First();
        foreach (var part in parts.Skip(1))
        {
            bool overlaps = Math.Min(joined.End, part.End) > Math.Max(joined.Start, part.Start);
            if (overlaps)
            {
                warnings.Add(
                    $"{part.Points[0].Place}: {part.YColumn.Name} is listed again over the same stretch, and this later "
                        + "table is the one read."
                );
            }

            joined = overlaps ? part : joined with { Points = [.. joined.Points, .. part.Points] };
        }

        return joined;
    }

    private void WarnOfColumns(List<CurveColumns> tables, List<Source> chosen)
    {
        List<TableColumn> used = [.. chosen.SelectMany(source => new[] { source.X, source.Value })];
        List<TableColumn> unused = [];
        foreach (var columns in tables)
        {
            warnings.AddRange(columns.Table.Warnings(columns.Table.Columns.Intersect(used)));
            unused.AddRange(columns.Table.Columns.Except(used).Where(columns.IsWorthMention));
            WarnIfNotOneLine(columns);
        }

        var first = chosen[0];
        var table = first.Columns.Table;
        string read = string.Join(", ", chosen.Select(source => source.Role.Name()).Distinct().Prepend("x"));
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

        if (first.Columns.XColumns.Find(column => column.Name != first.X.Name) is { } other)
        {
            warnings.Add(
                $"{table.HeaderPlace}: x is read from \"{first.X.Written}\". For \"{other.Written}\", give "
                    + $"{other.Option("x")} and its value at the plate's end with --curve-origin."
            );
        }
    }

    // Values at one x are averaged, which is wrong for an export of a whole region.
    private void WarnIfNotOneLine(CurveColumns columns)
    {
        if (columns.Find(CurveRole.Height) is not { } height || columns.XColumns is not [var x, ..])
        {
            return;
        }

        var stations = columns.Table.Rows.GroupBy(row => row.Text(x.Index), row => row.Text(height.Index));
        if (stations.Any(heights => heights.Distinct().Count() > 1))
        {
            warnings.Add(
                $"{columns.Table.HeaderPlace}: {height.Name}: points at one x lie at several heights, and are averaged. "
                    + "Export one line, along the adhesive's mid-plane."
            );
        }
    }

    private sealed record Source(CurveColumns Columns, TableColumn X, TableColumn Value)
    {
        public CurveRole Role => Columns.RoleOf(Value);
    }
}

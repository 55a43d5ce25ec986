using FrpFem.ClosedForms;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Models;

/// <summary>Reads a profile along the plate from a table: x, and any of the shear, the peel and the plate's stress or strain.</summary>
internal sealed class CurveFile
{
    // Each column's standard name comes first. A table without a header has them in this order.
    private static readonly string[][] Names =
    [
        ["x", "distance", "position"],
        ["shear", "shear_stress", "tau", "τ", "s12", "sxy"],
        ["peel", "peel_stress", "normal_stress", "sigma", "σ", "s22", "syy"],
        ["plate_stress"],
        ["plate_strain", "strain"],
    ];

    private readonly InputTable table;
    private readonly Dictionary<string, TableColumn> columns = [];

    private CurveFile(InputTable table, Action<string> warn)
    {
        this.table = table;
        foreach (var column in table.Columns)
        {
            string? name = table.HasHeader ? Standard(column.Name) : Names.Take(3).ElementAtOrDefault(column.Index)?[0];
            if (name is not null && !columns.TryAdd(name, column))
            {
                throw new InputException(
                    $"{table.HeaderPlace}: both \"{columns[name].Header}\" and \"{column.Header}\" give {name}. Keep one of the two."
                );
            }
        }

        if (!columns.ContainsKey("x") || columns.Count < 2)
        {
            throw new InputException(
                $"{table.HeaderPlace}: a curve needs a column x, and one or more of shear, peel, plate_stress and plate_strain. The table has {Headers(table.Columns)}."
            );
        }

        List<TableColumn> unused = [.. table.Columns.Except(columns.Values)];
        table.Warnings(columns.Values).ToList().ForEach(warn);
        if (unused.Count > 0 || !table.HasHeader)
        {
            warn(
                $"{table.HeaderPlace}: the columns read are {string.Join(", ", columns.Keys)}{(table.HasHeader ? $"; not used: {Headers(unused)}." : ", since the table has no header.")}"
            );
        }
    }

    /// <exception cref="InputException">The table cannot be read, or holds no curve.</exception>
    public static TabulatedModel Load(string path, Plate plate, Action<string> warn)
    {
        var file = new CurveFile(InputTable.Load(path, name => Standard(name) is not null), warn);
        var (shear, peel) = (file.Read("shear", Dimension.Stress, 1), file.Read("peel", Dimension.Stress, 1));
        var plateStress = file.Read("plate_stress", Dimension.Stress, 1) ?? file.Strain(plate);
        List<string> notes = [];
        InputException.ThrowIfAny(
            (shear ?? peel ?? plateStress) is null ? [$"{path}: the table has distances, but no stresses."] : []
        );
        if (shear is null && plateStress is { X.Length: > 2 })
        {
            shear = Slope(plateStress, plate.Thickness);
            notes.Add(
                "its shear is the plate's thickness times the slope of its stress, midway between each pair of points."
            );
        }

        if (shear is not null && shear.Y.MaxBy(Math.Abs) < 0)
        {
            warn(
                $"{path}: the shear is negative. Here it is positive where it builds tension in the plate; change its sign if your program has it otherwise."
            );
        }

        if ((shear ?? peel) is { X: [> 0, ..] x })
        {
            notes.Add(
                Invariant(
                    $"it starts {x[0]:G4} mm from the cut-off and may miss the peak. It is scored only where it has points."
                )
            );
        }

        return new(Path.GetFileNameWithoutExtension(path), shear, peel, plateStress, notes);
    }

    private static string? Standard(string name) =>
        Names
            .FirstOrDefault(aliases => aliases.Contains(name.ToLowerInvariant().Replace(' ', '_').Replace('-', '_')))
            ?[0];

    private static string Headers(IEnumerable<TableColumn> columns) =>
        string.Join(", ", columns.Take(6).Select(column => $"\"{column.Header}\""))
        + (columns.Count() > 6 ? " and more" : "");

    // Malek's Eq. 1, between neighbouring gauges.
    private static Polyline Slope(Polyline stress, double thickness) =>
        new(
            [.. stress.X.Zip(stress.X.Skip(1), (a, b) => (a + b) / 2)],
            [
                .. Enumerable
                    .Range(1, stress.X.Length - 1)
                    .Select(i => thickness * (stress.Y[i] - stress.Y[i - 1]) / (stress.X[i] - stress.X[i - 1])),
            ]
        );

    private Polyline? Strain(Plate plate)
    {
        double scale = columns
            .GetValueOrDefault("plate_strain")
            ?.Unit.ToLowerInvariant()
            .Replace('µ', 'u')
            .Replace('μ', 'u') switch
        {
            null or "" or "mm/mm" or "in/in" => 1,
            "%" => 1e-2,
            "‰" or "mm/m" => 1e-3,
            "uε" or "ue" or "um/m" or "microstrain" => 1e-6,
            var other => throw new InputException(
                $"{table.HeaderPlace}: plate_strain: \"{other}\" is not a unit of strain. Use microstrain, % or none."
            ),
        };
        var stress = Read("plate_strain", null, scale * plate.Modulus);
        return stress is null || stress.Y.Max(Math.Abs) < 0.2 * plate.Modulus
            ? stress
            : throw new InputException(
                $"{table.HeaderPlace}: plate_strain: no plate stretches by 20%. Give the unit in the header, as in plate_strain (microstrain)."
            );
    }

    // An empty cell or NaN is a missing reading. Solvers list a node once for each element, so values at one x are averaged.
    private Polyline? Read(string name, Dimension? dimension, double scale)
    {
        if (!columns.TryGetValue(name, out var column) || !table.Rows.Any(HasReading))
        {
            return null;
        }

        List<(double X, double Y)> points = [];
        List<string?> problems = [];
        foreach (var row in table.Rows.Where(HasReading).TakeWhile(_ => problems.Count < 20))
        {
            points.Add((Cell(row, columns["x"], Dimension.Length), scale * Cell(row, column, dimension)));
        }

        InputException.ThrowIfAny(problems.OfType<string>());
        var stations = points.GroupBy(point => point.X, point => point.Y).OrderBy(station => station.Key).ToList();
        return stations.Count < 2
            ? throw new InputException($"{table.Source}: {column.Name}: a curve needs values at two distances or more.")
            : new([.. stations.Select(station => station.Key)], [.. stations.Select(station => station.Average())]);

        bool HasReading(TableRow row) => row[column.Index] is not ("" or "NaN" or "nan");

        double Cell(TableRow row, TableColumn of, Dimension? kind)
        {
            string? problem = table.TryNumber(row, of, kind, out double value)
                ?? (
                    Math.Abs(value) > 1e12 ? "the number is too large."
                    : value < 0 && of != column ? "runs from the plate's end into the plate, and cannot be negative."
                    : null
                );
            problems.AddRange(
                table.Misfit(row) is { } misfit ? [misfit]
                : problem is null ? []
                : [$"{table.PlaceOf(row)}: {of.Name}: {problem}"]
            );
            return value;
        }
    }
}

using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Reads a pair of columns as points in mm and MPa. A strain is read as the plate's stress.</summary>
internal sealed class CurveCells(CurveListing listing, Plate plate)
{
    private const double LargestNumber = 1e12;
    private const double LargestStrain = 0.2;

    /// <exception cref="InputException">Cells are faulty; the first twenty are named.</exception>
    public Trace Read(CurveColumns columns, TableColumn x, TableColumn y)
    {
        var table = columns.Table;
        var role = columns.RoleOf(y);
        var mask = columns.Find(CurveRole.Mask);
        RequireUnit(table, x, CurveRole.Distance, Dimension.Length);
        if (role != CurveRole.PlateStrain)
        {
            RequireUnit(table, y, role, Dimension.Stress);
        }

        List<CurvePoint> points = [];
        List<string> problems = [];
        foreach (var row in table.Rows.TakeWhile(_ => problems.Count < InputTable.MaxProblems))
        {
            bool isOutsideMesh = mask is not null && row[mask.Index] is "0" or 0.0;
            if (isOutsideMesh || CellText.IsMissing(row[y.Index]))
            {
                continue;
            }

            string? xProblem = TryQuantity(table, row, x, Dimension.Length, out double distance);
            string? yProblem =
                role == CurveRole.PlateStrain
                    ? TryStrain(table, row, y, out double stress)
                    : TryQuantity(table, row, y, Dimension.Stress, out stress);
            var place = table.PlaceOf(row);
            if (table.Misfit(row) is { } misfit)
            {
                problems.Add(misfit);
            }
            else if (xProblem is not null)
            {
                problems.Add($"{place}: {x.Name}: {xProblem}");
            }
            else if (yProblem is not null)
            {
                problems.Add($"{place}: {y.Name}: {yProblem}");
            }

            points.Add(new(place, distance, stress));
        }

        InputException.ThrowIfAny(problems);
        return new(role, x, y, points)
        {
            XFactor = Factor(x.Unit, Dimension.Length),
            YFactor = Factor(y.Unit, Dimension.Stress),
        };
    }

    public double? TryLength(InputTable table, TableRow row, TableColumn column) =>
        TryQuantity(table, row, column, Dimension.Length, out double length) is null ? length : null;

    private static void RequireUnit(InputTable table, TableColumn column, CurveRole role, Dimension dimension)
    {
        if (column.Unit.Length > 0 && Units.Mismatch(column.Unit, Units.Find(column.Unit), dimension) is { } mismatch)
        {
            string option = column.Option($"{role.Name()} ({Units.Base(dimension)})");
            throw new InputException(
                $"{table.HeaderPlace}: {column.Name}: {mismatch} To set the unit, add an option such as {option}."
            );
        }
    }

    private static double? StrainFactor(string unit) =>
        unit.ToLowerInvariant().Replace('µ', 'u').Replace('μ', 'u') switch
        {
            "" or "mm/mm" or "m/m" or "in/in" => 1,
            "%" => 1e-2,
            "‰" or "mm/m" => 1e-3,
            "uε" or "ue" or "um/m" or "ustrain" or "microstrain" => 1e-6,
            _ => null,
        };

    // A number with no unit of its own, and none in its header, has the one that the file states.
    private double Factor(string unit, Dimension dimension) =>
        (unit.Length > 0 ? Units.Find(unit) : listing.StatedUnit(dimension))?.Factor ?? 1;

    private string? TryQuantity(
        InputTable table,
        TableRow row,
        TableColumn column,
        Dimension dimension,
        out double value
    )
    {
        if (table.TryNumberAndUnit(row, column, out value, out string unit) is { } problem)
        {
            return problem;
        }

        if (unit.Length > 0 && Units.Mismatch(unit, Units.Find(unit), dimension) is { } mismatch)
        {
            return mismatch;
        }

        value *= Factor(unit, dimension);
        return Math.Abs(value) > LargestNumber ? "the number is too large." : null;
    }

    private string? TryStrain(InputTable table, TableRow row, TableColumn column, out double stress)
    {
        stress = double.NaN;
        if (table.TryNumberAndUnit(row, column, out double number, out string unit) is { } problem)
        {
            return problem;
        }

        if (StrainFactor(unit) is not { } factor)
        {
            return $"\"{unit}\" is not a unit of strain. Use microstrain, % or none.";
        }

        stress = number * factor * plate.Modulus;
        return Math.Abs(number * factor) < LargestStrain
            ? null
            : $"no plate stretches by 20%. Give the unit, as in {column.Option("plate_strain (microstrain)")}.";
    }
}

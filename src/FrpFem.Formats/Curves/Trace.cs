using FrpFem.ClosedForms;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>One point of a file: its x in mm, before any origin is taken off, and its stress in MPa.</summary>
internal sealed record CurvePoint(Place Place, double X, double Y);

/// <summary>One quantity against x, and the columns and units that it was read with.</summary>
internal sealed record Trace(CurveRole Role, TableColumn XColumn, TableColumn YColumn, IReadOnlyList<CurvePoint> Points)
{
    /// <summary>The mm in one of the file's units of x.</summary>
    public double XFactor { get; init; } = 1;

    /// <summary>The MPa in one of the file's units of stress.</summary>
    public double YFactor { get; init; } = 1;

    public double Start => Points.Min(point => point.X);

    public double End => Points.Max(point => point.X);

    /// <summary>The option that reads the values with the other sign, or in another unit, or both.</summary>
    public string Option(bool flip, string? unit = null)
    {
        string sign = flip != YColumn.IsNegated ? "-" : "";
        string given = unit ?? (YColumn.IsMapped ? YColumn.Unit : "");
        string bracket = given.Length > 0 ? $" ({given})" : "";
        return YColumn.Option(sign + Role.Name() + bracket);
    }
}

/// <summary>A trace, at rising distances from the plate's end.</summary>
internal sealed record MeasuredTrace(Trace Trace, Polyline Points)
{
    public CurveRole Role => Trace.Role;

    public double Start => Points.X[0];

    public double End => Points.X[^1];

    /// <summary>The same quantity by finite elements.</summary>
    public Polyline Solution(Profile fe) =>
        Role switch
        {
            CurveRole.Shear => new([.. fe.X], [.. fe.Shear]),
            CurveRole.Peel => new([.. fe.X], [.. fe.Peel]),
            _ => new([.. fe.X], [.. fe.PlateStress]),
        };
}

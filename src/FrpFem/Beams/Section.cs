namespace FrpFem.Beams;

/// <summary>
/// An uncracked section transformed to the host's material. The centroid's height runs up from the soffit.
/// </summary>
internal readonly record struct Section(double Area, double Centroid, double Inertia)
{
    /// <summary>Two sections acting as one, by the parallel-axis theorem.</summary>
    public static Section operator +(Section a, Section b)
    {
        double area = a.Area + b.Area;
        double gap = b.Centroid - a.Centroid;
        double centroid = a.Centroid + (gap * b.Area / area);
        double inertia = a.Inertia + b.Inertia + (gap * gap * a.Area * b.Area / area);
        return new(area, centroid, inertia);
    }

    public static Section Rectangle(double width, double bottom, double top) =>
        new(width * (top - bottom), (bottom + top) / 2, width * Math.Pow(top - bottom, 3) / 12);

    /// <summary>Host and bars, the bars as (n − 1)·As.</summary>
    public static Section Unplated(Outline outline, IEnumerable<Bar> bars, double concreteModulus)
    {
        var section = outline.Gross;
        foreach (var bar in bars)
        {
            double n = bar.Modulus / concreteModulus;
            section += new Section((n - 1) * bar.Area, outline.Depth - bar.Depth, 0);
        }

        return section;
    }

    public static Section Unplated(Beam beam) => Unplated(beam.Outline, beam.Bars, beam.Concrete.Modulus);

    /// <summary>With the plate at its true offset; the adhesive's area is left out.</summary>
    public static Section Plated(Beam beam)
    {
        double top = -beam.Adhesive.Thickness;
        double n = beam.Plate.Modulus / beam.Concrete.Modulus;
        return Unplated(beam) + Rectangle(n * beam.Plate.Width, top - beam.Plate.Thickness, top);
    }
}

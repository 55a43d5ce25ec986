namespace FrpFem.Beams;

/// <summary>The concrete's cross-section: a rectangle or a T. Heights run up from the soffit.</summary>
internal sealed record Outline(double Width, double Depth, Flange? Flange)
{
    public double WebHeight => Depth - (Flange?.Depth ?? 0);

    public Section Gross =>
        Flange is null
            ? Section.Rectangle(Width, 0, Depth)
            : Section.Rectangle(Width, 0, WebHeight) + Section.Rectangle(Flange.Width, WebHeight, Depth);

    public double WidthAt(double height) => Flange is not null && height > WebHeight ? Flange.Width : Width;

    /// <summary>Q: the first moment about the gross centroid of the concrete above a height.</summary>
    public double FirstMomentAbove(double height)
    {
        double centroid = Gross.Centroid,
            web = Math.Min(height, WebHeight),
            flange = height - web;
        return (Width * web * (centroid - (web / 2))) + (WidthAt(height) * flange * (centroid - web - (flange / 2)));
    }
}

/// <summary>An uncracked section transformed to concrete. The centroid's height runs up from the soffit.</summary>
internal readonly record struct Section(double Area, double Centroid, double Inertia)
{
    public static Section operator +(Section a, Section b)
    {
        double area = a.Area + b.Area,
            gap = b.Centroid - a.Centroid;
        return new(
            area,
            a.Centroid + (gap * b.Area / area),
            a.Inertia + b.Inertia + (gap * gap * a.Area * b.Area / area)
        );
    }

    public static Section Rectangle(double width, double bottom, double top) =>
        new(width * (top - bottom), (bottom + top) / 2, width * Math.Pow(top - bottom, 3) / 12);

    /// <summary>Concrete and bars, the bars as (n − 1)·As.</summary>
    public static Section Unplated(Outline outline, IEnumerable<Bar> bars, double concreteModulus) =>
        bars.Aggregate(outline.Gross, (section, bar) =>
            section + new Section(((bar.Modulus / concreteModulus) - 1) * bar.Area, outline.Depth - bar.Depth, 0)
        );

    public static Section Unplated(Beam beam) => Unplated(beam.Outline, beam.Bars, beam.Concrete.Modulus);

    /// <summary>With the plate at its true offset; the adhesive's area is left out.</summary>
    public static Section Plated(Beam beam)
    {
        double top = -beam.Adhesive.Thickness,
            n = beam.Plate.Modulus / beam.Concrete.Modulus;
        return Unplated(beam) + Rectangle(n * beam.Plate.Width, top - beam.Plate.Thickness, top);
    }
}

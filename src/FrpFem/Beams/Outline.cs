namespace FrpFem.Beams;

/// <summary>The host's cross-section: a rectangle, a T or an I. Heights run up from the soffit.</summary>
internal sealed record Outline(double Width, double Depth, Flange? Flange)
{
    public Flange? BottomFlange { get; init; }

    /// <summary>The height of the web's lower edge: zero, or the top of the bottom flange.</summary>
    public double WebBottom => BottomFlange?.Depth ?? 0;

    /// <summary>The height of the web's upper edge: the full depth, or the underside of the top flange.</summary>
    public double WebHeight => Depth - (Flange?.Depth ?? 0);

    public double SoffitWidth => BottomFlange?.Width ?? Width;

    public Section Gross
    {
        get
        {
            var section = Section.Rectangle(Width, WebBottom, WebHeight);
            if (Flange is not null)
            {
                section += Section.Rectangle(Flange.Width, WebHeight, Depth);
            }

            if (BottomFlange is not null)
            {
                section += Section.Rectangle(BottomFlange.Width, 0, WebBottom);
            }

            return section;
        }
    }

    public double WidthAt(double height)
    {
        if (Flange is not null && height > WebHeight)
        {
            return Flange.Width;
        }

        return height < WebBottom ? SoffitWidth : Width;
    }

    /// <summary>Q: the first moment about the gross centroid of the host above a height.</summary>
    public double FirstMomentAbove(double height)
    {
        double centroid = Gross.Centroid;

        // The whole section has no first moment, so the part above has the opposite of the part below.
        double PartBelow(double width, double bottom, double top)
        {
            double thickness = Math.Clamp(height, bottom, top) - bottom;
            return width * thickness * (centroid - bottom - (thickness / 2));
        }

        return PartBelow(SoffitWidth, 0, WebBottom)
            + PartBelow(Width, WebBottom, WebHeight)
            + PartBelow(Flange?.Width ?? Width, WebHeight, Depth);
    }
}

using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>The elastic, cracked section before it is plated, transformed to concrete.</summary>
/// <param name="NeutralAxis">Its depth below the top face.</param>
/// <param name="ToSoffit">ȳ: from the neutral axis to the soffit.</param>
/// <param name="Inertia">Its second moment of area.</param>
/// <param name="Modulus">Ec.</param>
internal sealed record CrackedSection(double NeutralAxis, double ToSoffit, double Inertia, double Modulus)
{
    public static CrackedSection Of(ReinforcedSection section, double Ec)
    {
        // The cracks reach up to the centroid of what they leave.
        double h = section.Outline.Depth;
        double CentroidAboveCracks(double depth) => Transformed(section, Ec, depth).Centroid - (h - depth);
        double x = Roots.Rising(CentroidAboveCracks, 1e-9 * h, h);
        return new CrackedSection(x, h - x, Transformed(section, Ec, x).Inertia, Ec);
    }

    public double Strain(double moment, double depth) => moment * (depth - NeutralAxis) / (Inertia * Modulus);

    /// <summary>εpo.</summary>
    public double SoffitStrain(double moment) => Strain(moment, NeutralAxis + ToSoffit);

    /// <summary>The bars, and the concrete above a depth.</summary>
    private static Section Transformed(ReinforcedSection section, double Ec, double depth)
    {
        var transformed = section.ConcreteAbove(depth);
        foreach (var bars in section.Bars)
        {
            double n = bars.Modulus / Ec;
            bool displacesConcrete = bars.Depth < depth;
            double area = (displacesConcrete ? n - 1 : n) * bars.Area;
            transformed += new Section(area, section.Outline.Depth - bars.Depth, 0);
        }

        return transformed;
    }
}

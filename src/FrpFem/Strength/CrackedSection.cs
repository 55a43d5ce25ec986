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
        double h = section.Outline.Depth;
        double x = Roots.Rising(trial => Transformed(trial).Centroid - (h - trial), 1e-9 * h, h);
        return new(x, h - x, Transformed(x).Inertia, Ec);

        Section Transformed(double depth)
        {
            var concrete = Section.Rectangle(section.Outline.Width, h - depth, h);
            if (section.Outline.Flange is { } flange)
            {
                concrete += Section.Rectangle(
                    flange.Width - section.Outline.Width,
                    h - Math.Min(depth, flange.Depth),
                    h
                );
            }

            return section.Bars.Aggregate(concrete, (sum, bars) =>
                sum + new Section(((bars.Modulus / Ec) - (bars.Depth < depth ? 1 : 0)) * bars.Area, h - bars.Depth, 0)
            );
        }
    }

    public double Strain(double moment, double depth) => moment * (depth - NeutralAxis) / (Inertia * Modulus);

    /// <summary>εpo.</summary>
    public double SoffitStrain(double moment) => Strain(moment, NeutralAxis + ToSoffit);
}

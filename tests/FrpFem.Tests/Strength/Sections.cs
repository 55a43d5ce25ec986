using FrpFem.Beams;
using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

/// <summary>Sections and plates for the strength tests.</summary>
internal static class Sections
{
    public static double Between(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    /// <summary>From very lightly to heavily reinforced; one in four has no top bars.</summary>
    public static ReinforcedSection Rectangle(this Random random)
    {
        double b = random.Between(120, 600),
            h = random.Between(200, 1200),
            d = h * random.Between(0.78, 0.94);
        SteelLayer tension = new(
            b * d * random.Between(0.002, 0.05),
            d,
            random.Between(190e3, 210e3),
            random.Between(250, 550)
        );
        SteelLayer top = new(
            tension.Area * random.Between(0.1, 0.6),
            h * random.Between(0.03, 0.16),
            200e3,
            random.Between(250, 550)
        );
        return new(new(b, h, null), random.Next(4) == 0 ? [tension] : [tension, top]);
    }

    public static SoffitPlate Plate(this Random random, Outline outline, bool steel = false)
    {
        double width = outline.Width * random.Between(0.4, 1),
            thickness = outline.Depth * random.Between(0.0005, 0.04);
        return steel
            ? new(thickness, width, 200e3, random.Between(235, 700), Yields: true)
            : new(thickness, width, random.Between(15e3, 600e3), random.Between(200, 3000));
    }

    /// <summary>300 × 500 with 1500 mm² of 400 MPa bars at 450.</summary>
    public static ReinforcedSection Plain(double area = 1500, Flange? flange = null) =>
        new(new(300, 500, flange), [new(area, 450, 200e3, 400)]);

    /// <summary>Runs design --json on an example, with keys overridden.</summary>
    public static Ran Design(string example, params string[] settings) =>
        Ran.Frpfem([
            "design",
            Repo.Example(example),
            "--json",
            .. settings.SelectMany(setting => new[] { "--set", setting }),
        ]);
}

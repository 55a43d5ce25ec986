using FrpFem.Beams;
using FrpFem.Formats;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Strength;
using FrpFem.Strength;
using FrpFem.Studies;

namespace FrpFem.Tests.Strength;

/// <summary>Sections and plates for the strength tests.</summary>
internal static class Sections
{
    /// <summary>2 × 200 mm of carbon.</summary>
    public static readonly SoffitPlate Carbon = new(Thickness: 2, Width: 200, Modulus: 150e3, Strength: 2500);

    public static double Between(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    /// <summary>From very lightly to heavily reinforced; one in four has no top bars.</summary>
    public static ReinforcedSection Rectangle(this Random random)
    {
        double b = random.Between(120, 600);
        double h = random.Between(200, 1200);
        double d = h * random.Between(0.78, 0.94);
        double area = b * d * random.Between(0.002, 0.05);
        var tension = new SteelLayer(area, d, random.Between(190e3, 210e3), random.Between(250, 550));

        double topArea = area * random.Between(0.1, 0.6);
        var top = new SteelLayer(topArea, h * random.Between(0.03, 0.16), 200e3, random.Between(250, 550));
        return new(new(b, h, null), random.Next(4) == 0 ? [tension] : [tension, top]);
    }

    public static SoffitPlate Plate(this Random random, Outline outline, bool steel = false)
    {
        double width = outline.Width * random.Between(0.4, 1);
        double thickness = outline.Depth * random.Between(0.0005, 0.04);
        return steel
            ? new(thickness, width, 200e3, random.Between(235, 700), Yields: true)
            : new(thickness, width, random.Between(15e3, 600e3), random.Between(200, 3000));
    }

    /// <summary>300 × 500 with 1500 mm² of 400 MPa bars at 450.</summary>
    public static ReinforcedSection Plain(double area = 1500, Flange? flange = null) =>
        new(new(300, 500, flange), [new(area, 450, 200e3, 400)]);

    /// <summary>A plated section with no loads, whose diagrams use the parabola and rectangle.</summary>
    public static FlexureInput Flexure(ReinforcedSection section, double fc, SoffitPlate plate) =>
        new(section, new AciBlock(fc), plate, new ParabolaRectangle(fc));

    /// <summary>Runs design --json on an example, with keys overridden.</summary>
    public static Ran Design(string example, params string[] settings) => DesignFile(Repo.Example(example), settings);

    public static Ran DesignFile(string path, params string[] settings) =>
        Ran.Frpfem(["design", path, "--json", .. settings.SelectMany(setting => new[] { "--set", setting })]);

    /// <summary>The same through the library.</summary>
    public static StrengthChecks Checks(string example, params string[] settings) =>
        StrengthChecks.Run(CaseFile.Load(Repo.Example(example)).With(settings));

    public static string Finding(string example, params string[] settings) =>
        DesignReport.Of(Checks(example, settings), Display.Si).Finding;

    public static string Input(string name) => Repo.File($"tests/FrpFem.Tests/Strength/Inputs/{name}.toml");
}

using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Cli.Explorer;

/// <summary>The sliders for one beam. A slider steps through round values; its number field takes any.</summary>
internal static class Controls
{
    private static readonly double[] RoundValues =
    [
        10,
        11,
        12,
        14,
        16,
        18,
        20,
        22,
        25,
        28,
        30,
        35,
        40,
        45,
        50,
        55,
        60,
        70,
        80,
        90,
    ];

    public static IEnumerable<JsonMap> Of(Scene scene, Display display)
    {
        var (beam, plate, adhesive) = (scene.File.Beam, scene.File.Beam.Plate, scene.File.Beam.Adhesive);
        string length = display.Unit(Dimension.Length);
        return
        [
            Quantity("Plate", "Thickness", "plate.thickness", length, plate.Thickness, 0.2, 16),
            Quantity("Plate", "Modulus", "plate.modulus", display.ModulusUnit, plate.Modulus, 10e3, 400e3),
            Quantity("Plate", "Width", "plate.width", length, plate.Width, beam.Width / 10, beam.Width),
            Quantity(
                "Plate",
                "Cut-off",
                "plate.cutoff",
                length,
                plate.Cutoff,
                Math.Max(beam.Span / 300, beam.Bearing?.Width / 2 ?? 0),
                0.4 * beam.Span
            ),
            Quantity("Adhesive", "Thickness", "adhesive.thickness", length, adhesive.Thickness, 0.2, 10),
            Quantity("Adhesive", "Modulus", "adhesive.modulus", display.ModulusUnit, adhesive.Modulus, 100, 20e3),
            .. beam.Loads.Select((load, index) => LoadControl(load, Invariant($"loads.{index + 1}"), display)),
            Control(
                "Mesh",
                "Level",
                "mesh.level",
                "",
                scene.Level,
                Enumerable.Range(0, Scene.MaxLevel + 1).Select(level => (double)level)
            ),
            Control(
                "Mesh",
                "Order",
                "mesh.order",
                "",
                scene.Order,
                Enumerable.Range(1, Scene.MaxOrder).Select(order => (double)order)
            ),
        ];
    }

    private static JsonMap LoadControl(Load load, string entry, Display display)
    {
        var (label, key, dimension, value, usual) = load is PointLoad point
            ? ($"At {display.Given(point.Position, Dimension.Length)}", "force", Dimension.Force, point.Force, 50e3)
            : ("Uniform", "intensity", Dimension.LineLoad, ((UniformLoad)load).Intensity, 20);
        double middle = value > 0 ? value : usual;
        return Quantity("Load", label, $"{entry}.{key}", display.Unit(dimension), value, middle / 10, 4 * middle);
    }

    private static JsonMap Quantity(
        string group,
        string label,
        string key,
        string unit,
        double value,
        double low,
        double high
    )
    {
        double factor = Units.Find(unit)!.Factor,
            shown = double.Parse(Invariant($"{value / factor:G6}"), System.Globalization.CultureInfo.InvariantCulture);
        var stops =
            from decade in Enumerable.Range(-6, 16)
            from round in RoundValues
            let stop = decade < 0 ? round / Math.Pow(10, -decade) : round * Math.Pow(10, decade)
            where stop * factor >= low * (1 - 1e-12) && stop * factor <= high * (1 + 1e-12)
            select stop;
        return Control(group, label, key, unit, shown, stops.Append(shown).Distinct().Order());
    }

    private static JsonMap Control(
        string group,
        string label,
        string key,
        string unit,
        double value,
        IEnumerable<double> stops
    ) =>
        new()
        {
            ["group"] = group,
            ["label"] = label,
            ["key"] = key,
            ["unit"] = unit,
            ["value"] = value,
            ["stops"] = stops,
        };
}

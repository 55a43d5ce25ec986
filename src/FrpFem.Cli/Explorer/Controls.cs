using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Cli.Explorer;

/// <summary>
/// The controls for one beam. Some stand for keys that the case lacks, such as a fillet of zero. The page adds a
/// group's keys to the case when one of its controls first moves.
/// </summary>
internal sealed class Controls(Scene scene, Display display)
{
    private readonly Beam beam = scene.File.Beam;

    /// <summary>Takes whether the taper and the fillet come first, as their lesson needs.</summary>
    public IEnumerable<JsonMap> ToJson(bool endDetailFirst)
    {
        bool shaped = beam.Plate.IsTapered || beam.Adhesive.Fillet > 0;
        bool strained = beam.TemperatureChange != 0 || beam.PrestressForce != 0;
        List<ControlGroup> groups =
        [
            new("Plate", [.. Plate()]),
            new("Adhesive", [.. Adhesive()]),
            new("Load", [.. Forces()]),
            new("Mesh", [.. Mesh()]),
            new("Debond", [.. Debond()]),
            new("Heat and prestress", [.. HeldLoads(), .. Expansions()], strained ? Fold.Open : Fold.Closed),
        ];

        var fold = shaped || endDetailFirst ? Fold.Open : Fold.Closed;
        var endDetail = new ControlGroup("Taper and fillet", [.. EndDetail()], fold);
        groups.Insert(endDetailFirst ? 0 : groups.Count - 1, endDetail);
        return groups.SelectMany(group => group.Controls.Select(control => control.ToJson(group)));
    }

    private static string LoadKey(int index, string name) => Invariant($"loads.{index + 1}.{name}");

    /// <summary>From a tenth of a load to four times it, in its own direction.</summary>
    private static Control AroundItself(Control load, double usual)
    {
        double size = load.Value == 0 ? usual : Math.Abs(load.Value);
        var stepped = load.ByRatio(size / 10, 4 * size);
        return load.Value < 0 ? stepped.Negated() : stepped;
    }

    private Control Of(string label, string key, Dimension dimension, double value) =>
        new(label, key, display.Unit(dimension), value);

    private Control Length(string label, string key, double value) => Of(label, key, Dimension.Length, value);

    private Control Modulus(string key, double value) => new("Modulus", key, display.ModulusUnit, value);

    private IEnumerable<Control> Plate()
    {
        var plate = beam.Plate;
        double soffit = beam.Outline.SoffitWidth;
        yield return Length("Thickness", "plate.thickness", plate.Thickness).ByRatio(0.2, 16);
        yield return Modulus("plate.modulus", plate.Modulus).ByRatio(10e3, 400e3);
        yield return Length("Width", "plate.width", plate.Width).ByRatio(soffit / 10, soffit);

        double shortest = Math.Max(beam.Span / 300, (beam.Bearing?.Width ?? 0) / 2);
        double longest = 0.4 * beam.Span;
        string left = plate.RightCutoff is null ? "Cut-off" : "Left cut-off";
        yield return Length(left, "plate.cutoff", plate.Cutoff).ByRatio(shortest, longest);
        if (plate.RightCutoff is { } right)
        {
            yield return Length("Right cut-off", "plate.right_cutoff", right).ByRatio(shortest, longest);
        }
    }

    private IEnumerable<Control> Adhesive()
    {
        yield return Length("Thickness", "adhesive.thickness", beam.Adhesive.Thickness).ByRatio(0.2, 10);
        yield return Modulus("adhesive.modulus", beam.Adhesive.Modulus).ByRatio(100, 20e3);
    }

    private IEnumerable<Control> Forces()
    {
        foreach (var (index, load) in beam.Loads.Index())
        {
            if (load is UniformLoad uniform)
            {
                bool wholeSpan = uniform.From is null && uniform.To is null;
                string label = wholeSpan ? "Uniform" : $"From {display.Given(uniform.From ?? 0, Dimension.Length)}";
                var intensity = Of(label, LoadKey(index, "intensity"), Dimension.LineLoad, uniform.Intensity);
                yield return AroundItself(intensity, usual: 20);
            }
            else if (load is PointLoad point)
            {
                string label = $"At {display.Given(point.Position, Dimension.Length)}";
                var force = Of(label, LoadKey(index, "force"), Dimension.Force, point.Force);
                yield return AroundItself(force, usual: 50e3);
            }
            else if (load is EndMoments moments)
            {
                double larger = Math.Max(Math.Abs(moments.Left), Math.Abs(moments.Right));
                double most = 3 * (larger > 0 ? larger : 10e6);
                var left = Of("Left moment", LoadKey(index, "left"), Dimension.Moment, moments.Left);
                var right = Of("Right moment", LoadKey(index, "right"), Dimension.Moment, moments.Right);
                yield return left.Evenly(-most, most);
                yield return right.Evenly(-most, most);
            }
        }
    }

    private IEnumerable<Control> Mesh()
    {
        double[] levels = [.. Enumerable.Range(0, Scene.MaxLevel + 1).Select(level => (double)level)];
        double[] orders = [.. Enumerable.Range(1, Scene.MaxOrder).Select(order => (double)order)];
        yield return new Control("Level", Link.LevelKey, "", scene.Level) { Stops = levels };
        yield return new Control("Order", Link.OrderKey, "", scene.Order) { Stops = orders };
    }

    private IEnumerable<Control> Debond()
    {
        if (beam.DebondLength is { } length)
        {
            double shortest = beam.Adhesive.Thickness / 2;
            yield return Length("Length", "debond.length", length).ByRatio(shortest, beam.PlateLength / 4);
        }
    }

    private IEnumerable<Control> EndDetail()
    {
        var plate = beam.Plate;
        double layers = plate.Thickness + beam.Adhesive.Thickness;
        double tip = plate.TipThickness ?? plate.Thickness / 4;
        double longest = beam.PlateLength / 4;
        yield return Length("Taper", "plate.taper_length", plate.TaperLength).ByRatio(layers, longest).OrZero();
        yield return Length("Tip", "plate.tip_thickness", tip).Evenly(0, plate.Thickness);
        yield return Length("Fillet", "adhesive.fillet", beam.Adhesive.Fillet).ByRatio(layers / 6, 5 * layers).OrZero();
    }

    /// <summary>The case's own temperature and prestress, and a new load of zero for each that it lacks.</summary>
    private IEnumerable<Control> HeldLoads()
    {
        List<Load> loads = [.. beam.Loads];
        if (!loads.OfType<TemperatureLoad>().Any())
        {
            loads.Add(new TemperatureLoad(0));
        }

        if (!loads.OfType<PrestressLoad>().Any())
        {
            loads.Add(new PrestressLoad(0));
        }

        // Strips are seldom stretched by more than this.
        double mostPrestress = 0.006 * beam.Plate.Modulus * beam.Plate.Area;
        foreach (var (index, load) in loads.Index())
        {
            bool isNew = index >= beam.Loads.Count;
            if (load is TemperatureLoad heat)
            {
                var control = Of("Warming", LoadKey(index, "change"), Dimension.Temperature, heat.Change);
                yield return control.Evenly(-60, 60) with
                {
                    NewLoad = isNew ? "temperature" : null,
                };
            }
            else if (load is PrestressLoad prestress)
            {
                var control = Of("Prestress", LoadKey(index, "force"), Dimension.Force, prestress.Force);
                yield return control.Evenly(0, mostPrestress) with
                {
                    NewLoad = isNew ? "prestress" : null,
                };
            }
        }
    }

    /// <summary>
    /// The case's own expansions. Where it has none, the fields show typical ones for the user to keep or change.
    /// </summary>
    private IEnumerable<Control> Expansions()
    {
        var plate = beam.Plate;
        double typicalHost = beam.HostName switch
        {
            "steel" => 12e-6,
            "timber" => 4e-6,
            _ => 10e-6,
        };
        var typicalPlate = plate switch
        {
            { IsIsotropic: true, Modulus: >= 190e3 and <= 215e3 } => (Along: 12e-6, Across: 12e-6), // steel
            { Modulus: < 70e3 } => (Along: 8e-6, Across: 22e-6), // glass fibres
            _ => (Along: 0, Across: 30e-6), // carbon fibres
        };

        string hostKey = scene.File.Values.AsWritten("concrete.expansion");
        double across = plate.TransverseExpansion ?? plate.Expansion ?? typicalPlate.Across;
        Control Expansion(string label, string key, double value) =>
            Of(label, key, Dimension.Expansion, value).Evenly(-2e-6, 80e-6);

        yield return Expansion($"α, {beam.HostName}", hostKey, beam.Concrete.Expansion ?? typicalHost);
        yield return Expansion("α, adhesive", "adhesive.expansion", beam.Adhesive.Expansion ?? 60e-6);
        yield return Expansion("α, plate along", "plate.expansion", plate.Expansion ?? typicalPlate.Along);
        yield return Expansion("α, plate across", "plate.transverse_expansion", across);
    }
}

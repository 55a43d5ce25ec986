using FrpFem.Verification;

namespace FrpFem.Studies.Calibration;

/// <summary>The kinds of beam on which the calibrated model's accuracy is stated, each apart.</summary>
internal enum BeamKind
{
    Concrete,
    Steel,
    Timber,
    Prestress,
    Temperature,

    /// <summary>
    /// Concrete, with the cut-off and a point load both near the support: the hardest part of the range.
    /// </summary>
    Crowded,
}

/// <summary>
/// Seeded beams over the calibrated model's range, even in the logarithms of the thicknesses and moduli. Half of the
/// plates are orthotropic. Any change to the draws changes the fitted constants.
/// </summary>
internal sealed class CalibrationBeams(int seed, BeamKind kind)
{
    private readonly Dice dice = new(unchecked((seed * 7919) + (int)kind));

    public List<Beam> Take(int count)
    {
        List<Beam> beams = [];
        while (beams.Count < count)
        {
            var beam = Next();
            if (HasUsualProportions(beam))
            {
                beams.Add(beam);
            }
        }

        return beams;
    }

    private static bool HasUsualProportions(Beam beam)
    {
        var plate = beam.Plate;
        double hostArea = beam.BottomFlange is null ? beam.Width * beam.Depth : beam.Outline.Gross.Area;
        return plate.Modulus > 4 * beam.Adhesive.Modulus
            && plate.Modulus * plate.Area < 0.15 * beam.Concrete.Modulus * hostArea
            && beam.Adhesive.Thickness + plate.Thickness < beam.Depth / 15;
    }

    private Beam Next()
    {
        var beam = ConcreteBeam();
        return kind switch
        {
            BeamKind.Steel => OfSteel(beam),
            BeamKind.Timber => OfTimber(beam),
            BeamKind.Prestress => Prestressed(beam),
            BeamKind.Temperature => Warmed(beam),
            BeamKind.Crowded => Crowded(beam),
            _ => beam,
        };
    }

    private Beam ConcreteBeam()
    {
        double depth = dice.Log(100, 1200);
        double span = depth * dice.Even(8, 20);
        double width = depth * dice.Even(0.35, 1);
        double cutoff = dice.Log(depth / 4, span / 5);
        return new()
        {
            Span = span,
            Width = width,
            Depth = depth,
            Flange = dice.Chance(0.4) ? new(width * dice.Even(1.5, 5), depth * dice.Even(0.1, 0.35)) : null,
            Bearing = dice.Chance(0.3) ? Bearing(depth) : null,
            Concrete = new(dice.Log(20e3, 45e3), dice.Even(0.15, 0.22)),
            Bars = Bars(width, depth),
            Adhesive = new(dice.Log(0.5, 5), dice.Log(500, 15e3), dice.Even(0.25, 0.42)),
            Plate = Plate(width, cutoff),
            Loads = Loads(span, depth),
        };
    }

    private Bearing Bearing(double depth)
    {
        double width = depth * dice.Even(0.1, 0.4);
        return new(width, width * dice.Even(0.5, 2.5));
    }

    // None, tension bars, or tension and compression bars.
    private List<Bar> Bars(double width, double depth)
    {
        List<Bar> bars = [];
        int layers = dice.Below(3);
        for (int layer = 0; layer < layers; layer++)
        {
            double area = width * depth * dice.Even(0.002, 0.025);
            double shareOfDepth = layer == 0 ? dice.Even(0.8, 0.95) : dice.Even(0.05, 0.2);
            bars.Add(new(area, depth * shareOfDepth, 200e3));
        }

        return bars;
    }

    private Plate Plate(double soffitWidth, double cutoff)
    {
        double thickness = dice.Log(0.3, 12);
        double width = soffitWidth * Math.Min(1, dice.Even(0.2, 1.1));
        var plate = new Plate(thickness, width, cutoff, dice.Log(15e3, 400e3), dice.Even(0.2, 0.35));
        if (dice.Chance(0.5))
        {
            return plate;
        }

        return plate with
        {
            TransverseModulus = dice.Log(4e3, 14e3),
            ShearModulus = dice.Log(1.5e3, 7e3),
        };
    }

    private Load[] Loads(double span, double depth)
    {
        PointLoad Point() => new(dice.Even(1e3, 1e5), span * dice.Even(0.05, 0.95), depth * dice.Log(0.05, 0.5));

        var uniform = new UniformLoad(dice.Even(1e3, 2e5) / span);
        var point = Point();
        return dice.Below(5) switch
        {
            0 => [uniform],
            1 => [point],
            2 => [point, point with { Position = span - point.Position }],
            3 => [uniform, point],
            _ => [uniform, point, Point(), Point()],
        };
    }

    // A rolled or welded I section.
    private Beam OfSteel(Beam beam)
    {
        var flange = new Flange(beam.Depth * dice.Even(0.35, 1), beam.Depth * dice.Even(0.025, 0.07));
        return beam with
        {
            Width = flange.Depth * dice.Even(0.55, 0.8),
            Flange = flange,
            BottomFlange = flange,
            Bearing = null,
            Concrete = new(dice.Even(195e3, 210e3), 0.3),
            HostName = "steel",
            Bars = [],
            Plate = Plate(flange.Width, beam.Plate.Cutoff),
        };
    }

    // Softwood or glulam, with the grain along the beam.
    private Beam OfTimber(Beam beam)
    {
        double modulus = dice.Log(8e3, 16e3);
        return beam with
        {
            Flange = null,
            Bearing = null,
            Concrete = new(modulus, dice.Even(0.3, 0.45))
            {
                TransverseModulus = modulus / dice.Even(15, 35),
                ShearModulus = modulus / dice.Even(13, 20),
            },
            HostName = "timber",
            Bars = [],
        };
    }

    private Beam Prestressed(Beam beam)
    {
        double strain = dice.Even(0.001, 0.006);
        return beam with { Loads = [new PrestressLoad(strain * beam.Plate.Modulus * beam.Plate.Area)] };
    }

    private Beam Crowded(Beam beam)
    {
        double depth = beam.Depth;
        return beam with
        {
            Plate = beam.Plate with { Cutoff = depth * dice.Log(0.25, 0.6) },
            Loads = [new PointLoad(1e4, depth * dice.Even(0.15, 0.8), depth * dice.Log(0.02, 0.3))],
        };
    }

    // Epoxy between concrete and a carbon plate, which hardly expands along its fibres.
    private Beam Warmed(Beam beam) =>
        beam with
        {
            Concrete = beam.Concrete with { Expansion = dice.Even(8e-6, 12e-6) },
            Adhesive = beam.Adhesive with { Expansion = dice.Even(25e-6, 70e-6) },
            Plate = beam.Plate with { Expansion = dice.Even(-1e-6, 2e-6), TransverseExpansion = 30e-6 },
            Loads = [new TemperatureLoad(dice.Even(10, 40))],
        };
}

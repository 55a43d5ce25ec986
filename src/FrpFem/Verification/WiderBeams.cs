namespace FrpFem.Verification;

/// <summary>
/// Gives a plain random beam some of: a steel or timber host, shaped plate ends, and the other kinds of load.
/// </summary>
internal sealed class WiderBeams(Dice dice)
{
    public Beam From(Beam plain)
    {
        var beam = dice.Below(3) switch
        {
            0 => OfSteel(plain),
            1 => OfTimber(plain),
            _ => plain with { Concrete = plain.Concrete with { Expansion = dice.Even(8e-6, 12e-6) } },
        };
        beam = WithEnds(beam);
        return beam with
        {
            Adhesive = beam.Adhesive with { Expansion = dice.Even(2e-5, 8e-5) },
            Plate = beam.Plate with
            {
                Expansion = dice.Even(-1e-6, 12e-6),
                TransverseExpansion = beam.Plate.IsIsotropic ? null : dice.Even(2e-5, 4e-5),
            },
            Loads = Loads(beam),
        };
    }

    // An I section whose flanges are as wide as the plain beam.
    private Beam OfSteel(Beam beam) =>
        beam with
        {
            HostName = "steel",
            Concrete = new(dice.Even(195e3, 215e3), 0.3) { Expansion = 12e-6 },
            Width = beam.Depth * dice.Even(0.015, 0.05),
            Flange = new(beam.Width, beam.Depth * dice.Even(0.025, 0.08)),
            BottomFlange = new(beam.Width, beam.Depth * dice.Even(0.025, 0.08)),
            Bars = [],
        };

    private Beam OfTimber(Beam beam)
    {
        double modulus = dice.Even(8e3, 16e3);
        var timber = new Concrete(modulus, dice.Even(0.3, 0.45))
        {
            TransverseModulus = modulus / dice.Even(12, 35),
            ShearModulus = modulus / dice.Even(12, 20),
            Expansion = dice.Even(3e-6, 5e-6),
            TransverseExpansion = dice.Even(2e-5, 5e-5),
        };
        return beam with { HostName = "timber", Concrete = timber, Bars = [] };
    }

    private Beam WithEnds(Beam beam)
    {
        var plate = beam.Plate;
        double bearingEdge = (beam.Bearing?.Width ?? 0) / 2;
        if (dice.Chance(0.3))
        {
            plate = plate with { RightCutoff = bearingEdge + dice.Log(10, beam.Span / 5) };
        }

        if (dice.Chance(0.3))
        {
            double length = Math.Min(plate.Thickness * dice.Log(2, 50), beam.Span / 5);
            double tip = dice.Chance(0.15) ? 0 : plate.Thickness * dice.Even(0.1, 0.8);
            plate = plate with { TaperLength = length, TipThickness = tip };
        }

        double fillet = 0;
        if (dice.Chance(0.3))
        {
            double room = Math.Min(plate.Cutoff, plate.RightCutoff ?? plate.Cutoff) - bearingEdge;
            fillet = Math.Min((beam.Adhesive.Thickness + plate.EndThickness) * dice.Log(0.3, 5), 0.9 * room);
        }

        return beam with
        {
            Plate = plate,
            Adhesive = beam.Adhesive with { Fillet = fillet },
        };
    }

    private List<Load> Loads(Beam beam)
    {
        double Sign() => dice.Chance(0.3) ? -1 : 1;
        double Moment() => dice.Even(-100, 100) * beam.Span * beam.Span / 12;

        List<Load> loads = [];
        if (dice.Chance(0.35))
        {
            loads.Add(new TemperatureLoad(Sign() * dice.Even(5, 50)));
        }

        if (dice.Chance(0.25))
        {
            loads.Add(new PrestressLoad(dice.Even(0.0005, 0.006) * beam.Plate.Modulus * beam.Plate.Area));
        }

        if (dice.Chance(0.35))
        {
            double left = Moment();
            loads.Add(new EndMoments(left, dice.Chance(0.3) ? left : Moment()));
        }

        if (dice.Chance(0.35))
        {
            double from = beam.Span * dice.Even(0, 0.7);
            double to = dice.Even(from + (beam.Span / 10), beam.Span);
            loads.Add(new UniformLoad(Sign() * dice.Even(1, 100)) { From = from, To = to });
        }

        if (loads.Count == 0 || dice.Chance(0.5))
        {
            loads.AddRange(beam.Loads);
        }

        return loads;
    }
}

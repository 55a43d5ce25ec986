using FrpFem.Beams;

namespace FrpFem.Fracture;

/// <summary>
/// The plate's force N along a cracked beam, by shear lag. Between cracks N″ = λ²·(N − Nu), where Nu is the force under
/// full interaction. N is zero at the plate's ends, and the cracked section's at each crack. docs/fracture.md derives
/// it.
/// </summary>
internal sealed class CrackShearLag
{
    private readonly CutoffSection section;
    private readonly Composite uncracked;

    // The plate's ends and the cracks, as distances from the cut-off, and N at each.
    private readonly List<double> stations = [0];
    private readonly List<double> forces = [0];

    private CrackShearLag(CutoffSection section)
    {
        this.section = section;
        var beam = section.Beam;
        uncracked = Composite.Of(beam, section.Unplated);
        Lambda = Math.Sqrt(
            beam.Adhesive.ShearModulus * beam.Plate.Width / beam.Adhesive.Thickness * uncracked.Flexibility
        );

        foreach (var crack in beam.Cracks.OrderBy(crack => crack.Position))
        {
            double x = crack.Position - beam.Plate.Cutoff;
            var cracked = Composite.Of(beam, CrackedHost(beam, crack.Height));
            stations.Add(x);
            forces.Add(cracked.PlateForce(section.MomentAt(x), section.MismatchStrain));
        }

        stations.Add(section.PlateLength);
        forces.Add(0);
    }

    /// <summary>λ: a disturbance of the plate's force falls by e over 1/λ.</summary>
    public double Lambda { get; }

    /// <summary>Null if a crack lies in a taper, since the plate is taken to be of one thickness.</summary>
    public static CrackShearLag? Of(CutoffSection section)
    {
        var beam = section.Beam;
        bool InTaper(Crack crack)
        {
            double x = crack.Position - beam.Plate.Cutoff;
            return Math.Min(x, section.PlateLength - x) < beam.Plate.TaperLength;
        }

        return beam.Plate.IsTapered && beam.Cracks.Any(InTaper) ? null : new(section);
    }

    /// <summary>Nu at a distance from the cut-off.</summary>
    public double FullInteractionForce(double x) => uncracked.PlateForce(section.MomentAt(x), section.MismatchStrain);

    public double PlateStress(double x) => ForceAt(x).Value / section.Beam.Plate.Area;

    /// <summary>τ = N′/bp. It jumps at a crack.</summary>
    public double Shear(double x) => ForceAt(x).Slope / section.Beam.Plate.Width;

    /// <summary>The larger magnitude of the shear on the two sides of the crack at x.</summary>
    public double PeakShear(double x)
    {
        double beside = 1e-9 * section.PlateLength;
        return Math.Max(Math.Abs(Shear(x - beside)), Math.Abs(Shear(x + beside)));
    }

    // The host above the crack's tip, with all the bars. With its tip at the neutral axis this is the usual cracked
    // section.
    private static Section CrackedHost(Beam beam, double tip)
    {
        var outline = beam.Outline;
        List<Section> parts = [];
        double bottom = tip;
        foreach (double top in (double[])[outline.WebBottom, outline.WebHeight, beam.Depth])
        {
            if (top > bottom)
            {
                parts.Add(Section.Rectangle(outline.WidthAt((bottom + top) / 2), bottom, top));
                bottom = top;
            }
        }

        foreach (var bar in beam.Bars)
        {
            double height = beam.Depth - bar.Depth;
            double n = bar.Modulus / beam.Concrete.Modulus;
            parts.Add(new((height > tip ? n - 1 : n) * bar.Area, height, 0));
        }

        return parts.Aggregate((sum, next) => sum + next);
    }

    // A particular solution, plus the two exponentials that give the right force at both ends of the stretch.
    private Force ForceAt(double x)
    {
        int next = Math.Clamp(stations.FindLastIndex(station => station <= x) + 1, 1, stations.Count - 1);
        double from = stations[next - 1];
        double to = stations[next];
        double missAtFrom = forces[next - 1] - Particular(from).Value;
        double missAtTo = forces[next] - Particular(to).Value;
        double across = Math.Exp(-Lambda * (to - from));
        double A = (missAtFrom - (across * missAtTo)) / (1 - (across * across));
        double B = (missAtTo - (across * missAtFrom)) / (1 - (across * across));

        var particular = Particular(x);
        double falling = A * Math.Exp(-Lambda * (x - from));
        double rising = B * Math.Exp(-Lambda * (to - x));
        return new(particular.Value + falling + rising, particular.Slope + (Lambda * (rising - falling)));
    }

    // Nu + Nu″/λ², in which each load's edges are smoothed over 1/λ.
    private Force Particular(double x)
    {
        double perMoment = uncracked.PlateForce(moment: 1, mismatch: 0);
        double value = FullInteractionForce(x);
        double slope = perMoment * section.ShearAt(x);
        foreach (var patch in section.Statics.Patches)
        {
            var starts = SmoothStep(section.Beam.Plate.Cutoff + x - patch.From);
            var ends = SmoothStep(section.Beam.Plate.Cutoff + x - patch.To);
            double size = perMoment * patch.Intensity / (Lambda * Lambda);
            value -= size * (starts.Value - ends.Value);
            slope -= size * (starts.Slope - ends.Slope);
        }

        return new(value, slope);
    }

    private Force SmoothStep(double beyond)
    {
        double half = Math.Exp(-Lambda * Math.Abs(beyond)) / 2;
        return new(beyond > 0 ? 1 - half : half, Lambda * half);
    }

    // A force and its slope along the plate.
    private readonly record struct Force(double Value, double Slope);

    // A host and the plate, bending alike: the lever z between their centroids, D = E1·I1 + E2·I2, and the flexibility
    // f.
    private sealed record Composite(double Lever, double Stiffness, double Flexibility)
    {
        public static Composite Of(Beam beam, Section host)
        {
            var plate = beam.Plate;
            double E1 = beam.Concrete.Modulus;
            double z = host.Centroid + beam.Adhesive.Thickness + (plate.Thickness / 2);
            double D = (E1 * host.Inertia) + (plate.Modulus * plate.Inertia);
            double f = (1 / (E1 * host.Area)) + (1 / (plate.Modulus * plate.Area)) + (z * z / D);
            return new(z, D, f);
        }

        public double PlateForce(double moment, double mismatch) =>
            ((Lever * moment / Stiffness) + mismatch) / Flexibility;
    }
}

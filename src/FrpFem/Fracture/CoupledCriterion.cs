using FrpFem.Convergence;
using MathNet.Numerics.Interpolation;

namespace FrpFem.Fracture;

/// <summary>The least load factor at which a debond can appear, and that debond's length.</summary>
internal sealed record OnsetPoint(double Factor, double Length);

/// <summary>
/// Leguillon's coupled criterion, with Cornetti's mean stresses, on one mesh. A debond of length a can appear at once
/// if the bonded interface's mean stresses over a reach its strength, and the mean of G up to a reaches its toughness.
/// </summary>
internal sealed class CoupledCriterion
{
    private const int LengthsTried = 200;

    // A condition that is met to this fraction counts as met; it lets a root satisfy its own condition.
    private const double Slack = 1e-9;

    private readonly BondInterface strength;
    private readonly LoadCases cases;
    private readonly InterfaceStresses[] bonded;
    private readonly CubicSpline[] meanRates;

    /// <summary>Takes the samples by rising length.</summary>
    public CoupledCriterion(
        BondInterface strength,
        LoadCases cases,
        InterfaceStresses[] bonded,
        IReadOnlyList<EnergySample> samples
    )
    {
        this.strength = strength;
        this.cases = cases;
        this.bonded = bonded;
        meanRates = [.. bonded.Select((_, load) => MeanRates.Of(samples, load))];

        double shortest = samples[0].Length;
        double range = samples[^1].Length / shortest;
        Lengths =
        [
            .. Enumerable.Range(0, LengthsTried + 1).Select(i => shortest * Math.Pow(range, (double)i / LengthsTried)),
        ];
    }

    /// <summary>Rising lengths over the samples' range, evenly spaced in their logarithm.</summary>
    public IReadOnlyList<double> Lengths { get; }

    /// <summary>The least factor over all lengths, or null if no factor starts a debond.</summary>
    public OnsetPoint? Onset()
    {
        // G need not rise with the length, so the whole range is searched.
        var best = Peak.Of(length => -FactorAt(length), Lengths);
        if (double.IsInfinity(best.Value))
        {
            return null;
        }

        // Held loads that start a debond do so over a range of lengths. The one that they exceed by most is given.
        return best.Value == 0 ? new(0, Peak.Of(HeldUse, Lengths).At) : new(-best.Value, best.At);
    }

    /// <summary>The least factor that meets the stress condition alone; infinite if none does.</summary>
    public double StressFactor(double length) => HeldStressUse(length) >= 1 ? 0 : StressRoot(length);

    /// <summary>The least factor that meets the energy condition alone; infinite if none does.</summary>
    public double EnergyFactor(double length) => HeldEnergyUse(length) >= 1 ? 0 : EnergyRoot(length);

    /// <summary>Whether there is a temperature or a prestress.</summary>
    public bool HasHeldLoads => cases.HasHeld;

    /// <summary>The share of the stress condition that those use alone; 1 meets it.</summary>
    public double HeldStressUse(double length) => StressUse(length, 0);

    /// <summary>Likewise of the energy condition.</summary>
    public double HeldEnergyUse(double length) => EnergyUse(length, 0);

    // The larger root of a·f² + b·f + c = 0, or infinity if it has no positive one.
    private static double RisingRoot(double a, double b, double c)
    {
        double root = (-b + Math.Sqrt((b * b) - (4 * a * c))) / (2 * a);
        return a > 0 && root > 0 ? root : double.PositiveInfinity;
    }

    // Each condition is convex in the factor, and may hold at zero, fail as the forces undo the held loads, and hold
    // again. So the least factor that meets both is zero, or one at which a condition is rising through its limit.
    private double FactorAt(double length)
    {
        double least = double.PositiveInfinity;
        foreach (double factor in (double[])[0, StressRoot(length), EnergyRoot(length)])
        {
            if (factor < least && Math.Min(StressUse(length, factor), EnergyUse(length, factor)) >= 1 - Slack)
            {
                least = factor;
            }
        }

        return least;
    }

    private double HeldUse(double length) => Math.Min(HeldStressUse(length), HeldEnergyUse(length));

    // (max(σ, 0)/ft)² + (τ/fs)²
    private double StressUse(double length, double factor)
    {
        var (scaled, held) = StressRatios(length);
        double peel = Math.Max(0, (factor * scaled.Peel) + held.Peel);
        double shear = (factor * scaled.Shear) + held.Shear;
        return (peel * peel) + (shear * shear);
    }

    private double StressRoot(double length)
    {
        var (scaled, held) = StressRatios(length);
        double a = scaled.Shear * scaled.Shear;
        double b = 2 * scaled.Shear * held.Shear;
        double c = (held.Shear * held.Shear) - 1;
        double byShearAlone = RisingRoot(a, b, c);
        double withPeel = RisingRoot(
            a + (scaled.Peel * scaled.Peel),
            b + (2 * scaled.Peel * held.Peel),
            c + (held.Peel * held.Peel)
        );

        // Peel counts only in tension, so each root is the true one only on its own side of that.
        bool InTension(double factor) => (factor * scaled.Peel) + held.Peel > 0;
        if (double.IsFinite(withPeel) && InTension(withPeel))
        {
            return withPeel;
        }

        return InTension(byShearAlone) ? double.PositiveInfinity : byShearAlone;
    }

    // The mean stresses as fractions of the strengths.
    private (Traction Scaled, Traction Held) StressRatios(double length)
    {
        var ratios = Array.ConvertAll(bonded, stresses =>
        {
            var mean = stresses.MeanUpTo(length);
            return new Traction(mean.Peel / strength.TensileStrength, mean.Shear / strength.ShearStrength);
        });
        return (cases.Scaled(ratios), cases.Held(ratios));
    }

    private double EnergyUse(double length, double factor)
    {
        var (scaled, mixed, held) = EnergyRatios(length);
        return (factor * factor * scaled) + (factor * mixed) + held;
    }

    private double EnergyRoot(double length)
    {
        var (scaled, mixed, held) = EnergyRatios(length);
        return RisingRoot(scaled, mixed, held - 1);
    }

    // The mean of G over the toughness is f²·scaled + f·mixed + held, at a factor f.
    private (double Scaled, double Mixed, double Held) EnergyRatios(double length)
    {
        double[] ratios = Array.ConvertAll(meanRates, mean => mean.Interpolate(Math.Log(length)) / strength.Toughness);
        double scaled = cases.Scaled(ratios);
        double held = cases.Held(ratios);
        return (scaled, ratios[0] - scaled - held, held);
    }
}

namespace FrpFem.ClosedForms;

/// <summary>A jump in the load per length, at a distance from the cut-off into the plate.</summary>
internal sealed record LoadStep(double Distance, double Change);

/// <summary>
/// The beam's shear force as a glued plate feels it: V(x) with its corners rounded over the length 1/λ. It solves
/// Ṽ″ = λ²·(Ṽ − V), with Ṽ′(0) = 0. Each step in the load adds a local term.
/// </summary>
internal sealed class LaggedShear
{
    private readonly CutoffSection section;
    private readonly double lambda;
    private readonly List<LoadStep> localSteps = [];

    public LaggedShear(CutoffSection section, double lambda)
    {
        this.section = section;
        this.lambda = lambda;
        foreach (var patch in section.Statics.Patches)
        {
            double start = Math.Max(0, patch.From - section.Beam.Plate.Cutoff);
            double stop = patch.To - section.Beam.Plate.Cutoff;
            if (start == 0 && stop >= section.PlateLength)
            {
                EvenLoad += patch.Intensity;
            }
            else if (stop > 0 && start < section.PlateLength && patch.Intensity != 0)
            {
                localSteps.Add(new(start, patch.Intensity));
                localSteps.Add(new(stop, -patch.Intensity));
            }
        }
    }

    /// <summary>The load per length that covers the whole plate.</summary>
    public double EvenLoad { get; }

    /// <summary>Where each other load on the plate starts and stops. One that covers the cut-off starts at 0.</summary>
    public IReadOnlyList<LoadStep> LocalSteps => localSteps;

    /// <summary>Ṽ(x).</summary>
    public double At(double x)
    {
        double local = EvenLoad * Math.Exp(-lambda * x);
        foreach (var (s, change) in localSteps)
        {
            local += change * (Math.Exp(-lambda * Math.Abs(x - s)) + Math.Exp(-lambda * (x + s))) / 2;
        }

        return section.ShearAt(x) - (local / lambda);
    }

    /// <summary>Ṽ′(x).</summary>
    public double Slope(double x)
    {
        double slope = -EvenLoad * (1 - Math.Exp(-lambda * x));
        foreach (var (s, change) in localSteps)
        {
            double near = Math.Exp(-lambda * Math.Abs(x - s)) / 2;
            double mirrored = Math.Exp(-lambda * (x + s)) / 2;
            slope -= change * ((x >= s ? 1 - near : near) - mirrored);
        }

        return slope;
    }

    /// <summary>The integral of Ṽ from the cut-off to x, from the differential equation.</summary>
    public double Integral(double x) => section.MomentAt(x) - section.Moment + (Slope(x) / (lambda * lambda));
}

using FrpFem.Fem.Elements;
using FrpFem.PlateEnd;
using FrpFem.Solid;

namespace FrpFem;

/// <summary>The stresses at one plate end of the beam in three dimensions, each with its uncertainty.</summary>
public sealed class SolidResult
{
    // The share of the stress that heat or prestress locks in, below which a stress is only round-off.
    private const double RoundOff = 1e-6;

    private SolidResult(
        CutoffSection section,
        double tolerance,
        int order,
        MidPlane before,
        MidPlane last,
        SolidResult? earlier
    )
    {
        Section = section;
        Tolerance = tolerance;
        Order = order;
        MidPlane = last;
        double noise = RoundOff * BeamMaterials.LockedStress(BeamMaterials.Regions(section.Beam));
        var errorBars = new SolidErrorBars(order, tolerance, noise);
        PeakShear = errorBars.Of(last.Shear, before.Shear, last.Peel, earlier?.PeakShear);
        PeakPeel = errorBars.Of(last.Peel, before.Peel, last.Shear, earlier?.PeakPeel);
    }

    /// <summary>The end that was analysed.</summary>
    public BeamEnd End => Section.End;

    /// <summary>The shear of largest size on the adhesive's mid-plane, with its sign.</summary>
    public SolidPeak PeakShear { get; }

    /// <summary>The largest tension across the adhesive's mid-plane.</summary>
    public SolidPeak PeakPeel { get; }

    /// <summary>Whether all six peaks meet the tolerance.</summary>
    public bool Converged => PeakShear.All.Concat(PeakPeel.All).All(peak => peak.Verdict == Verdict.Converged);

    /// <summary>The unknowns of the solution that the values come from.</summary>
    public int Dofs => MidPlane.Solution.Model.Dofs;

    /// <summary>What the reader of these results should know, each in a sentence or two.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    internal CutoffSection Section { get; }

    internal double Tolerance { get; }

    /// <summary>The order of the bricks at the cut-off.</summary>
    internal int Order { get; }

    internal MidPlane MidPlane { get; }

    /// <summary>Raises the bricks' order until all six peaks meet the tolerance, or the limits are reached.</summary>
    /// <exception cref="InputException">
    /// The beam is impossible; it has a taper, a fillet, cracks or a debond; or the work would not fit in memory.
    /// </exception>
    public static SolidResult Solve(
        Beam beam,
        SolidOptions? options = null,
        IProgress<SolidProgress>? progress = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        var section = new CutoffSection(beam, options.End);
        SolidLimits.Require(options);
        SolidLimits.Require(beam);
        var spacing = Spacing.For(section, cancel);
        var step = Affordable(new(section, spacing, LikelyOrder(options.Tolerance), options));
        var before = new SolidStep(section, spacing, step.Order - 1, options).Solve(progress, cancel);

        // On the side face the peel feels the singular edges above and below it, and settles slowly without thin
        // layers.
        if (before.PeelsAtSide && spacing.FinerAtSide() is { } finer)
        {
            spacing = finer;
            step = Affordable(new(section, spacing, step.Order, options));
            before = new SolidStep(section, spacing, step.Order - 1, options).Solve(progress, cancel);
        }

        SolidResult? result = null;
        while (true)
        {
            var last = step.Solve(progress, cancel);
            result = new SolidResult(section, options.Tolerance, step.Order, before, last, result);
            if (result.Converged)
            {
                return result;
            }

            if (step.Order == Element.MaxOrder)
            {
                return result.StoppedBecause("Its bricks are of the highest order.");
            }

            before = last;
            step = new SolidStep(section, spacing, step.Order + 1, options);
            if (!step.FitsInMemory)
            {
                return result.StoppedBecause($"The next order would need {step.Need}.");
            }
        }
    }

    private static SolidStep Affordable(SolidStep step)
    {
        const string Remedy = "Ask for a looser tolerance, or solve the beam in plane stress.";
        return step.FitsInMemory ? step : throw new InputException($"The solid would need {step.Need}. {Remedy}");
    }

    // The lowest order that often meets a tolerance. The order below it is solved too, for the error bar.
    private static int LikelyOrder(double tolerance) =>
        tolerance switch
        {
            >= 0.03 => 4,
            >= 0.0075 => 5,
            >= 0.004 => 6,
            _ => 7,
        };

    private SolidResult StoppedBecause(string reason)
    {
        Warnings = [Invariant($"The solid's peaks did not reach the tolerance of {100 * Tolerance:G3}%. {reason}")];
        return this;
    }
}

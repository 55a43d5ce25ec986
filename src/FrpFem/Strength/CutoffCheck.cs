using FrpFem.Fem;
using FrpFem.PlateEnd;

namespace FrpFem.Strength;

/// <summary>The stresses in the concrete at the cut-off, positive in tension. σy is the peel.</summary>
/// <param name="Held">From the load that was there before bonding, and from temperature and prestress.</param>
/// <param name="Added">From the forces and moments added after bonding, with the plate's effect.</param>
/// <param name="AddedMoment">Mm.</param>
internal sealed record CutoffStress(Stress Held, Stress Added, double AddedMoment)
{
    public Stress Total => Held + Added;

    /// <summary>σ1.</summary>
    public double Principal => Total.MaxPrincipal;

    /// <summary>
    /// The factor on the added forces and moments at which σ1 reaches a strength. It is zero if the held stresses reach
    /// it alone, and null if no factor does.
    /// </summary>
    public double? LoadFactor(double strength)
    {
        if (Held.MaxPrincipal >= strength)
        {
            return 0;
        }

        if (Added.MaxPrincipal <= 0)
        {
            return null;
        }

        // Whatever the held stresses take away, they cannot take more than their own size.
        double heldSize = Math.Abs(Held.Xx) + Math.Abs(Held.Yy) + Math.Abs(Held.Xy);
        double ample = 2 * (strength + heldSize) / Added.MaxPrincipal;
        return Roots.Rising(factor => (Held + (factor * Added)).MaxPrincipal - strength, 0, ample);
    }
}

/// <summary>The finite-element stresses on one section, averaged over the lowest δ of concrete.</summary>
/// <param name="Stress">The mean stresses.</param>
/// <param name="Principal">σ1 of those.</param>
/// <param name="Depth">δ.</param>
/// <param name="AtToe">True if the section is that at a fillet's toe, and false if it is the cut-off.</param>
internal sealed record AveragedStress(CutoffStress Stress, Estimate Principal, double Depth, bool AtToe);

/// <summary>The principal stress at one end of the plate, by each method that applies, against Eq. 23.</summary>
internal sealed class CutoffCheck
{
    private const double TwinTolerance = 0.01;

    private readonly PlateEndInput input;

    public CutoffCheck(PlateEndInput input, CutoffSection section, DesignOptions options)
    {
        this.input = input;
        Section = section;
        ToSoffit = Beams.Section.Plated(input.Beam).Centroid;
        Uniform = FromClosedForm(ModelResult.Of(new MalekUniform(), section));
        General = FromClosedForm(ModelResult.Of(new Malek(), section, out string? reason));
        WhyNoClosedForm = ClosedForm is null ? reason : null;
        Twin = options.PlateEndTwin || ClosedForm is null ? Solve(options) : null;
    }

    public CutoffSection Section { get; }

    public BeamEnd End => Section.End;

    public string Side => End == BeamEnd.Left ? "left" : "right";

    /// <summary>M: the moment at the cut-off from all factored loads.</summary>
    public double Moment => EarlierMoment(0) + Section.Moment;

    /// <summary>From the centroid of the plated section to the soffit, where σx is taken.</summary>
    public double ToSoffit { get; }

    /// <summary>By Eq. 20–22, as in the paper's example; null where they decline the beam.</summary>
    public CutoffStress? Uniform { get; }

    /// <summary>By Eq. 2–4; null where they decline the beam.</summary>
    public CutoffStress? General { get; }

    /// <summary>By finite elements; null in a quick run that a closed form can answer.</summary>
    public AveragedStress? Twin { get; }

    /// <summary>The stresses that the paper would check: Eq. 20–22 where they apply, and otherwise Eq. 2–4.</summary>
    public CutoffStress? ClosedForm => Uniform ?? General;

    /// <summary>Why the paper's equations decline this end, if they do.</summary>
    public string? WhyNoClosedForm { get; }

    /// <summary>The paper's stresses, or the finite elements' where the paper has none.</summary>
    public CutoffStress Reported => ClosedForm ?? Twin!.Stress;

    /// <summary>The sum of the added loads.</summary>
    public double AddedForce => Section.Statics.LeftReaction + Section.Statics.RightReaction;

    public bool? ClosedFormPassed => ClosedForm is null ? null : Passes(Uniform) && Passes(General);

    public bool? TwinPassed => Twin is null ? null : Passes(Twin.Stress);

    public bool Passed => ClosedFormPassed != false && TwinPassed != false;

    /// <summary>Whether the closed form passes what the finite elements fail.</summary>
    public bool OnlyTwinFails => ClosedFormPassed == true && TwinPassed == false;

    /// <summary>Whether Eq. 20–22 pass what Eq. 2–4 fail.</summary>
    public bool OnlyGeneralFails => Uniform is not null && Passes(Uniform) && !Passes(General);

    private bool Passes(CutoffStress? stress) => stress is null || stress.Principal <= input.TensileStrength;

    /// <summary>
    /// The moment from the load that was there before bonding, at a distance x from the cut-off into the plate.
    /// </summary>
    private double EarlierMoment(double x)
    {
        double fromSupport = Section.Beam.Plate.Cutoff + x;
        return input.EarlierLoad * fromSupport * (Section.Beam.Span - fromSupport) / 2;
    }

    private CutoffStress? FromClosedForm(ModelResult? model)
    {
        if (model is not { AddedMoment: { } Mm, PeakPeel: { } peel, PeakShear: { } shear })
        {
            return null;
        }

        double perMoment = ToSoffit / Section.TransformedInertia;
        var earlier = new Stress(EarlierMoment(0) * perMoment, 0, 0);
        var added = new Stress((Section.Moment + Mm) * perMoment, peel, shear);
        return new CutoffStress(earlier, added, Mm);
    }

    private AveragedStress Solve(DesignOptions options)
    {
        var thisEnd = options.Analysis with { End = End, SolveOtherEnd = false };
        var fe = FeResult.Solve(input.Beam, thisEnd, options.Cancel);
        var underForces = WithoutHeldLoads(fe, options.Cancel);
        var atCutoff = Averaged(fe, underForces, x: 0);

        // A fillet relieves the cut-off, and moves the concentration to its own toe.
        double fillet = Section.Beam.Adhesive.Fillet;
        var atToe = fillet > 0 ? Averaged(fe, underForces, -fillet) : atCutoff;
        return atToe.Principal.Value > atCutoff.Principal.Value ? atToe : atCutoff;
    }

    /// <summary>The same mesh under the forces and moments alone, or null if there are none.</summary>
    private PlateEndField? WithoutHeldLoads(FeResult fe, CancellationToken cancel)
    {
        var loads = Section.Beam.Loads;
        if (!loads.Any(Loading.IsHeld))
        {
            return fe.Field;
        }

        if (Section.Statics.ForceScale == 0)
        {
            return null;
        }

        var underForces = Section.WithLoads([.. loads.Where(load => !Loading.IsHeld(load))]);
        return PlateEndField.Solve(underForces, fe.Field.Spec, fe.Meshes, fe.Options.Solver, cancel);
    }

    private AveragedStress Averaged(FeResult fe, PlateEndField? underForces, double x)
    {
        // The earlier load bends the beam before it has a plate.
        double depth = fe.AveragingDepth;
        double lever = Section.UnplatedCentroid - (depth / 2);
        var earlier = new Stress(EarlierMoment(x) * lever / Section.UnplatedInertia, 0, 0);
        Stress Total(PlateEndField field) => earlier + field.ConcreteStress(depth, x);

        var added = underForces?.ConcreteStress(depth, x) ?? default;
        var held = Total(fe.Field) + (-1 * added);
        var stress = new CutoffStress(held, added, fe.Field.AddedMoment(depth));
        var principal = fe.Estimate(field => Total(field).MaxPrincipal, TwinTolerance);
        return new AveragedStress(stress, principal, depth, AtToe: x < 0);
    }
}

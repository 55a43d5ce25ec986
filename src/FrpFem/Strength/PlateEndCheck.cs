using FrpFem.Fem;
using FrpFem.PlateEnd;

namespace FrpFem.Strength;

/// <summary>What the plate-end check needs.</summary>
/// <param name="Beam">The plated beam, under the factored loads added after bonding.</param>
/// <param name="ConcreteStrength">f′c.</param>
/// <param name="EarlierLoad">The factored uniform load that the plate takes no part in.</param>
internal sealed record PlateEndInput(Beam Beam, double ConcreteStrength, double EarlierLoad);

/// <summary>The stresses in the concrete at the cut-off, positive in tension.</summary>
/// <param name="EarlierAxial">The part of σx from the load that was there before bonding.</param>
/// <param name="AddedAxial">The part of σx from the added load, with the plate's effect.</param>
/// <param name="Peel">σy.</param>
/// <param name="Shear">τxy.</param>
internal sealed record CutoffStress(double EarlierAxial, double AddedAxial, double Peel, double Shear)
{
    /// <summary>Mm.</summary>
    public required double AddedMoment { get; init; }

    /// <summary>σx.</summary>
    public double Axial => EarlierAxial + AddedAxial;

    /// <summary>σ1.</summary>
    public double Principal => PrincipalAt(1);

    /// <summary>The factor on the added load at which σ1 reaches a strength; zero if the earlier load reaches it alone.</summary>
    public double LoadFactor(double strength) =>
        Roots.Rising(
            factor => PrincipalAt(factor) - strength,
            0,
            2 * strength / (this with { EarlierAxial = 0 }).Principal
        );

    private double PrincipalAt(double factor) =>
        new Stress(EarlierAxial + (factor * AddedAxial), factor * Peel, factor * Shear).MaxPrincipal;
}

/// <summary>The finite-element stresses on the cut-off section, averaged over the lowest δ of concrete.</summary>
internal sealed record AveragedStress(CutoffStress Stress, Estimate Principal, double Depth);

/// <summary>Malek and Saadatmanesh's check for local failure at the cut-off: the principal stress against Eq. 23.</summary>
internal sealed class PlateEndCheck
{
    private const double TwinTolerance = 0.01;

    public PlateEndCheck(PlateEndInput input, DesignOptions options)
    {
        Input = input;
        Section = new(input.Beam, options.PlateEnd.End);
        double Lo = input.Beam.Plate.Cutoff;
        EarlierMoment = input.EarlierLoad * Lo * (input.Beam.Span - Lo) / 2;
        ToSoffit = Beams.Section.Plated(input.Beam).Centroid;
        General = FromClosedForm(new Malek().Predict(Section));
        Uniform = new MalekUniform().Predict(Section) is { } uniform ? FromClosedForm(uniform) : null;
        Twin = options.Quick ? null : Solve(options);
    }

    public PlateEndInput Input { get; }

    public CutoffSection Section { get; }

    /// <summary>The moment at the cut-off from the load that was there before bonding.</summary>
    public double EarlierMoment { get; }

    /// <summary>From the centroid of the plated section to the soffit, where σx is taken.</summary>
    public double ToSoffit { get; }

    /// <summary>By Eq. 20–22, as in the paper's example; null unless the load is uniform.</summary>
    public CutoffStress? Uniform { get; }

    /// <summary>By Eq. 2–4.</summary>
    public CutoffStress General { get; }

    /// <summary>By finite elements; null in a quick run.</summary>
    public AveragedStress? Twin { get; }

    /// <summary>The stresses that the paper would check: Eq. 20–22 where they apply, and otherwise Eq. 2–4.</summary>
    public CutoffStress Paper => Uniform ?? General;

    /// <summary>ftu.</summary>
    public double TensileStrength => 0.295 * Math.Pow(Input.ConcreteStrength, 2.0 / 3); // Eq. 23

    /// <summary>The sum of the added loads.</summary>
    public double AddedForce => Section.Statics.LeftReaction + Section.Statics.RightReaction;

    public bool Passed => Paper.Principal <= TensileStrength;

    public IEnumerable<string> Warnings()
    {
        if (Passed && General.Principal > TensileStrength)
        {
            yield return "plate end: the check passes with Eq. 20–22, but not with Eq. 2–4.";
        }

        if (Passed && Twin?.Principal.Value > TensileStrength)
        {
            yield return "plate end: the check passes with the closed form, but not with the finite-element stresses.";
        }

        if (Twin is { Principal.Verdict: not Verdict.Converged })
        {
            yield return "plate end: the finite-element principal stress has not settled to 1%. A larger averaging depth settles sooner.";
        }
    }

    private AveragedStress Solve(DesignOptions options)
    {
        var fe = FeResult.Solve(Section, options.PlateEnd, null, options.Cancel);
        double depth = fe.AveragingDepth;
        double earlier = EarlierMoment * (Section.Unplated.Centroid - (depth / 2)) / Section.Unplated.Inertia;
        return new(Averaged(fe.Field), fe.Estimate(field => Averaged(field).Principal, TwinTolerance), depth);

        CutoffStress Averaged(PlateEndField field)
        {
            var mean = field.ConcreteStress(depth);
            return new(earlier, mean.Xx, mean.Yy, mean.Xy) { AddedMoment = field.AddedMoment(depth) };
        }
    }

    private CutoffStress FromClosedForm(Prediction model)
    {
        double perMoment = ToSoffit / Section.TransformedInertia,
            Mm = model.AddedMoment!.Value;
        return new(
            EarlierMoment * perMoment,
            (Section.Moment + Mm) * perMoment,
            model.PeakPeel!.Value,
            model.PeakShear!.Value
        )
        {
            AddedMoment = Mm,
        };
    }
}

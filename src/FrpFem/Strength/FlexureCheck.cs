using FrpFem.Strength;

namespace FrpFem;

/// <summary>Malek and Saadatmanesh's check of flexure. Moments are in N·mm.</summary>
public sealed class FlexureCheck
{
    internal const double Phi = 0.9;

    internal FlexureCheck(FlexureInput input, bool diagrams)
    {
        Input = input;
        Capacity = FlexuralCapacity.Of(input);
        Debonding = DebondingLimit.Of(input, Capacity);
        UnplatedMoment = input.Unplated(input.Concrete).Failure().Moment;
        Elsewhere = OtherSections.Of(input, UnplatedMoment);
        UnderLaw = FibreFailure.Of(input.Plated(input.Law, input.InitialStrain));
        FactoredMoment = input.Loading?.FactoredMoment;
        ThinnestPlate = FactoredMoment is { } Mu ? Thinnest(Mu) : null;
        Response = diagrams ? BeamResponse.Of(input) : null;
    }

    /// <summary>Mn, with the plate fully bonded.</summary>
    public double NominalMoment => Capacity.State.Moment;

    /// <summary>φMn, with φ = 0.9.</summary>
    public double DesignMoment => Phi * NominalMoment;

    /// <summary>Mn with the plate's strain held to ACI 440.2R's debonding strain, or null for a steel plate.</summary>
    public double? DebondingMoment => Debonding?.Moment;

    /// <summary>Mu: the largest sagging moment, or null without loads.</summary>
    public double? FactoredMoment { get; }

    /// <summary>c: the depth of the neutral axis at Mn, in mm.</summary>
    public double NeutralAxis => Capacity.State.NeutralAxis;

    /// <summary>εpo: the soffit's strain at mid-span while the plate is bonded.</summary>
    public double InitialStrain => Input.InitialStrain;

    /// <summary>True if the plate ruptures at Mn, and false if the concrete crushes.</summary>
    public bool PlateRuptures => !Capacity.Crushes;

    /// <summary>Whether every section carries its factored moment, and the plate ratio is within its limit.</summary>
    public bool Passed => !Failures().Any();

    internal FlexureInput Input { get; }

    internal FlexuralCapacity Capacity { get; }

    internal DebondingLimit? Debonding { get; }

    internal OtherSections Elsewhere { get; }

    /// <summary>Mn before strengthening.</summary>
    internal double UnplatedMoment { get; }

    /// <summary>φMn before strengthening.</summary>
    internal double UnplatedDesignMoment => Phi * UnplatedMoment;

    internal string ModeName => FibreFailure.ModeName(Capacity.Crushes);

    /// <summary>The twin's failure under the chosen concrete law.</summary>
    internal FibreFailure UnderLaw { get; }

    /// <summary>
    /// The least thickness, at this width and with full bond, for which φMn reaches Mu. It is zero if the beam needs no
    /// plate, and null if none will do.
    /// </summary>
    internal double? ThinnestPlate { get; }

    internal BeamResponse? Response { get; }

    internal PlateRatios Ratios => Capacity.ClosedForm.Ratios;

    /// <summary>The thickness, at this width, that gives ρp,max.</summary>
    internal double ThickestPlate => Math.Max(0, Input.Plate.Thickness * Ratios.Largest / Ratios.Plate);

    internal bool CarriesLoad => Carries(NominalMoment);

    internal bool CarriesLoadBeforeDebonding => Debonding is null || Carries(Debonding.Moment);

    internal bool WithinLargestRatio => Ratios.Plate <= Ratios.Largest;

    /// <summary>Why the check is missed, each as a clause.</summary>
    internal IEnumerable<string> Failures()
    {
        if (!CarriesLoad)
        {
            yield return "φMn is short of Mu";
        }
        else if (!CarriesLoadBeforeDebonding)
        {
            yield return "φMn at ACI 440.2R's debonding strain is short of Mu";
        }
        else if (UnderLaw.State.Moment < FactoredMoment)
        {
            yield return $"Mn with the {Input.Law.Name} law of concrete is short of Mu";
        }

        if (Elsewhere.BeyondPlate is { Passed: false })
        {
            yield return "the plate is too short, so the bare section beyond its end governs";
        }
        else if (Elsewhere.Taper is { Passed: false } && CarriesLoad && CarriesLoadBeforeDebonding)
        {
            yield return "the plate's taper is too thin for the moment there";
        }

        if (Elsewhere.Hogging is { Passed: false })
        {
            yield return "the hogging moment exceeds what the top bars carry";
        }

        if (!WithinLargestRatio)
        {
            yield return "the plate ratio exceeds ρp,max";
        }
    }

    internal IEnumerable<string> Warnings()
    {
        if (Capacity.FromTwin)
        {
            yield return $"flexure: Eq. 10–16 do not hold, because {string.Join(" and ", Capacity.Broken)}. "
                + "The fibre section's value is given in their place.";
        }

        if (BarsYieldDuringBonding())
        {
            yield return "flexure: the service loads yield the bars before the plate is bonded, so the elastic initial "
                + "strain is too small. Check the dead load and the live load before strengthening.";
        }

        if (NominalMoment < 0.99 * UnplatedMoment)
        {
            yield return "flexure: the plate ruptures at a smaller moment than the unplated beam carries, "
                + "so it adds no strength.";
        }

        if (Debonding is { IsExceeded: true })
        {
            yield return Invariant($"flexure: the plate's strain at Mn, {Capacity.PlateStrain:G3}, exceeds ")
                + Invariant($"ACI 440.2R's debonding strain of {Debonding.Strain:G3}. ")
                + Invariant($"If it debonds there, Mn is {100 * Debonding.Moment / NominalMoment:F0}% of the paper's.");
        }

        if (Elsewhere.BeyondPlate is { Passed: false })
        {
            yield return "flexure: the plate is too short. Beyond its end the factored moment exceeds φMn of the "
                + "unplated beam, so carry the plate closer to the support.";
        }
    }

    private bool Carries(double Mn) => FactoredMoment is null || Phi * Mn >= FactoredMoment;

    private bool BarsYieldDuringBonding() =>
        Input.Cracked is { } cracked
        && Input.Section.Bars.Any(layer => cracked.Strain(Input.ServiceMoment, layer.Depth) > layer.YieldStrain);

    private double? Thinnest(double Mu)
    {
        double Reserve(double thickness) =>
            (Phi * FlexuralCapacity.Of(Input.WithThickness(thickness)).State.Moment) - Mu;

        if (UnplatedDesignMoment >= Mu)
        {
            return 0;
        }

        double h = Input.Section.Outline.Depth;
        return Roots.RisingOverDecades(Reserve, 1e-9 * h, h);
    }
}

namespace FrpFem.Strength;

/// <summary>What the flexure check needs.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="Concrete">f′c, as the paper's stress block.</param>
/// <param name="Plate">The bonded plate.</param>
/// <param name="Law">The concrete law of the diagrams, and of a second opinion on Mn.</param>
internal sealed record FlexureInput(ReinforcedSection Section, AciBlock Concrete, SoffitPlate Plate, ConcreteLaw Law)
{
    public Loading? Loading { get; init; }

    /// <summary>The section that carries the service loads during bonding, or null if there are none.</summary>
    public CrackedSection? Cracked { get; init; }

    /// <summary>From each support to the plate's end. Zero if the case does not say.</summary>
    public double Cutoff { get; init; }

    public double ServiceMoment => Loading?.ServiceMoment(Loading.Span / 2) ?? 0;

    /// <summary>εpo at mid-span.</summary>
    public double InitialStrain => Cracked?.SoffitStrain(ServiceMoment) ?? 0;

    public FibreSection Unplated(ConcreteLaw law) => new(Section.Outline, law, Section.Bars);

    public FibreSection Plated(ConcreteLaw law, double initialStrain) =>
        Unplated(law) with
        {
            Plate = Plate.At(Section.Outline.Depth) with { InitialStrain = initialStrain },
        };
}

/// <summary>A fibre section's failure.</summary>
internal sealed record FibreFailure(SectionState State, bool Crushes, double PlateStress)
{
    public static FibreFailure Of(FibreSection section)
    {
        var state = section.Failure();
        return new(state, section.Crushes(state), section.PlateStress(state));
    }
}

/// <summary>The closed form beside its twin, with the assumptions of the closed form that this section breaks.</summary>
internal sealed record FlexuralCapacity(MalekFlexure ClosedForm, FibreFailure Twin, IReadOnlyList<string> Broken)
{
    public bool FromTwin => Broken.Count > 0;

    /// <summary>The closed form's state where it holds, and otherwise the twin's.</summary>
    public SectionState State => FromTwin ? Twin.State : ClosedForm.State;

    public bool Crushes => FromTwin ? Twin.Crushes : !ClosedForm.Ruptures;

    public static FlexuralCapacity Of(FlexureInput input)
    {
        var twin = input.Plated(input.Concrete, input.InitialStrain);
        var closedForm = MalekFlexure.Of(input.Section, input.Concrete, twin.Plate!);
        var failure = FibreFailure.Of(twin);
        List<string> broken = [.. BrokenAssumptions(input, twin.Plate!, failure.State)];
        if (
            broken.Count == 0
            && input.Section.IsLumped
            && Math.Abs((closedForm.State.Moment / failure.State.Moment) - 1) > 0.005
        )
        {
            broken.Add("the layers of bars do not act as two groups");
        }

        return new(closedForm, failure, broken);
    }

    // Judged in the twin's state: once one assumption is broken, the closed form's own state misjudges the others.
    private static IEnumerable<string> BrokenAssumptions(FlexureInput input, PlateFibre plate, SectionState state)
    {
        var section = input.Section;
        if (section.LeavesFlange(input.Concrete.Beta1 * state.NeutralAxis))
        {
            yield return "the stress block leaves the flange";
        }

        if (section.TensionLayers.Any(layer => state.StrainAt(layer.Depth) < layer.YieldStrain))
        {
            yield return "the tension steel would not yield";
        }

        if (section.CompressionLayers.Any(layer => state.StrainAt(layer.Depth) > layer.YieldStrain))
        {
            yield return "the upper bars would yield in tension";
        }

        double plateStress = plate.Modulus * (state.StrainAt(plate.Depth) - plate.InitialStrain);
        if (plateStress > plate.Yield || plateStress < 0)
        {
            yield return plateStress < 0 ? "the plate would not be in tension" : "the steel plate yields";
        }
    }
}

/// <summary>Malek and Saadatmanesh's check of flexure.</summary>
internal sealed class FlexureCheck
{
    public const double Phi = 0.9;

    public FlexureCheck(FlexureInput input, bool diagrams)
    {
        Input = input;
        Capacity = FlexuralCapacity.Of(input);
        UnplatedMoment = input.Unplated(input.Concrete).Failure().Moment;
        UnderLaw = FibreFailure.Of(input.Plated(input.Law, input.InitialStrain));
        FactoredMoment = input.Loading?.FactoredMoment;
        ThinnestPlate = FactoredMoment is { } Mu ? Thinnest(Mu) : null;
        Response = diagrams ? BeamResponse.Of(input) : null;
    }

    public FlexureInput Input { get; }

    public FlexuralCapacity Capacity { get; }

    /// <summary>Mn before strengthening.</summary>
    public double UnplatedMoment { get; }

    /// <summary>The twin's failure under the chosen concrete law.</summary>
    public FibreFailure UnderLaw { get; }

    /// <summary>Mu, or null without loads.</summary>
    public double? FactoredMoment { get; }

    /// <summary>The least thickness, at this width, for which φMn reaches Mu: zero if the beam needs no plate, null if none will do.</summary>
    public double? ThinnestPlate { get; }

    public BeamResponse? Response { get; }

    public PlateRatios Ratios => Capacity.ClosedForm.Ratios;

    /// <summary>The thickness, at this width, that gives ρp,max.</summary>
    public double ThickestPlate => Math.Max(0, Input.Plate.Thickness * Ratios.Largest / Ratios.Plate);

    /// <summary>φMn.</summary>
    public double DesignMoment => Phi * Capacity.State.Moment;

    public bool CarriesLoad => !(DesignMoment < FactoredMoment);

    public bool WithinLargestRatio => Ratios.Plate <= Ratios.Largest;

    public bool Passed => CarriesLoad && WithinLargestRatio;

    public IEnumerable<string> Warnings()
    {
        if (Capacity.FromTwin)
        {
            yield return $"flexure: Eq. 10–16 do not hold, because {string.Join(" and ", Capacity.Broken)}. The fibre section's value is given in their place.";
        }

        if (
            Input.Cracked is { } cracked
            && Input.Section.Bars.Any(layer => cracked.Strain(Input.ServiceMoment, layer.Depth) > layer.YieldStrain)
        )
        {
            yield return "flexure: the service loads yield the bars before the plate is bonded, so the elastic initial strain is too small. Check design.dead_load and design.live_load_before.";
        }

        if (Capacity.State.Moment < 0.99 * UnplatedMoment)
        {
            yield return "flexure: the plate ruptures at a smaller moment than the unplated beam carries, so it adds no strength.";
        }

        if (Input.Loading?.LargestMomentBeyond(Input.Cutoff) > Phi * UnplatedMoment)
        {
            yield return "flexure: the plate is too short. Beyond its end the factored moment exceeds φMn of the unplated beam, so reduce plate.cutoff.";
        }
    }

    private double? Thinnest(double Mu)
    {
        double h = Input.Section.Outline.Depth;
        return Phi * UnplatedMoment >= Mu ? 0
            : Reserve(h) < 0 ? null
            : Roots.RisingOverDecades(Reserve, 1e-9 * h, h) ?? 0;

        double Reserve(double thickness) =>
            (Phi * FlexuralCapacity.Of(Input with { Plate = Input.Plate with { Thickness = thickness } }).State.Moment)
            - Mu;
    }
}

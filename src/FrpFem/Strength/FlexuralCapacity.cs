namespace FrpFem.Strength;

/// <summary>
/// The closed form beside its twin, with the assumptions of the closed form that this section breaks.
/// </summary>
/// <param name="ClosedForm">The paper's case.</param>
/// <param name="Twin">The fibre section's failure, with the paper's stress block.</param>
/// <param name="Plate">The plate in that section.</param>
/// <param name="Broken">Each as a clause, such as "the steel plate yields".</param>
internal sealed record FlexuralCapacity(
    MalekFlexure ClosedForm,
    FibreFailure Twin,
    PlateFibre Plate,
    IReadOnlyList<string> Broken
)
{
    public bool FromTwin => Broken.Count > 0;

    /// <summary>The closed form's state where it holds, and otherwise the twin's.</summary>
    public SectionState State => FromTwin ? Twin.State : ClosedForm.State;

    public bool Crushes => FromTwin ? Twin.Crushes : !ClosedForm.Ruptures;

    /// <summary>The plate's own strain at failure.</summary>
    public double PlateStrain => State.StrainAt(Plate.Depth) - Plate.InitialStrain;

    public static FlexuralCapacity Of(FlexureInput input)
    {
        var fibres = input.Plated(input.Concrete, input.InitialStrain);
        var plate = fibres.Plate!;
        var closedForm = MalekFlexure.Of(input.Section, input.Concrete, plate);
        var twin = FibreFailure.Of(fibres);

        List<string> broken = [.. BrokenAssumptions(input, plate, twin.State)];
        bool agree = Math.Abs((closedForm.State.Moment / twin.State.Moment) - 1) <= 0.005;
        if (broken.Count == 0 && input.Section.IsLumped && !agree)
        {
            broken.Add("the layers of bars do not act as two groups");
        }

        return new FlexuralCapacity(closedForm, twin, plate, broken);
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
        if (plateStress < 0)
        {
            yield return "the plate would not be in tension";
        }

        if (plateStress > plate.Yield)
        {
            yield return "the steel plate yields";
        }
    }
}

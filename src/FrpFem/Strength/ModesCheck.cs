using FrpFem.Strength;

namespace FrpFem;

/// <summary>
/// Hassanen and Raoof's failure modes, and the plate's moduli at which they change. Moduli are in MPa and moments in
/// N·mm. A negative modulus is one that no plate reaches.
/// </summary>
public sealed class ModesCheck
{
    internal ModesCheck(ModesInput input)
    {
        Input = input;
        FullBond = new BondModes(input, null);
        if (input.PeelingStress is { } bounds)
        {
            LeastPeeling = new BondModes(input, bounds.Min);
            GreatestPeeling = new BondModes(input, bounds.Max);
        }

        var paper = new HassanenModuli(input.Section, input.Concrete, input.Plate.Area, input.PlateDepth);
        Simplified = paper.Simplified(input.Plate.Strength);
    }

    /// <summary>
    /// The mode with full bond, such as CR-: C if the concrete crushes, R if the bars have yielded, and P if the plate
    /// ruptures or yields.
    /// </summary>
    public string Mode => FullBond.Mode.Code;

    /// <summary>The moment at failure with full bond.</summary>
    public double Moment => FullBond.Failure.State.Moment;

    /// <summary>
    /// The moment at failure with the lower bound on the peeling stress, or null if no bounds are given.
    /// </summary>
    public double? PeelingMoment => LeastPeeling?.Failure.State.Moment;

    /// <summary>E(A): the plate reaches its strength as the concrete crushes, with the bars yielded.</summary>
    public double? ModulusA => FullBond.A.Value;

    /// <summary>E(B): the bars yield as the plate ruptures. Only an under-reinforced beam has it.</summary>
    public double? ModulusB => FullBond.B?.Value;

    /// <summary>E(C): the bars yield as the concrete crushes.</summary>
    public double? ModulusC => FullBond.C.Value;

    /// <summary>E(D): as E(A), with the bars elastic. Only an over-reinforced beam has it.</summary>
    public double? ModulusD => FullBond.D?.Value;

    /// <summary>Whether the beam carries Mu with full bond and at both peeling stresses; null without loads.</summary>
    public bool? Passed => Input.FactoredMoment is null ? null : !Failures().Any();

    internal ModesInput Input { get; }

    internal BondModes FullBond { get; }

    internal BondModes? LeastPeeling { get; }

    internal BondModes? GreatestPeeling { get; }

    /// <summary>E(A) by Eq. 3–5, or null if their block leaves a T-beam's flange.</summary>
    internal Transition? Simplified { get; }

    /// <summary>A bound above the plate's strength is never reached, and leaves the verdict to full bond.</summary>
    private bool FailsAtPeelingStress => LeastPeeling is { Peels: true } && !CarriesLoad(LeastPeeling);

    private string FailingBounds => CarriesLoad(GreatestPeeling!) ? "the lower bound" : "both bounds";

    /// <summary>Why the check is missed, as a clause.</summary>
    internal IEnumerable<string> Failures()
    {
        if (!CarriesLoad(FullBond))
        {
            yield return "the moment at failure with full bond is short of Mu";
        }

        if (FailsAtPeelingStress)
        {
            string what = LeastPeeling!.Failure.Mode.PeelsOff ? "the plate peels off" : "the beam fails";
            yield return $"{what} below Mu at {FailingBounds} of its peeling stress";
        }
    }

    internal IEnumerable<string> Warnings()
    {
        if (FailsAtPeelingStress)
        {
            yield return $"modes: at {FailingBounds} of the peeling stress the beam fails below Mu. "
                + "The flexure check's Mn assumes that the plate stays bonded.";
        }

        CriticalModulus[] moduli = [.. FullBond.All, .. LeastPeeling?.All ?? [], .. GreatestPeeling?.All ?? []];
        if (moduli.Any(critical => critical.LeavesFlange))
        {
            yield return "modes: Eq. 1–21 do not hold where the compression zone leaves the flange. "
                + "The fibre section's moduli are given in their place there.";
        }

        if (Input.Section.IsLumped && moduli.Any(critical => critical.Value / critical.Twin is < 0.95 or > 1.05))
        {
            yield return "modes: Eq. 1–21 lump the layers of bars into two groups, "
                + "which moves a critical modulus over 5% from the fibre section's.";
        }

        if (FullBond.Class == Reinforcement.OverBeforePlating)
        {
            yield return "modes: the beam is over-reinforced before plating, which the paper assumes it is not. "
                + "Its bars never yield, and E(C) is not positive.";
        }

        if (Input.Concrete.Beta > Input.Concrete.CrushingStrain)
        {
            yield return "modes: this concrete crushes before it reaches BS 8110's plateau, so Eq. 1–21 do not hold. "
                + "Use the fibre section's moduli.";
        }
    }

    internal bool CarriesLoad(BondModes bond) => Input.FactoredMoment is not { } Mu || bond.Failure.State.Moment >= Mu;
}

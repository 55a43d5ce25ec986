namespace FrpFem.Strength;

/// <summary>What the failure modes need.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="Concrete">fcu, as the paper's law.</param>
/// <param name="Plate">The bonded plate.</param>
/// <param name="PlateDepth">D: from the top face to the plate's centre.</param>
internal sealed record ModesInput(ReinforcedSection Section, Bs8110 Concrete, SoffitPlate Plate, double PlateDepth)
{
    /// <summary>The bounds on σs, the plate's stress when it peels off.</summary>
    public (double Min, double Max)? PeelingStress { get; init; }
}

/// <summary>A critical modulus from the closed form and from its twin, which has none where the change never happens.</summary>
internal sealed record CriticalModulus(Transition ClosedForm, double? Twin, bool LeavesFlange)
{
    /// <summary>The closed form's value while the compression zone is a rectangle, and otherwise the twin's.</summary>
    public double? Value => LeavesFlange ? Twin : ClosedForm.Modulus;

    public bool IsPassedBy(double modulus) => Value > 0 && modulus > Value;
}

/// <summary>The modes for one limit on the plate's stress: its strength, or one bound on peeling.</summary>
internal sealed class BondModes
{
    private readonly ModesTwin twin;
    private readonly bool ductile;

    public BondModes(ModesInput input, double? peelingStress)
    {
        Peels = peelingStress < input.Plate.Strength;
        Stress = Peels ? peelingStress!.Value : input.Plate.Strength;
        ductile = input.Plate.Yields && !Peels;
        twin = new(input, Peels ? Stress : null);
        Failure = twin.At(input.Plate.Modulus);
        WithYieldingTopBars = new ModesTwin(input, Peels ? Stress : null, topBarsYield: true).At(input.Plate.Modulus);

        var paper = new HassanenModuli(input.Section, input.Concrete, input.Plate.Area, input.PlateDepth);
        double? crushing = twin.Crushing(),
            balanced = twin.Balanced();
        bool twinIsUnder = crushing < balanced;
        A = Pair(paper.CrushingWithYieldedBars(Stress), twinIsUnder ? crushing : null);
        C = Pair(paper.Balanced(), balanced);

        // Depths are compared, not moduli, since E(A) turns negative once its neutral axis passes the plate.
        bool under = A.LeavesFlange || C.LeavesFlange ? twinIsUnder : A.ClosedForm.Depth < C.ClosedForm.Depth;
        Class =
            under ? Reinforcement.Under
            : C.Value > 0 ? Reinforcement.Over
            : Reinforcement.OverBeforePlating;
        B = under && !ductile ? Pair(paper.BarsYield(Stress), twinIsUnder ? twin.BarsYield() : null) : null;
        D = under ? null : Pair(paper.CrushingWithElasticBars(Stress), twinIsUnder ? null : crushing);
        BOnParabola = B is not null && paper.OnParabola(B.ClosedForm.Depth);
        Mode = ModeAt(input.Plate.Modulus);

        CriticalModulus Pair(Transition closedForm, double? found) =>
            new(closedForm, found, input.Section.LeavesFlange(closedForm.Depth));
    }

    /// <summary>False for full bond, and for a peeling stress that the plate's strength keeps it from reaching.</summary>
    public bool Peels { get; }

    /// <summary>fpu, fpy or σs.</summary>
    public double Stress { get; }

    public Reinforcement Class { get; }

    public CriticalModulus A { get; }

    /// <summary>Null unless the beam is under-reinforced and its plate breaks or peels.</summary>
    public CriticalModulus? B { get; }

    public CriticalModulus C { get; }

    /// <summary>Null unless the beam is over-reinforced.</summary>
    public CriticalModulus? D { get; }

    /// <summary>True if E(B) comes from the cubic, Eq. 12 or 20.</summary>
    public bool BOnParabola { get; }

    /// <summary>The mode of the beam's own plate, from the critical moduli.</summary>
    public FailureMode Mode { get; }

    /// <summary>The twin's failure with the beam's own plate.</summary>
    public ModeFailure Failure { get; }

    /// <summary>The same, if the compression bars may yield.</summary>
    public ModeFailure WithYieldingTopBars { get; }

    /// <summary>The moduli at which the mode changes, in rising order.</summary>
    public IEnumerable<double> Changes =>
        new[] { Class == Reinforcement.Under ? A : C, B ?? D }
            .Select(critical => critical?.Value ?? 0)
            .Where(modulus => modulus > 0);

    /// <summary>The mode by Fig. 2 and 3.</summary>
    public FailureMode ModeAt(double modulus)
    {
        bool under = Class == Reinforcement.Under;
        bool plateAtLimit = (under ? A : D!).IsPassedBy(modulus);
        bool barsYield = under ? B?.IsPassedBy(modulus) != true : Class == Reinforcement.Over && !C.IsPassedBy(modulus);
        return new(!plateAtLimit || ductile, barsYield, plateAtLimit && !Peels);
    }

    public ModeFailure FailureAt(double modulus) => twin.At(modulus);
}

/// <summary>Hassanen and Raoof's failure modes and critical moduli.</summary>
internal sealed class ModesCheck(ModesInput input)
{
    public ModesInput Input => input;

    public BondModes FullBond { get; } = new(input, null);

    public BondModes? LeastPeeling { get; } = input.PeelingStress is { } bounds ? new(input, bounds.Min) : null;

    public BondModes? GreatestPeeling { get; } = input.PeelingStress is { } bounds ? new(input, bounds.Max) : null;

    /// <summary>E(A) by Eq. 3–5, or null if their block leaves a T-beam's flange.</summary>
    public Transition? Simplified { get; } =
        new HassanenModuli(input.Section, input.Concrete, input.Plate.Area, input.PlateDepth).Simplified(
            input.Plate.Strength
        );

    /// <summary>Takes Mu, where it is known.</summary>
    public IEnumerable<string> Warnings(double? factoredMoment)
    {
        if (LeastPeeling is { Peels: true } least && least.Failure.State.Moment < factoredMoment)
        {
            bool both = GreatestPeeling is { Peels: true } greatest && greatest.Failure.State.Moment < factoredMoment;
            yield return $"modes: at {(both ? "both bounds" : "the lower bound")} of plate.peeling_stress the beam fails below Mu. The flexure check assumes that the plate stays bonded.";
        }

        var moduli = new[] { FullBond, LeastPeeling, GreatestPeeling }
            .SelectMany(bond => new[] { bond?.A, bond?.B, bond?.C, bond?.D })
            .OfType<CriticalModulus>()
            .ToList();
        if (moduli.Any(critical => critical.LeavesFlange))
        {
            yield return "modes: Eq. 1–21 do not hold where the compression zone leaves the flange. The fibre section's moduli are given in their place there.";
        }

        if (input.Section.IsLumped && moduli.Any(critical => critical.Value / critical.Twin is < 0.95 or > 1.05))
        {
            yield return "modes: Eq. 1–21 lump the layers of bars into two groups, which moves a critical modulus over 5% from the fibre section's.";
        }

        if (FullBond.Class == Reinforcement.OverBeforePlating)
        {
            yield return "modes: the beam is over-reinforced before plating, which the paper assumes it is not. Its bars never yield, and E(C) is not positive.";
        }

        if (input.Concrete.Beta > input.Concrete.CrushingStrain)
        {
            yield return "modes: this concrete crushes before it reaches BS 8110's plateau, so Eq. 1–21 do not hold. Use the fibre section's moduli.";
        }
    }
}

namespace FrpFem.Strength;

/// <summary>
/// A critical modulus from the closed form and from its twin, which has none where the change never happens.
/// </summary>
internal sealed record CriticalModulus(Transition ClosedForm, double? Twin, bool LeavesFlange)
{
    /// <summary>The closed form's value while the compression zone is a rectangle, and otherwise the twin's.</summary>
    public double? Value => LeavesFlange ? Twin : ClosedForm.Modulus;

    /// <summary>Whether some plate reaches it.</summary>
    public bool Occurs => Value > 0;

    public bool IsPassedBy(double modulus) => Occurs && modulus > Value;
}

/// <summary>The modes for one limit on the plate's stress: its strength, or one bound on peeling.</summary>
internal sealed class BondModes
{
    private readonly ModesTwin twin;

    // A steel plate that stays on yields, and the beam goes on until the concrete crushes.
    private readonly bool ductile;

    public BondModes(ModesInput input, double? peelingStress)
    {
        double? peelsAt = peelingStress < input.Plate.Strength ? peelingStress : null;
        Peels = peelsAt is not null;
        Stress = peelsAt ?? input.Plate.Strength;
        ductile = input.Plate.Yields && !Peels;
        twin = new ModesTwin(input, peelsAt);
        Failure = twin.At(input.Plate.Modulus);
        WithYieldingTopBars = new ModesTwin(input, peelsAt, topBarsYield: true).At(input.Plate.Modulus);

        CriticalModulus Pair(Transition closedForm, double? fromTwin) =>
            new(closedForm, fromTwin, input.Section.LeavesFlange(closedForm.Depth));

        var paper = new HassanenModuli(input.Section, input.Concrete, input.Plate.Area, input.PlateDepth);
        double? crushing = twin.Crushing();
        double? balanced = twin.Balanced();
        bool underByTwin = crushing < balanced;
        A = Pair(paper.CrushingWithYieldedBars(Stress), underByTwin ? crushing : null);
        C = Pair(paper.Balanced(), balanced);

        // Depths are compared, not moduli, since E(A) turns negative once its neutral axis passes the plate.
        bool underByPaper = A.ClosedForm.Depth < C.ClosedForm.Depth;
        bool under = A.LeavesFlange || C.LeavesFlange ? underByTwin : underByPaper;
        if (under)
        {
            Class = Reinforcement.Under;
            if (!ductile)
            {
                B = Pair(paper.BarsYield(Stress), underByTwin ? twin.BarsYield() : null);
                BOnParabola = paper.OnParabola(B.ClosedForm.Depth);
            }
        }
        else
        {
            Class = C.Occurs ? Reinforcement.Over : Reinforcement.OverBeforePlating;
            D = Pair(paper.CrushingWithElasticBars(Stress), underByTwin ? null : crushing);
        }

        Mode = ModeAt(input.Plate.Modulus);
    }

    /// <summary>
    /// False for full bond, and for a peeling stress that the plate's strength keeps it from reaching.
    /// </summary>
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

    /// <summary>The modulus above which the plate reaches its limit before the concrete crushes.</summary>
    public CriticalModulus PlateLimit => D ?? A;

    public IEnumerable<CriticalModulus> All => new[] { A, B, C, D }.OfType<CriticalModulus>();

    /// <summary>The moduli at which the mode changes, in rising order.</summary>
    public IEnumerable<double> Changes
    {
        get
        {
            CriticalModulus?[] inOrder = Class == Reinforcement.Under ? [A, B] : [C, D];
            return inOrder.Select(critical => critical?.Value ?? 0).Where(modulus => modulus > 0);
        }
    }

    /// <summary>The mode by Fig. 2 and 3.</summary>
    public FailureMode ModeAt(double modulus)
    {
        bool plateAtLimit = PlateLimit.IsPassedBy(modulus);
        bool barsYield = Class switch
        {
            Reinforcement.Under => B is null || !B.IsPassedBy(modulus),
            Reinforcement.Over => !C.IsPassedBy(modulus),
            _ => false,
        };
        return new FailureMode(Crushed: !plateAtLimit || ductile, barsYield, PlateSpent: plateAtLimit && !Peels);
    }

    public ModeFailure FailureAt(double modulus) => twin.At(modulus);
}

using FrpFem.Convergence;
using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>The energy released by a debond of one length, along the host's interface from the plate's end.</summary>
public sealed class ReleaseRate
{
    // The energy check is a difference of two lengths on one mesh, which is good to about this fraction.
    private const double EnergyCheckTolerance = 0.005;

    private readonly Lazy<double>? fromEnergy;
    private readonly double noise;

    internal ReleaseRate(DebondField field, Estimate rate, Func<double>? fromEnergy = null)
    {
        Length = field.Length;
        Rate = rate;
        BeamTheory = BeamTheoryRate.At(field.Line.Section, field.Line.FromCutoff(Length));
        ModeMixLength = field.Line.AdhesiveThickness;
        ModeMix = field.ModeMixAt(ModeMixLength);
        noise = field.Noise;
        OverlapReach = rate.Value > noise ? field.OverlapReach() : 0;
        this.fromEnergy = fromEnergy is null ? null : new(fromEnergy);
    }

    /// <summary>The debond's length, from where the adhesive starts: the cut-off, or a fillet's toe.</summary>
    public double Length { get; }

    /// <summary>G = −(dΠ/da)/bp in N/mm, by a domain integral, with temperature and prestress included.</summary>
    public Estimate Rate { get; }

    /// <summary>
    /// G again, from the change in potential energy between a slightly shorter and a slightly longer debond. It is
    /// found for the beam's own debond, and is null for the points of a curve.
    /// </summary>
    public double? RateFromEnergy => fromEnergy?.Value;

    /// <summary>G by beam theory with the moment at the tip, which a long debond under pure bending reaches.</summary>
    public double BeamTheory { get; }

    /// <summary>
    /// The angle in degrees whose tangent is shear over peel, in the tip's field at <see cref="ModeMixLength"/> ahead
    /// of it: 0 is pure opening, and ±90 pure sliding. Beyond that the tip is pressed shut.
    /// </summary>
    public double ModeMix { get; }

    /// <summary>The length that the mode mix refers to: the adhesive's thickness.</summary>
    public double ModeMixLength { get; }

    /// <summary>Whether the faces overlap by more than the tip's oscillation, so that real ones would touch.</summary>
    /// <remarks>
    /// The oscillation counts as the tip's own within 1% of the debond's length or the adhesive's thickness.
    /// </remarks>
    public bool FacesOverlap => OverlapReach > Math.Min(Length, ModeMixLength) / 100;

    /// <summary>Whether G meets the tolerance, and agrees with the change in energy where that was found.</summary>
    internal bool Converged =>
        Rate.Verdict == Verdict.Converged && (RateFromEnergy is not { } check || AgreesWith(check));

    /// <summary>How far behind the tip the faces overlap.</summary>
    internal double OverlapReach { get; }

    /// <summary>
    /// Refines until G meets the tolerance, or the meshes run out. A chosen mesh's G is held against that.
    /// </summary>
    internal static ReleaseRate Solve(
        CutoffSection section,
        double length,
        AnalysisOptions options,
        CancellationToken cancel
    )
    {
        RequireRoom(section, length);
        var ladder = DebondField.Ladder;
        DebondField Step(MeshSpec spec) => DebondField.Solve(section, length, spec, cancel, options.Solver);

        List<DebondField> steps = [.. SideBySide.Map([.. ladder.Take(Settling.MinValues)], Step)];
        var rate = DebondField.Settled(steps, options.Tolerance);
        while (steps.Count < ladder.Count && rate.Verdict != Verdict.Converged)
        {
            steps.Add(Step(ladder[steps.Count]));
            rate = DebondField.Settled(steps, options.Tolerance);
        }

        var field = steps[^1];
        if (options.ChosenMesh is { } chosen)
        {
            field = Step(chosen);
            rate = Settling.Against(field.ReleaseRate, rate, options.Tolerance);
        }

        var checkedOn = ladder[Settling.MinValues - 1];
        return new(field, rate, () => DebondField.RateFromEnergy(section, length, checkedOn, options.Solver, cancel));
    }

    /// <summary>Refuses a debond that would run into a flexural crack.</summary>
    internal static void RequireRoom(CutoffSection section, double length)
    {
        var line = new BondLine(section);
        double longest = line.ToFirstCrack - line.AdhesiveThickness;
        if (length > longest)
        {
            throw new InputException(
                Invariant($"A debond of {length:G6} mm reaches the crack that is {line.ToFirstCrack:G6} mm from this ")
                    + Invariant($"end of the adhesive. Make it at most {longest:G6} mm long, or move that crack.")
            );
        }
    }

    /// <summary>What a reader should know before using this G.</summary>
    internal IEnumerable<string> Warnings()
    {
        if (Rate.Verdict != Verdict.Converged)
        {
            yield return Invariant($"G did not reach the tolerance: it is {Rate.Value:G4} N/mm, ")
                + Invariant($"uncertain by {Rate.Uncertainty:G2} N/mm.");
        }

        if (RateFromEnergy is { } check && !AgreesWith(check))
        {
            yield return Invariant($"G is {Rate.Value:G4} N/mm by the domain integral, but {check:G4} N/mm from the ")
                + "change in energy. Trust it no more closely than that.";
        }

        if (FacesOverlap)
        {
            yield return Invariant($"The debond's faces overlap up to {OverlapReach:G3} mm behind its tip, which is ")
                + "more than the tip's oscillation. Real faces would touch; this model has no contact, so G and the "
                + "mode mix are only approximate.";
        }
    }

    private bool AgreesWith(double check) =>
        Math.Abs(check - Rate.Value) <= Rate.Uncertainty + noise + (EnergyCheckTolerance * Math.Abs(Rate.Value));
}

namespace FrpFem;

/// <summary>The stresses at one flexural crack, by finite elements and by shear lag.</summary>
public sealed class CrackResult
{
    internal CrackResult() { }

    /// <summary>The crack's distance from the left support.</summary>
    public double Position { get; internal init; }

    /// <summary>The height of its tip above the soffit.</summary>
    public double Height { get; internal init; }

    /// <summary>
    /// The shear's largest magnitude on the adhesive's mid-plane, on either side, up to halfway to the next crack or
    /// to the plate's end.
    /// </summary>
    public Estimate PeakShear { get; internal init; }

    /// <summary>The largest tension across the adhesive, over the same stretch.</summary>
    public Estimate PeakPeel { get; internal init; }

    /// <summary>The plate's axial stress at the crack, averaged over its thickness.</summary>
    public Estimate PlateStress { get; internal init; }

    /// <summary>The peak shear by the shear-lag closed form; null if any crack lies in the plate's taper.</summary>
    public double? ShearLagPeakShear { get; internal init; }

    /// <summary>The plate's stress in the cracked section, which feeds that closed form; null likewise.</summary>
    public double? CrackedSectionPlateStress { get; internal init; }

    internal bool Converged =>
        PeakShear.Verdict == Verdict.Converged
        && PeakPeel.Verdict == Verdict.Converged
        && PlateStress.Verdict == Verdict.Converged;
}

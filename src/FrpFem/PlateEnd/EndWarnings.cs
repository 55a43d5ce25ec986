namespace FrpFem.PlateEnd;

/// <summary>The warnings that go with a plate end's peaks.</summary>
internal static class EndWarnings
{
    public static IEnumerable<string> Shortfall(FeResult fe)
    {
        if (!fe.Converged)
        {
            yield return Invariant($"The peaks did not reach the tolerance of {100 * fe.Tolerance:G3}%. ")
                + Invariant($"The values given, from {fe.Dofs:N0} unknowns, ")
                + Invariant($"are uncertain by up to {100 * WorstUncertainty(fe):G2}%.");
        }
    }

    public static IEnumerable<string> NoStress(FeResult fe)
    {
        if (fe.IsUnstressed)
        {
            yield return "The adhesive carries no stress, since the loads cancel or all layers expand alike. "
                + "The values given are round-off.";
        }
    }

    public static IEnumerable<string> OfOtherEnd(FeResult reported, FeResult other)
    {
        var larger = LargerPeaks(reported, other);
        if (larger.Count > 0 && !other.IsUnstressed)
        {
            yield return $"The other end, on the {Name(other.End)}, is stressed more than the {Name(reported.End)} end "
                + $"that is reported: {string.Join(", and ", larger)}.";
        }

        if (!other.Converged && !other.IsOnChosenMesh)
        {
            yield return $"The peaks at the other end, on the {Name(other.End)}, did not reach the tolerance. "
                + Invariant($"They are uncertain by up to {100 * WorstUncertainty(other):G2}%.");
        }
    }

    public static string Unsolved(BeamEnd end, InputException cause) =>
        $"The beam is not symmetric, and its {Name(end)} end could not be solved, so it may be stressed more. "
        + cause.Problems[0];

    /// <summary>
    /// A phrase for each of the other end's peaks that is the larger beyond both ends' uncertainties.
    /// </summary>
    public static List<string> LargerPeaks(FeResult reported, FeResult other)
    {
        List<string> phrases = [];
        void Compare(string name, Estimate here, Estimate there, double excess)
        {
            if (excess > here.Uncertainty + there.Uncertainty)
            {
                phrases.Add(Invariant($"its peak {name} is {there.Value:G4} MPa against {here.Value:G4}"));
            }
        }

        double shearExcess = Math.Abs(other.PeakShear.Value) - Math.Abs(reported.PeakShear.Value);
        Compare("shear", reported.PeakShear, other.PeakShear, shearExcess);
        Compare("peel", reported.PeakPeel, other.PeakPeel, other.PeakPeel.Value - reported.PeakPeel.Value);
        return phrases;
    }

    private static double WorstUncertainty(FeResult fe) =>
        Math.Max(
            fe.PeakShear.Uncertainty / fe.ScaleOf(fe.PeakShear),
            fe.PeakPeel.Uncertainty / fe.ScaleOf(fe.PeakPeel)
        );

    private static string Name(BeamEnd end) => end == BeamEnd.Left ? "left" : "right";
}

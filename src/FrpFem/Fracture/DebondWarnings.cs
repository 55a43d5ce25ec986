using FrpFem.Beams;

namespace FrpFem.Fracture;

/// <summary>What the reader of a debonding study should know.</summary>
internal static class DebondWarnings
{
    public static IEnumerable<string> Of(DebondResult result)
    {
        var unsettled = result.Curve.Where(point => point.Rate.Verdict != Verdict.Converged).ToList();
        if (unsettled.Count > 0)
        {
            yield return $"G did not reach the tolerance for {Lengths(unsettled)}; see its uncertainties.";
        }

        var overlapping = result.Curve.Where(point => point.FacesOverlap).ToList();
        if (overlapping.Count > 0)
        {
            yield return $"The faces of {Lengths(overlapping)} overlap by more than the tip's oscillation. Real faces "
                + "would touch; this model has no contact, so results at those lengths are only approximate.";
        }

        if (result.Onset is { } onset)
        {
            foreach (string warning in Of(onset))
            {
                yield return warning;
            }
        }

        if (result.OnsetMayBeShorter)
        {
            yield return "A debond shorter than a thousandth of the adhesive's thickness might start at a lower load "
                + "than any found here. Check the units of the toughness and the strengths.";
        }

        if (result.OtherEndOnset?.LoadFactor is { Verdict: not Verdict.Converged } other)
        {
            yield return $"The other end's load factor did not reach the tolerance: it is {other}.";
        }

        if (result.OtherEndIsFirst)
        {
            string end = result.Fe.End.Other() == BeamEnd.Left ? "left" : "right";
            yield return $"The {end} end debonds first, at a load factor of {result.OtherEndOnset!.LoadFactor}.";
        }
    }

    private static IEnumerable<string> Of(DebondOnset onset)
    {
        if (onset.StartsWithoutForces)
        {
            yield return "Temperature and prestress alone start a debond, before any force or moment acts.";
        }

        if (onset.LoadFactor.Verdict != Verdict.Converged)
        {
            yield return $"The load factor did not reach the tolerance: it is {onset.LoadFactor}.";
        }
    }

    private static string Lengths(List<ReleaseRate> points) =>
        points.Count == 1
            ? Invariant($"a debond {points[0].Length:0.###} mm long")
            : Invariant($"{points.Count} debonds from {points[0].Length:0.###} to {points[^1].Length:0.###} mm long");
}

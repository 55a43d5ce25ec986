namespace FrpFem.Beams;

/// <summary>Finds cracks and debonds that do not fit the beam.</summary>
internal static class CrackFaults
{
    private const double TallestShareOfDepth = 0.98;

    public static IEnumerable<BeamFault> Of(Beam beam) => [.. OfCracks(beam), .. OfDebond(beam)];

    private static IEnumerable<BeamFault> OfCracks(Beam beam)
    {
        double gap = 2 * beam.Adhesive.Thickness;
        double first = beam.Plate.Cutoff + gap;
        double last = beam.Span - beam.RightCutoff - gap;
        double tallest = TallestShareOfDepth * beam.Depth;
        for (int i = 0; i < beam.Cracks.Count; i++)
        {
            var crack = beam.Cracks[i];
            var position = new BeamValue(BeamPart.Cracks, nameof(crack.Position), i);
            if (crack.Position < first || crack.Position > last)
            {
                yield return new(
                    position,
                    "the crack lies outside the plate, or at its very end. "
                        + Invariant($"Put it between {first:G6} and {last:G6} mm from the left support.")
                );
            }
            else if (beam.Cracks.Take(i).Any(other => Math.Abs(other.Position - crack.Position) < gap))
            {
                yield return new(
                    position,
                    Invariant($"another crack lies here too. Keep cracks at least {gap:G6} mm apart.")
                );
            }

            if (crack.Height > tallest)
            {
                yield return new(
                    new(BeamPart.Cracks, nameof(crack.Height), i),
                    "the crack would cut the beam in two. "
                        + Invariant($"Give the height of its tip above the soffit, at most {tallest:G6} mm.")
                );
            }
        }
    }

    private static IEnumerable<BeamFault> OfDebond(Beam beam)
    {
        // A debond starts where the adhesive does, which is at the fillet's toe if there is one.
        double shortest = beam.Adhesive.Thickness / 1000;
        double longest = beam.Adhesive.Fillet + beam.PlateLength - beam.Adhesive.Thickness;
        var length = new BeamValue(BeamPart.Beam, nameof(beam.DebondLength));
        if (beam.DebondLength < shortest)
        {
            string message = Invariant($"too short to resolve in this adhesive. Use at least {shortest:G3} mm.");
            yield return new(length, message, Slip.LengthUnit);
        }
        else if (longest > 0 && beam.DebondLength > longest)
        {
            yield return new(
                length,
                Invariant($"the debond reaches the plate's other end. Use at most {longest:G6} mm.")
            );
        }
    }
}

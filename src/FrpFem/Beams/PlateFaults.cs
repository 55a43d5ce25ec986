namespace FrpFem.Beams;

/// <summary>Finds a plate, taper or fillet that does not fit its beam.</summary>
internal static class PlateFaults
{
    /// <summary>
    /// Longest span over thinnest layer. Beyond it, round-off eats the digits that the error bar needs.
    /// </summary>
    public const double MaxSlenderness = 2e6;

    private static readonly BeamValue LeftCutoff = new(BeamPart.Plate, nameof(Plate.Cutoff));
    private static readonly BeamValue RightCutoff = new(BeamPart.Plate, nameof(Plate.RightCutoff));
    private static readonly BeamValue TaperLength = new(BeamPart.Plate, nameof(Plate.TaperLength));
    private static readonly BeamValue TipThickness = new(BeamPart.Plate, nameof(Plate.TipThickness));
    private static readonly BeamValue Fillet = new(BeamPart.Adhesive, nameof(Adhesive.Fillet));

    public static IEnumerable<BeamFault> Of(Beam beam) =>
        [.. OfPlate(beam), .. OfBearings(beam), .. OfTaper(beam), .. OfFillet(beam), .. TooSmall(beam)];

    private static IEnumerable<BeamFault> OfPlate(Beam beam)
    {
        var plate = beam.Plate;
        if (beam.PlateLength < 8 * (plate.Thickness + beam.Adhesive.Thickness))
        {
            yield return new(
                plate.RightCutoff > plate.Cutoff ? RightCutoff : LeftCutoff,
                Invariant($"this leaves a plate {Math.Max(0, beam.PlateLength):G6} mm long, ")
                    + "and it must be at least 8 times as long as plate and adhesive are thick. "
                    + "The cut-off runs from each support to the plate's end."
            );
        }

        if (plate.Width > beam.Outline.SoffitWidth)
        {
            yield return new(
                new(BeamPart.Plate, nameof(plate.Width)),
                Invariant($"the plate is wider than the soffit. Use at most {beam.Outline.SoffitWidth:G6} mm.")
            );
        }

        if (HostFaults.IsUnstable(plate.Modulus, plate.TransverseModulus, plate.Poisson))
        {
            var modulus = new BeamValue(BeamPart.Plate, nameof(plate.TransverseModulus));
            yield return new(modulus, HostFaults.Unstable, Slip.SwappedModuli);
        }
    }

    private static IEnumerable<BeamFault> OfBearings(Beam beam)
    {
        if (beam.Bearing is not { } bearing)
        {
            yield break;
        }

        double half = bearing.Width / 2;
        if (bearing.Overhang < half)
        {
            yield return new(
                new(BeamPart.Bearing, nameof(bearing.Overhang)),
                Invariant($"the bearing sticks out past the beam's end. Use at least half its width, {half:G6} mm.")
            );
        }

        string runsIn = Invariant(
            $"the plate runs into the bearing. Use at least half the bearing's width, {half:G6} mm."
        );
        if (beam.Plate.Cutoff < half)
        {
            yield return new(LeftCutoff, runsIn);
        }

        if (beam.Plate.RightCutoff < half)
        {
            yield return new(RightCutoff, runsIn);
        }
    }

    private static IEnumerable<BeamFault> OfTaper(Beam beam)
    {
        var plate = beam.Plate;
        if (plate.TaperLength == 0)
        {
            yield break;
        }

        if (beam.PlateLength > 0 && plate.TaperLength > beam.PlateLength / 2)
        {
            yield return new(
                TaperLength,
                "the tapers of the two ends would overlap. "
                    + Invariant($"Use at most half the plate's length, {beam.PlateLength / 2:G6} mm.")
            );
        }

        if (plate.TipThickness is null)
        {
            yield return new(TipThickness, "a taper needs the thickness that it leaves at the tip.", Slip.LeftOut);
        }
        else if (plate.TipThickness > plate.Thickness)
        {
            yield return new(
                TipThickness,
                Invariant($"the tip is thicker than the plate. Use at most {plate.Thickness:G6} mm.")
            );
        }
    }

    private static IEnumerable<BeamFault> OfFillet(Beam beam)
    {
        double fillet = beam.Adhesive.Fillet;
        double room = Math.Min(beam.Plate.Cutoff, beam.RightCutoff) - ((beam.Bearing?.Width ?? 0) / 2);
        if (fillet > 0 && room >= 0 && fillet >= room)
        {
            string obstacle = beam.Bearing is null ? "the beam's end" : "the bearing";
            yield return new(
                Fillet,
                Invariant($"the fillet reaches {obstacle}. Use less than {room:G6} mm, or a longer cut-off.")
            );
        }
    }

    private static List<BeamFault> TooSmall(Beam beam)
    {
        double least = Math.Max(beam.Span + (2 * beam.Overhang), beam.Depth) / MaxSlenderness;
        List<BeamFault> faults = [];
        void Check(BeamValue value, double? size)
        {
            if (size > 0 && size < least)
            {
                string message = Invariant($"too small to resolve in a beam of this size. Use at least {least:G3} mm.");
                faults.Add(new(value, message, Slip.LengthUnit));
            }
        }

        Check(new(BeamPart.Adhesive, nameof(Adhesive.Thickness)), beam.Adhesive.Thickness);
        Check(new(BeamPart.Plate, nameof(Plate.Thickness)), beam.Plate.Thickness);
        Check(LeftCutoff, beam.Plate.Cutoff);
        Check(RightCutoff, beam.Plate.RightCutoff);
        Check(new(BeamPart.Beam, nameof(beam.Depth)), beam.Depth);
        Check(TaperLength, beam.Plate.TaperLength);
        Check(TipThickness, beam.Plate.IsTapered ? beam.Plate.TipThickness : null);
        Check(Fillet, beam.Adhesive.Fillet);
        return faults;
    }
}

namespace FrpFem.Beams;

/// <summary>Finds a section, bars or a material that cannot exist.</summary>
internal static class HostFaults
{
    public const string Unstable = "no stable material has these moduli and this Poisson's ratio.";

    public static IEnumerable<BeamFault> OfSection(Outline outline, IReadOnlyList<Bar> bars, double hostModulus) =>
        [.. OfFlanges(outline), .. OfBars(outline, bars, hostModulus)];

    public static IEnumerable<BeamFault> OfMaterial(Concrete host)
    {
        if (IsUnstable(host.Modulus, host.TransverseModulus, host.Poisson))
        {
            yield return new(new(BeamPart.Concrete, nameof(host.TransverseModulus)), Unstable, Slip.SwappedModuli);
        }
    }

    /// <summary>A material needs ν12·ν21 below 1. The margin keeps its stiffness well conditioned.</summary>
    public static bool IsUnstable(double modulus, double? transverseModulus, double poisson) =>
        poisson * poisson * (transverseModulus ?? modulus) >= 0.9 * modulus;

    private static IEnumerable<BeamFault> OfFlanges(Outline outline)
    {
        string tooNarrow = Invariant($"the flange must be at least as wide as the web, {outline.Width:G6} mm.");
        if (outline.Flange?.Depth >= outline.Depth)
        {
            yield return new(
                new(BeamPart.Flange, nameof(Flange.Depth)),
                Invariant($"the flange must be thinner than the beam's depth of {outline.Depth:G6} mm.")
            );
        }
        else if (outline.BottomFlange?.Depth >= outline.WebHeight)
        {
            yield return new(
                new(BeamPart.BottomFlange, nameof(Flange.Depth)),
                Invariant($"this leaves no room for the web. Use less than {outline.WebHeight:G6} mm.")
            );
        }

        if (outline.Flange?.Width < outline.Width)
        {
            yield return new(new(BeamPart.Flange, nameof(Flange.Width)), tooNarrow);
        }

        if (outline.BottomFlange?.Width < outline.Width)
        {
            yield return new(new(BeamPart.BottomFlange, nameof(Flange.Width)), tooNarrow);
        }
    }

    private static IEnumerable<BeamFault> OfBars(Outline outline, IReadOnlyList<Bar> bars, double hostModulus)
    {
        for (int i = 0; i < bars.Count; i++)
        {
            if (bars[i].Depth >= outline.Depth)
            {
                yield return new(
                    new(BeamPart.Bars, nameof(Bar.Depth), i),
                    "the bars lie outside the beam. "
                        + Invariant($"Give their distance below the top face, less than {outline.Depth:G6} mm.")
                );
            }

            if (bars[i].Area >= outline.Gross.Area / 2)
            {
                yield return new(
                    new(BeamPart.Bars, nameof(Bar.Area), i),
                    "the bars would fill over half of the section. Give the layer's area in mm²."
                );
            }

            if (bars[i].Modulus < hostModulus)
            {
                yield return new(
                    new(BeamPart.Bars, nameof(Bar.Modulus), i),
                    Invariant($"the bars must be at least as stiff as the beam around them, {hostModulus:G6} MPa."),
                    Slip.StressUnit
                );
            }
        }
    }
}

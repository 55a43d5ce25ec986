using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fracture;

namespace FrpFem.Reports.PlateEnd;

/// <summary>The sentences that every plate-end report shares.</summary>
internal static class PlateEndText
{
    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    public static string Peaks(FeResult fe, Display display)
    {
        if (fe.IsUnstressed)
        {
            return $"At the {fe.End.Name()} end the adhesive carries no stress.";
        }

        return $"At the {fe.End.Name()} end the adhesive's peak shear is {Stress(fe.PeakShear, display)} "
            + $"and its peak peel {Stress(fe.PeakPeel, display)}.";
    }

    /// <summary>The reported end's peaks, and the other end's where the beam is not symmetric.</summary>
    public static string BothEnds(FeResult fe, Display display)
    {
        if (fe.OtherEnd is not { } other)
        {
            return Peaks(fe, display);
        }

        string end = other.End.Name();
        string shear = display.Quantity(other.PeakShear.Value, Dimension.Stress);
        string peel = display.Quantity(other.PeakPeel.Value, Dimension.Stress);
        string there = fe.OtherEndIsWorse
            ? $"The {end} end is stressed more, with {shear} and {peel}: see it with --end {end}."
            : $"The {end} end has {shear} and {peel}.";
        return $"{Peaks(fe, display)} {there}";
    }

    public static Paragraph Corner(FeResult fe, Display display)
    {
        if (Fillet.Of(fe) is { } fillet)
        {
            return new Paragraph(
                "The adhesive runs on past the plate's tip, which no closed form allows for. "
                    + "The peaks are read from the tip inward; beyond it, the mid-plane's shear reaches "
                    + $"{Stress(fillet.PeakShear, display)} and its peel {Stress(fillet.PeakPeel, display)}. "
                    + "The fillet's toe and the plate's corners may be singular, so no intensity H is given."
            );
        }

        double exponent = fe.CornerExponent;
        return new Paragraph(
            Invariant($"The corner is singular (stress ∝ r^−{exponent:F3}): ")
                + Invariant($"its peel tends to grow {Math.Pow(2, exponent):F2} times with each halving of the mesh, ")
                + "for ever. Peaks are read on the adhesive's mid-plane, where they converge. "
                + FractureText.Intensity(fe, display)
        );
    }

    public static IReadOnlyList<string> Assumptions(Beam beam, double averagingDepth, Display display)
    {
        string cracking = beam.Cracks.Count == 0 ? "uncracked" : "cracked only where the case says";
        List<string> assumptions =
        [
            $"Plane stress, with each layer at its own width. Materials are linear and {cracking}, "
                + "and the bond is perfect.",
            "Only the loads applied after bonding are included.",
            beam.Bearing is null
                ? "Each reaction enters the end face as the shear flow of beam theory."
                : "Each reaction is a uniform pressure under its bearing.",
        ];
        if (beam.TemperatureChange != 0)
        {
            assumptions.Add("The temperature changes evenly from that at bonding, and no modulus changes with it.");
        }

        if (beam.PrestressForce != 0)
        {
            assumptions.Add("The prestress is released into the bond alone, with no anchors and no creep.");
        }

        string depth = display.Given(averagingDepth, Dimension.Length);
        return
        [
            .. assumptions,
            .. FractureText.Assumptions(beam),
            "Peaks are the largest values on the adhesive's mid-plane. "
                + "The published closed forms peak at the cut-off itself, where the true shear is zero.",
            $"The {beam.HostName}'s stress and the added moment come from the lowest {depth} of the cut-off section, "
                + "and depend on that depth.",
            "An uncertainty covers the mesh and the order of the elements, not the input or these assumptions.",
        ];
    }

    private static string Stress(Estimate estimate, Display display) =>
        $"{display.Number(estimate, Dimension.Stress)} {display.Unit(Dimension.Stress)}";
}

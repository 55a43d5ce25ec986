using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.PlateEnd;

/// <summary>The sentences that every plate-end report shares.</summary>
internal static class PlateEndText
{
    public static string Peaks(FeResult fe, Display display)
    {
        string unit = display.Unit(Dimension.Stress);
        return $"At the {fe.End.Name()} end the adhesive's peak shear is {display.Number(fe.PeakShear, Dimension.Stress)} {unit} "
            + $"and its peak peel {display.Number(fe.PeakPeel, Dimension.Stress)} {unit}.";
    }

    public static Paragraph Corner(FeResult fe, Display display) =>
        new(
            Fillet.Of(fe) is { } fillet
                ? $"The adhesive runs on past the plate's tip, which no closed form allows for. The peaks are read from the tip inward; beyond it, the mid-plane's shear reaches {display.Number(fillet.PeakShear, Dimension.Stress)} and its peel {display.Number(fillet.PeakPeel, Dimension.Stress)} {display.Unit(Dimension.Stress)}. The fillet's toe and the plate's corners may be singular."
                : Invariant(
                    $"The corner is singular (stress ∝ r^−{fe.CornerExponent:F3}): its peel tends to grow {Math.Pow(2, fe.CornerExponent):F2} times with each halving of the mesh, for ever. Peaks are read on the adhesive's mid-plane, where they converge."
                )
        );

    /// <summary>A warning if the peaks miss the tolerance.</summary>
    public static IEnumerable<string> Shortfall(FeResult fe)
    {
        double reached = Math.Max(
            fe.PeakShear.Uncertainty / Math.Abs(fe.PeakShear.Value),
            fe.PeakPeel.Uncertainty / Math.Abs(fe.PeakPeel.Value)
        );
        return fe.Converged
            ? []
            :
            [
                Invariant(
                    $"The peaks did not reach the tolerance of {100 * fe.Tolerance:G3}%. The values given, from {fe.Dofs:N0} unknowns, are uncertain by up to {100 * reached:G2}%."
                ),
            ];
    }

    public static IReadOnlyList<string> Assumptions(Beam beam, double averagingDepth, Display display) =>
        [
            "Plane stress, with each layer at its own width. Materials are linear and uncracked, and the bond is perfect.",
            "Only the loads applied after bonding are included.",
            beam.Bearing is null
                ? "Each reaction enters the end face as the shear flow of beam theory."
                : "Each reaction is a uniform pressure under its bearing.",
            "Peaks are the largest values on the adhesive's mid-plane. Closed forms peak at the cut-off itself, where the true shear is zero.",
            $"The concrete's stress and the added moment come from the lowest {display.Given(averagingDepth, Dimension.Length)} of the cut-off section, and depend on that depth.",
            "An uncertainty covers the mesh and the order of the elements, not the input or these assumptions.",
        ];
}

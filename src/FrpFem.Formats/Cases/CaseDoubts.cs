using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>Warnings of values that are each usual, or left out, but that look like a slip beside the others.</summary>
internal static class CaseDoubts
{
    // Glass fibres, which stretch most, break at about this strain.
    private const double LargestPrestrain = 0.03;

    public static IEnumerable<string> Of(Values values) =>
        [.. HalfOrthotropic(values), .. SteelAsConcrete(values), .. HugePrestress(values)];

    private static IEnumerable<string> HalfOrthotropic(Values values)
    {
        if (values.Has("concrete.transverse_modulus") && !values.Has("concrete.shear_modulus"))
        {
            yield return values.Describe(
                "concrete.shear_modulus",
                "left out, so it is taken as transverse_modulus / (2(1 + poisson)). "
                    + "Timber has several times that, about a sixteenth of its modulus. Add it."
            );
        }

        foreach (string table in (string[])["concrete", "plate"])
        {
            if (values.Has(table + ".shear_modulus") && !values.Has(table + ".transverse_modulus"))
            {
                yield return values.Describe(
                    table + ".transverse_modulus",
                    "left out, so it is taken to equal modulus. "
                        + "FRP and timber are far softer across their fibres, which changes the peel. Add it."
                );
            }
        }
    }

    private static IEnumerable<string> SteelAsConcrete(Values values)
    {
        if (values.Alias is null && BeamReader.IsSteelModulus(values.Number("concrete.modulus")))
        {
            yield return values.Describe(
                "concrete.modulus",
                "this is steel's modulus, but the beam is treated as concrete. For steel, head the table [host]."
            );
        }
    }

    private static IEnumerable<string> HugePrestress(Values values)
    {
        double? area = values.Number("plate.width") * values.Number("plate.thickness");
        foreach (string load in values.Entries("loads"))
        {
            double? stress = values.Number(load + ".force") / area;
            double? strain = stress / values.Number("plate.modulus");
            if (values.Text(load + ".type") == "prestress" && strain > LargestPrestrain)
            {
                yield return values.Describe(
                    load + ".force",
                    Invariant($"this prestress is {stress:F0} MPa, a strain of {100 * strain:G3}%, ")
                        + "which would break any plate. Check the force, and the plate's size and modulus."
                );
            }
        }
    }
}

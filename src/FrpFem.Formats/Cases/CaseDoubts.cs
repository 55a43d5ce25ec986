using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>Warnings of keys whose defaults are far from what the keys beside them suggest.</summary>
internal static class CaseDoubts
{
    public static IEnumerable<string> Of(Values values)
    {
        if (GivesOnly(values, "concrete.transverse_modulus", "concrete.shear_modulus"))
        {
            yield return values.Describe(
                "concrete.shear_modulus",
                "left out, so it is taken as transverse_modulus / (2(1 + poisson)). "
                    + "Timber has several times that, about a sixteenth of its modulus. Add it."
            );
        }

        foreach (string table in (string[])["concrete", "plate"])
        {
            if (GivesOnly(values, table + ".shear_modulus", table + ".transverse_modulus"))
            {
                yield return values.Describe(
                    table + ".transverse_modulus",
                    "left out, so it is taken to equal modulus. "
                        + "FRP and timber are far softer across their fibres, which changes the peel. Add it."
                );
            }
        }
    }

    private static bool GivesOnly(Values values, string key, string partner) => values.Has(key) && !values.Has(partner);
}

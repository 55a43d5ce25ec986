using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>
/// The values of keys that may be left out. They become part of the resolved input that results carry, so a new default
/// must not touch a case that an earlier version could read.
/// </summary>
internal static class CaseDefaults
{
    private const double SteelModulus = 200_000;

    public static Dictionary<string, object> For(Values values)
    {
        Dictionary<string, object> defaults = [];
        void Add(string table, string key, double value)
        {
            if (values.Has(table))
            {
                defaults[$"{table}.{key}"] = value;
            }
        }

        Add("concrete", "poisson", 0.2);
        Add("plate", "poisson", 0.3);
        Add("stirrups", "modulus", SteelModulus);
        Add("wrap", "angle", 90);
        if (values.Has("wrap.transverse_modulus"))
        {
            Add("wrap", "poisson", 0.3);
        }

        if (!values.Has("adhesive.shear_modulus"))
        {
            Add("adhesive", "poisson", 0.35);
        }

        foreach (string bars in values.Entries("bars"))
        {
            Add(bars, "modulus", SteelModulus);
        }

        foreach (string load in values.Entries("loads"))
        {
            string? type = values.Text(load + ".type");
            if (type == "point" && values.Number("beam.span") is { } span)
            {
                Add(load, "width", span / 50);
            }

            if (type == "moment" && (values.Has(load + ".left") || values.Has(load + ".right")))
            {
                Add(load, "left", 0);
                Add(load, "right", 0);
            }
        }

        return defaults;
    }
}

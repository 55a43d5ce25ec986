using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>The values of keys that may be left out. They become part of the resolved input that results carry.</summary>
internal static class CaseDefaults
{
    public static Dictionary<string, object> For(Values values)
    {
        Dictionary<string, object> defaults = [];
        Add("concrete", "poisson", 0.2);
        Add("plate", "poisson", 0.3);
        Add("stirrups", "modulus", 200_000.0);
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
            Add(bars, "modulus", 200_000.0);
        }

        foreach (string load in values.Entries("loads"))
        {
            if (values.Text(load + ".type") == "point" && values.Number("beam.span") is { } span)
            {
                Add(load, "width", span / 50);
            }
        }

        return defaults;

        void Add(string table, string key, double value)
        {
            if (values.Has(table))
            {
                defaults[$"{table}.{key}"] = value;
            }
        }
    }
}

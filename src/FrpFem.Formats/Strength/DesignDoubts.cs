using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;
using static FrpFem.Formats.Strength.CheckNames;

namespace FrpFem.Formats.Strength;

/// <summary>Keys that were given in vain, and values that are legal but probably not what was meant.</summary>
internal static class DesignDoubts
{
    // Keys that only the strength checks read, and the checks that do. The first is the one that a warning explains.
    private static readonly (string Key, string[] Checks)[] Readers =
    [
        ("concrete.strength", [Flexure, CheckNames.PlateEnd, Modes, Shear]),
        ("concrete.cube_strength", [Modes]),
        ("plate.strength", [Flexure, Modes]),
        ("plate.yield_strength", [Flexure, Modes]),
        ("plate.peeling_stress", [Modes]),
        ("design.dead_load", [Flexure, CheckNames.PlateEnd, Shear]),
        ("design.live_load_before", [Flexure, CheckNames.PlateEnd, Shear]),
        ("design.live_load_after", [Flexure, CheckNames.PlateEnd, Shear]),
        ("design.concrete_law", [Flexure]),
        ("design.shear_span", [Shear]),
        ("wrap", [Shear]),
        ("stirrups", [Shear]),
        ("wrap.transverse_modulus", [Web]),
        ("wrap.shear_modulus", [Web]),
        ("wrap.poisson", [Web]),
        ("stirrups.height", [Web]),
        ("stirrups.modulus", [Web]),
    ];

    public static IEnumerable<string> Of(Values values, DesignInput input, IReadOnlyList<SkippedCheck> skipped)
    {
        Fault[] doubts =
        [
            .. Unread(values, skipped),
            .. Overruled(values),
            .. Unlikely(values, input),
            .. BeyondTheChecks(values),
        ];
        return doubts.Select(doubt => values.Describe(doubt.Key, doubt.Message));
    }

    /// <summary>Keys whose checks all lack other keys. A check that declines the beam says so itself.</summary>
    private static IEnumerable<Fault> Unread(Values values, IReadOnlyList<SkippedCheck> skipped)
    {
        var lacking = skipped.Where(check => check.Reason is null).ToDictionary(check => check.Name);
        foreach (var (key, checks) in Readers)
        {
            if (values.Has(key) && checks.All(lacking.ContainsKey))
            {
                string keys = string.Join(", ", lacking[checks[0]].MissingKeys);
                yield return new(key, $"not used, because the {checks[0]} check also needs {keys}.");
            }
        }
    }

    private static IEnumerable<Fault> Overruled(Values values)
    {
        if (values.Has("plate.strength") && values.Has("plate.yield_strength"))
        {
            yield return new(
                "plate.strength",
                "not used, because a plate with a yield_strength is steel, which is taken not to rupture."
            );
        }

        if (values.Number("design.live_load_after") is not { } after)
        {
            yield break;
        }

        double added = after - (values.Number("design.live_load_before") ?? 0);
        if (added <= 0)
        {
            yield return new(
                "design.live_load_after",
                "no load is added after bonding, so the plate's end cannot be checked under one. "
                    + "Give the whole live load, not its increase."
            );
        }

        if (ListedForcesDiffer(values, Loading.LiveFactor * Math.Max(0, added)))
        {
            yield return new(
                "design.live_load_after",
                "this sets the forces added after bonding, so those of [[loads]], which differ from it, are not used. "
                    + "Remove it to check with [[loads]]."
            );
        }
    }

    /// <summary>
    /// Whether the listed loads hold forces or moments other than this intensity over the whole span.
    /// </summary>
    private static bool ListedForcesDiffer(Values values, double intensity)
    {
        var listed = values.Has("loads") ? new BeamReader(values).Loads() : [];
        double total = 0;
        bool any = false;
        foreach (var load in listed.Where(load => !Loading.IsHeld(load)))
        {
            if (load is not UniformLoad { From: null, To: null } uniform)
            {
                return true;
            }

            total += uniform.Intensity;
            any = true;
        }

        bool same = Math.Abs(total - intensity) <= 0.005 * intensity;
        return any && !same;
    }

    private static IEnumerable<Fault> Unlikely(Values values, DesignInput input)
    {
        if (input.Shear is { Wrap: { } wrap } shear && wrap.Depth > shear.Section.Tension.Depth * 1.001)
        {
            yield return new(
                "wrap.depth",
                "this exceeds the depth of the tension bars. "
                    + "The paper measures it from the wrap's top edge down to them."
            );
        }

        if (input.Section is { } section && section.Tension.Depth < section.Outline.Depth / 2)
        {
            yield return new(
                "bars.1.depth",
                "no bars lie in the lower half of the beam. Depths run down from the top face."
            );
        }

        if (values.Number("concrete.cube_strength") < values.Number("concrete.strength"))
        {
            yield return new(
                "concrete.cube_strength",
                "this is below concrete.strength, which is the cylinder strength and usually the lower of the two."
            );
        }
    }

    private static IEnumerable<Fault> BeyondTheChecks(Values values)
    {
        if (values.Has("debond.length"))
        {
            yield return new(
                "debond.length",
                "not used: the checks take the plate as bonded from end to end. "
                    + "Move the cut-off in to check what remains of it, or use `frpfem debond`."
            );
        }

        if (values.Has("interface"))
        {
            yield return new("interface", "not used: `frpfem debond` finds the load at which the interface gives way.");
        }

        if (values.Has("cracks"))
        {
            yield return new(
                "cracks",
                "no check judges the adhesive's stresses at these cracks; `frpfem solve` gives them. "
                    + "Flexure takes the section as cracked in any case."
            );
        }
    }
}

using FrpFem.Beams;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;

namespace FrpFem.Formats.Strength;

/// <summary>What the strength checks refuse in a case, and what they warn of before they run.</summary>
internal static class DesignRules
{
    // Keys that only the strength checks read, and the checks that do. The first is the one that a warning explains.
    private static readonly (string Key, string[] Checks)[] Readers =
    [
        ("concrete.strength", ["flexure", "plate_end", "modes", "shear"]),
        ("concrete.cube_strength", ["modes"]),
        ("plate.strength", ["flexure", "modes"]),
        ("plate.yield_strength", ["flexure", "modes"]),
        ("plate.peeling_stress", ["modes"]),
        ("design.dead_load", ["flexure", "plate_end", "shear"]),
        ("design.live_load_before", ["flexure", "plate_end", "shear"]),
        ("design.live_load_after", ["flexure", "plate_end", "shear"]),
        ("design.concrete_law", ["flexure"]),
        ("design.shear_span", ["shear"]),
        ("wrap", ["shear"]),
        ("stirrups", ["shear"]),
        ("wrap.transverse_modulus", ["web"]),
        ("wrap.shear_modulus", ["web"]),
        ("wrap.poisson", ["web"]),
        ("stirrups.height", ["web"]),
        ("stirrups.modulus", ["web"]),
    ];

    /// <summary>Bad values, and values that are impossible together. A key that is merely absent is no problem here.</summary>
    public static IEnumerable<string> Problems(Values values)
    {
        var reader = new BeamReader(values);
        var faults = BeamRules
            .Conflicts(reader.Beam())
            .Where(fault => values.Number(fault.Key) is not null)
            .Concat(Faults(values));
        return values
            .Problems.Concat(reader.Problems.Except(reader.Needs.Problems))
            .Concat(faults.Select(fault => values.Describe(fault.Key, fault.Message)));
    }

    /// <summary>Keys that were given in vain, and values that are legal but probably not what was meant.</summary>
    public static IEnumerable<string> Warnings(
        Values values,
        DesignInput input,
        IReadOnlyDictionary<string, IReadOnlyList<string>> skipped
    ) =>
        Readers
            .Where(entry => values.Has(entry.Key) && entry.Checks.All(skipped.ContainsKey))
            .Select(entry => new Fault(
                entry.Key,
                $"not used, because the {entry.Checks[0]} check also needs {string.Join(", ", skipped[entry.Checks[0]])}."
            ))
            .Concat(Doubts(values, input))
            .Select(doubt => values.Describe(doubt.Key, doubt.Message));

    private static IEnumerable<Fault> Faults(Values values)
    {
        if (!values.Has("beam"))
        {
            yield return new("beam", "the file describes no beam. Add a [beam] table, or start from `frpfem new`.");
        }

        if (values.Numbers("plate.peeling_stress") is [var min, var max] && min > max)
        {
            yield return new("plate.peeling_stress", "give the lower bound first, as [min, max].");
        }

        if (values.Number("wrap.width") > values.Number("wrap.spacing"))
        {
            yield return new(
                "wrap.width",
                "the strips are wider than their spacing, which runs from centre to centre. For a continuous sheet, leave out both keys."
            );
        }

        foreach (string key in (string[])["wrap.depth", "stirrups.height"])
        {
            if (values.Number(key) > values.Number("beam.depth"))
            {
                yield return new(
                    key,
                    Invariant($"this exceeds the beam's depth of {values.Number("beam.depth"):G6} mm.")
                );
            }
        }

        if (values.Number("design.shear_span") >= values.Number("beam.span"))
        {
            yield return new("design.shear_span", "must be shorter than the span. It runs from a support to the load.");
        }

        if (
            Math.Pow(values.Number("wrap.poisson") ?? 0, 2) * values.Number("wrap.transverse_modulus")
            >= 0.9 * values.Number("wrap.modulus")
        )
        {
            yield return new(
                "wrap.transverse_modulus",
                "no stable material has these moduli and this Poisson's ratio. The modulus along the fibres belongs in wrap.modulus."
            );
        }

        if (!values.Has("wrap.depth") && new CheckReader(values).Shear().Wrap?.Depth <= 0 && values.Has("wrap"))
        {
            yield return new(
                "wrap.depth",
                "the tension bars lie within the flange, which leaves no web to wrap. Check the bars' depth, or give this key."
            );
        }
    }

    private static IEnumerable<Fault> Doubts(Values values, DesignInput input)
    {
        if (values.Has("plate.strength") && values.Has("plate.yield_strength"))
        {
            yield return new(
                "plate.strength",
                "not used, because a plate with a yield_strength is steel, which is taken not to rupture."
            );
        }

        if (values.Number("design.live_load_after") - (values.Number("design.live_load_before") ?? 0) is { } added)
        {
            if (added <= 0)
            {
                yield return new(
                    "design.live_load_after",
                    "no load is added after bonding, so the plate's end cannot be checked. Give the whole live load, not its increase."
                );
            }
            else if (values.Has("loads") && !IsUniform(values, Loading.LiveFactor * added))
            {
                yield return new(
                    "design.live_load_after",
                    "this sets the load added after bonding, so [[loads]], which differ from it, are not used. Remove it to check with [[loads]]."
                );
            }
        }

        if (input.Shear is { Wrap: { } wrap } shear && wrap.Depth > shear.Section.Tension.Depth * 1.001)
        {
            yield return new(
                "wrap.depth",
                "this exceeds the depth of the tension bars. The paper measures it from the wrap's top edge down to them."
            );
        }

        if (
            (input.Flexure?.Section ?? input.Modes?.Section ?? input.Shear?.Section) is { } section
            && section.Tension.Depth < section.Outline.Depth / 2
        )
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

    private static bool IsUniform(Values values, double intensity) =>
        Math.Abs(new BeamReader(values).Loads().Sum(load => (load as UniformLoad)?.Intensity ?? double.NaN) - intensity)
        <= 0.005 * intensity;
}

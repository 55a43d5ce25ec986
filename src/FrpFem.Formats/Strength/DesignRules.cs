using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;

namespace FrpFem.Formats.Strength;

/// <summary>What the strength checks refuse in a case.</summary>
internal static class DesignRules
{
    /// <summary>
    /// Bad values, and values that are impossible together. A key that is merely absent is no problem here.
    /// </summary>
    public static IEnumerable<string> Problems(Values values)
    {
        var reader = new BeamReader(values);
        var beam = reader.Beam();
        var ofBeam = BeamRules.Conflicts(beam).Where(fault => values.Number(fault.Key) is not null);
        Fault[] faults = [.. ofBeam, .. GeneralFaults(values), .. WrapFaults(values), .. MismatchFaults(values, beam)];

        var ofReader = reader.Problems.Except(reader.Needs.Problems);
        return [.. values.Problems, .. ofReader, .. faults.Select(fault => values.Describe(fault.Key, fault.Message))];
    }

    private static IEnumerable<Fault> GeneralFaults(Values values)
    {
        if (!values.Has("beam"))
        {
            yield return new("beam", "the file describes no beam. Add a [beam] table, or start from `frpfem new`.");
        }

        if (values.Numbers("plate.peeling_stress") is [var min, var max] && min > max)
        {
            yield return new("plate.peeling_stress", "give the lower bound first, as [min, max].");
        }

        double? depth = values.Number("beam.depth");
        string[] withinDepth = ["wrap.depth", "stirrups.height"];
        foreach (string key in withinDepth.Where(key => values.Number(key) > depth))
        {
            yield return new(key, Invariant($"this exceeds the beam's depth of {depth:G6} mm."));
        }

        if (values.Number("design.shear_span") >= values.Number("beam.span"))
        {
            yield return new("design.shear_span", "must be shorter than the span. It runs from a support to the load.");
        }
    }

    private static IEnumerable<Fault> WrapFaults(Values values)
    {
        if (values.Number("wrap.width") > values.Number("wrap.spacing"))
        {
            yield return new(
                "wrap.width",
                "the strips are wider than their spacing, which runs from centre to centre. "
                    + "For a continuous sheet, leave out both keys."
            );
        }

        double poisson = values.Number("wrap.poisson") ?? 0;
        if (poisson * poisson * values.Number("wrap.transverse_modulus") >= 0.9 * values.Number("wrap.modulus"))
        {
            yield return new(
                "wrap.transverse_modulus",
                "no stable material has these moduli and this Poisson's ratio. "
                    + "The modulus along the fibres belongs in wrap.modulus."
            );
        }

        bool depthIsImplied = values.Has("wrap") && !values.Has("wrap.depth");
        if (depthIsImplied && new CheckReader(values).Shear().Wrap?.Depth <= 0)
        {
            yield return new(
                "wrap.depth",
                "the tension bars lie within the flange, which leaves no web to wrap. "
                    + "Check the bars' depth, or give this key."
            );
        }
    }

    private static IEnumerable<Fault> MismatchFaults(Values values, Beam beam)
    {
        if (new CheckReader(values).HasLoad("temperature"))
        {
            foreach (string table in new[] { "concrete", "adhesive", "plate" })
            {
                if (values.Has(table) && !values.Has(table + ".expansion"))
                {
                    yield return new(table + ".expansion", "a temperature load needs it. Add it, as in \"10 µε/K\".");
                }
            }
        }

        // An FRP plate must keep something for the loads. A steel one must not have yielded.
        double stress = beam.MismatchStrain * beam.Plate.Modulus;
        bool steel = values.Has("plate.yield_strength");
        string strength = steel ? "plate.yield_strength" : "plate.strength";
        double? most = (steel ? 1 : DebondingLimit.ShareOfRupture) * values.Number(strength);
        if (stress >= most)
        {
            yield return new(
                strength,
                Invariant($"prestress and temperature alone give the plate {stress:G4} MPa. ")
                    + Invariant($"Lower them to under {most:G4} MPa, or use a stronger plate.")
            );
        }

        double? squashLoad = values.Number("concrete.strength") * beam.Outline.Gross.Area;
        if (stress * beam.Plate.Area > squashLoad / 4)
        {
            yield return new(
                "concrete.strength",
                "prestress and temperature would crush the concrete next to the plate. Lower them; bare forces are N."
            );
        }
    }
}

using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Strength;

namespace FrpFem.Studies.Strength;

/// <summary>The design command's JSON keys. A check that did not run has no key, and is listed under skipped.</summary>
internal static class DesignJson
{
    public static JsonMap Of(DesignRun run)
    {
        var design = run.Results;
        var json = new JsonMap { ["passed"] = design.IsEmpty ? null : design.Passed };
        Add("flexure", design.Flexure, Flexure);
        Add("plate_end", design.PlateEnd, PlateEnd);
        Add("modes", design.Modes, Modes);
        Add("shear", design.Shear, shear => Shear(shear, design.FlexuralShear));
        Add("web", design.Web, Web);
        var skipped = new JsonMap();
        foreach (var (check, keys) in run.Skipped)
        {
            skipped[check] = keys;
        }

        json["skipped"] = skipped;
        return json;

        void Add<T>(string name, T? check, Func<T, JsonMap> keys)
        {
            if (check is not null)
            {
                json[name] = keys(check);
            }
        }
    }

    private static JsonMap Flexure(FlexureCheck check) =>
        new()
        {
            ["mode"] = Mode(check.Capacity.Crushes),
            ["neutral_axis"] = check.Capacity.State.NeutralAxis,
            ["nominal_moment"] = check.Capacity.State.Moment,
            ["initial_strain"] = check.Input.InitialStrain,
            ["source"] = check.Capacity.FromTwin ? "twin" : "closed-form",
            ["case"] = check.Capacity.FromTwin ? null : check.Capacity.ClosedForm.Case.ToString(),
            ["design_moment"] = check.DesignMoment,
            ["factored_moment"] = check.FactoredMoment,
            ["unplated_design_moment"] = FlexureCheck.Phi * check.UnplatedMoment,
            ["thinnest_plate"] = check.ThinnestPlate,
            ["passed"] = check.Passed,
            ["cracked"] = check.Input.Cracked is { } cracked
                ? new JsonMap { ["soffit_distance"] = cracked.ToSoffit, ["inertia"] = cracked.Inertia }
                : null,
            ["ratios"] = new JsonMap
            {
                ["plate"] = check.Ratios.Plate,
                ["balanced"] = check.Ratios.Balanced,
                ["largest"] = check.Ratios.Largest,
                ["rupture"] = check.Ratios.Rupture,
                ["compression_yield"] = check.Ratios.TopBarsYield,
            },
            ["twin"] = Fibres(check.Input.Concrete, check.Capacity.Twin),
            ["chosen_law"] = Fibres(check.Input.Law, check.UnderLaw),
        };

    private static string Mode(bool crushes) => crushes ? "crushing" : "rupture";

    private static JsonMap Fibres(ConcreteLaw law, FibreFailure failure) =>
        new()
        {
            ["law"] = law.Name,
            ["mode"] = Mode(failure.Crushes),
            ["neutral_axis"] = failure.State.NeutralAxis,
            ["nominal_moment"] = failure.State.Moment,
        };

    private static JsonMap PlateEnd(PlateEndCheck check)
    {
        double ftu = check.TensileStrength;
        return new()
        {
            ["principal_stress"] = check.Paper.Principal,
            ["tensile_strength"] = ftu,
            ["load_factor"] = check.Paper.LoadFactor(ftu),
            ["failure_load"] = check.Paper.LoadFactor(ftu) * check.AddedForce,
            ["source"] = check.Uniform is null ? "malek" : "malek-uniform",
            ["end"] = check.Section.End.Name(),
            ["moment"] = check.EarlierMoment + check.Section.Moment,
            ["passed"] = check.Passed,
            ["models"] = new JsonMap
            {
                ["malek-uniform"] = check.Uniform is null ? null : Stresses(check.Uniform, ftu),
                ["malek"] = Stresses(check.General, ftu),
            },
            ["fe"] = check.Twin is null ? null : Averaged(check.Twin, ftu),
        };
    }

    private static JsonMap Averaged(AveragedStress twin, double ftu)
    {
        var json = Stresses(twin.Stress, ftu);
        json["principal_stress"] = twin.Principal;
        json["averaging_depth"] = twin.Depth;
        return json;
    }

    private static JsonMap Stresses(CutoffStress stress, double ftu) =>
        new()
        {
            ["axial_stress"] = stress.Axial,
            ["peel_stress"] = stress.Peel,
            ["shear_stress"] = stress.Shear,
            ["added_moment"] = stress.AddedMoment,
            ["principal_stress"] = stress.Principal,
            ["load_factor"] = stress.LoadFactor(ftu),
        };

    private static JsonMap Modes(ModesCheck check) =>
        new()
        {
            ["cube_strength"] = check.Input.Concrete.CubeStrength,
            ["e_a_simplified"] = check.Simplified?.Modulus,
            ["full_bond"] = Bond(check.FullBond),
            ["peeling_min"] = check.LeastPeeling is null ? null : Bond(check.LeastPeeling),
            ["peeling_max"] = check.GreatestPeeling is null ? null : Bond(check.GreatestPeeling),
        };

    private static JsonMap Bond(BondModes bond) =>
        new()
        {
            ["e_a"] = bond.A.Value,
            ["e_b"] = bond.B?.Value,
            ["e_c"] = bond.C.Value,
            ["e_d"] = bond.D?.Value,
            ["class"] = bond.Class.Name(),
            ["mode"] = bond.Mode.Code,
            ["moment"] = bond.Failure.State.Moment,
            ["plate_limit"] = bond.Stress,
            ["twin"] = new JsonMap
            {
                ["e_a"] = bond.A.Twin,
                ["e_b"] = bond.B?.Twin,
                ["e_c"] = bond.C.Twin,
                ["e_d"] = bond.D?.Twin,
                ["mode"] = bond.Failure.Mode.Code,
            },
        };

    private static JsonMap Shear(ShearCheck check, double? flexuralShear) =>
        new()
        {
            ["concrete_shear"] = check.Concrete,
            ["stirrup_shear"] = check.Stirrups,
            ["frp_shear"] = check.Frp,
            ["nominal_shear"] = check.Nominal,
            ["design_frp_shear"] = check.DesignFrp,
            ["design_shear"] = check.Design,
            ["factored_shear"] = check.Input.FactoredShear,
            ["flexural_shear"] = flexuralShear,
            ["shear_span"] = check.Input.ShearSpan,
            ["width_over_spacing"] = check.Input.Wrap?.WidthOverSpacing,
            ["crushing_limit"] = check.CrushingLimit,
            ["largest_spacing"] = check.LargestSpacing,
            ["passed"] = check.Passed,
            ["reduction"] = check.Reduction is not { } R
                ? null
                : new JsonMap
                {
                    ["value"] = R.R,
                    ["governs"] = R.GoverningName,
                    ["fracture"] = R.Fracture,
                    ["debonding"] = R.Debonding,
                    ["strain_limit"] = R.Strain,
                },
            ["eurocode"] = new JsonMap
            {
                ["concrete_shear"] = check.Eurocode.Concrete,
                ["stirrup_shear"] = check.Eurocode.Stirrups,
                ["frp_shear"] = check.Eurocode.Frp,
                ["crushing_limit"] = check.Eurocode.Crushing,
                ["design_shear"] = check.Eurocode.Resistance,
            },
        };

    private static JsonMap Web(WebCheck check) =>
        new()
        {
            ["crack_angle"] = check.Web.Ultimate.Degrees,
            ["nominal_shear"] = check.Nominal,
            ["normal_stress"] = check.Web.Ultimate.NormalStress,
            ["field_shear"] = check.Web.Ultimate.Shear,
            ["laminate_share"] = check.Web.Ultimate.LaminateShare,
            ["elastic_crack_angle"] = check.Elastic.Degrees,
            ["factored_crack_angle"] = check.UnderLoad?.Degrees,
            ["uncracked"] = Share(check.Web.Uncracked),
            ["cracked"] = Share(check.Web.Cracked),
            ["fe"] = check.UncrackedTwin is { } twin ? new JsonMap { ["uncracked_share"] = twin } : null,
        };

    private static JsonMap Share(WebShare share) =>
        new()
        {
            ["share"] = share.Total,
            ["coupling"] = share.Coupling,
            ["gradient"] = share.Gradient,
        };
}

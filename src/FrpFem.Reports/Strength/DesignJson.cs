using FrpFem.Formats.Output;
using FrpFem.Formats.Strength;
using FrpFem.Strength;
using FrpFem.Studies;

namespace FrpFem.Reports.Strength;

/// <summary>The design command's JSON keys. A check that did not run has no key, and is listed under skipped.</summary>
internal static class DesignJson
{
    public static JsonMap Of(StrengthChecks checks)
    {
        var json = new JsonMap
        {
            ["passed"] = checks.Passed,
            ["verdict"] = DesignReport.Verdict(checks),
            ["failures"] = checks.Failures,
        };

        void Add<T>(string name, T? check, Func<T, JsonMap> keys)
        {
            if (check is not null)
            {
                json[name] = keys(check);
            }
        }

        Add(CheckNames.Flexure, checks.Flexure, Flexure);
        Add(CheckNames.PlateEnd, checks.PlateEnd, PlateEnd);
        Add(CheckNames.Modes, checks.Modes, Modes);
        Add(CheckNames.Shear, checks.Shear, Shear);
        Add(CheckNames.Web, checks.Web, Web);

        var skipped = json.Child("skipped");
        var declined = json.Child("declined");
        foreach (var check in checks.Skipped)
        {
            skipped[check.Name] = check.MissingKeys;
            if (check.Reason is not null)
            {
                declined[check.Name] = check.Reason;
            }
        }

        return json;
    }

    private static JsonMap Flexure(FlexureCheck check) =>
        new()
        {
            ["mode"] = check.ModeName,
            ["neutral_axis"] = check.NeutralAxis,
            ["nominal_moment"] = check.NominalMoment,
            ["initial_strain"] = check.InitialStrain,
            ["mismatch_strain"] = check.Input.MismatchStrain,
            ["plate_strain"] = check.Capacity.PlateStrain,
            ["source"] = check.Capacity.FromTwin ? "twin" : "closed-form",
            ["case"] = check.Capacity.FromTwin ? null : check.Capacity.ClosedForm.Case.ToString(),
            ["design_moment"] = check.DesignMoment,
            ["factored_moment"] = check.FactoredMoment,
            ["unplated_design_moment"] = check.UnplatedDesignMoment,
            ["thinnest_plate"] = check.ThinnestPlate,
            ["passed"] = check.Passed,
            ["debonding"] = Debonding(check.Debonding),
            ["beyond_plate"] = Section(check.Elsewhere.BeyondPlate),
            ["taper"] = Section(check.Elsewhere.Taper),
            ["hogging"] = Section(check.Elsewhere.Hogging),
            ["cracked"] = Cracked(check.Input.Cracked),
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

    private static JsonMap? Debonding(DebondingLimit? limit) =>
        limit is null
            ? null
            : new()
            {
                ["strain"] = limit.Strain,
                ["exceeded"] = limit.IsExceeded,
                ["nominal_moment"] = limit.Moment,
                ["design_moment"] = FlexureCheck.Phi * limit.Moment,
            };

    private static JsonMap? Section(SectionCheck? section) =>
        section is null
            ? null
            : new()
            {
                ["position"] = section.Position,
                ["factored_moment"] = section.FactoredMoment,
                ["design_moment"] = section.DesignMoment,
                ["passed"] = section.Passed,
            };

    private static JsonMap? Cracked(CrackedSection? cracked) =>
        cracked is null ? null : new() { ["soffit_distance"] = cracked.ToSoffit, ["inertia"] = cracked.Inertia };

    private static JsonMap Fibres(ConcreteLaw law, FibreFailure failure) =>
        new()
        {
            ["law"] = law.Name,
            ["mode"] = FibreFailure.ModeName(failure.Crushes),
            ["neutral_axis"] = failure.State.NeutralAxis,
            ["nominal_moment"] = failure.State.Moment,
        };

    private static JsonMap PlateEnd(PlateEndCheck check)
    {
        var json = OneEnd(check.Shown, check.TensileStrength);
        json["passed"] = check.Passed;
        json["verdict"] = check.VerdictName;
        json["other_end"] = check.Other is null ? null : OneEnd(check.Other, check.TensileStrength);
        return json;
    }

    private static JsonMap OneEnd(CutoffCheck end, double ftu) =>
        new()
        {
            ["principal_stress"] = end.Reported.Principal,
            ["tensile_strength"] = ftu,
            ["load_factor"] = end.Reported.LoadFactor(ftu),
            ["failure_load"] = end.Reported.LoadFactor(ftu) * end.AddedForce,
            ["source"] = Source(end),
            ["end"] = end.Side,
            ["moment"] = end.Moment,
            ["passed"] = end.Passed,
            ["closed_form_passed"] = end.ClosedFormPassed,
            ["models"] = new JsonMap
            {
                ["malek-uniform"] = end.Uniform is null ? null : Stresses(end.Uniform, ftu),
                ["malek"] = end.General is null ? null : Stresses(end.General, ftu),
            },
            ["fe"] = Averaged(end, ftu),
        };

    private static string Source(CutoffCheck end) =>
        end switch
        {
            { Uniform: not null } => "malek-uniform",
            { General: not null } => "malek",
            _ => "fe",
        };

    private static JsonMap? Averaged(CutoffCheck end, double ftu)
    {
        if (end.Twin is not { } twin)
        {
            return null;
        }

        var json = Stresses(twin.Stress, ftu);
        json["principal_stress"] = twin.Principal;
        json["averaging_depth"] = twin.Depth;
        json["section"] = twin.AtToe ? "fillet-toe" : "cut-off";
        json["passed"] = end.TwinPassed;
        return json;
    }

    private static JsonMap Stresses(CutoffStress stress, double ftu) =>
        new()
        {
            ["axial_stress"] = stress.Total.Xx,
            ["peel_stress"] = stress.Total.Yy,
            ["shear_stress"] = stress.Total.Xy,
            ["added_moment"] = stress.AddedMoment,
            ["principal_stress"] = stress.Principal,
            ["load_factor"] = stress.LoadFactor(ftu),
        };

    private static JsonMap Modes(ModesCheck check) =>
        new()
        {
            ["cube_strength"] = check.Input.Concrete.CubeStrength,
            ["e_a_simplified"] = check.Simplified?.Modulus,
            ["passed"] = check.Passed,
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

    private static JsonMap Shear(ShearCheck check) =>
        new()
        {
            ["concrete_shear"] = check.ConcreteShear,
            ["stirrup_shear"] = check.StirrupShear,
            ["frp_shear"] = check.FrpShear,
            ["nominal_shear"] = check.NominalShear,
            ["design_frp_shear"] = check.DesignFrp,
            ["design_shear"] = check.DesignShear,
            ["factored_shear"] = check.FactoredShear,
            ["flexural_shear"] = check.FlexuralShear,
            ["shear_span"] = check.Input.ShearSpan,
            ["width_over_spacing"] = check.Input.Wrap?.WidthOverSpacing,
            ["crushing_limit"] = check.CrushingLimit,
            ["largest_spacing"] = check.LargestSpacing,
            ["passed"] = check.Passed,
            ["reduction"] = check.Reduction is null ? null : Reduction(check.Reduction),
            ["eurocode"] = new JsonMap
            {
                ["concrete_shear"] = check.Eurocode.Concrete,
                ["stirrup_shear"] = check.Eurocode.Stirrups,
                ["frp_shear"] = check.Eurocode.Frp,
                ["crushing_limit"] = check.Eurocode.Crushing,
                ["design_shear"] = check.Eurocode.Resistance,
            },
        };

    private static JsonMap Reduction(KhalifaReduction reduction) =>
        new()
        {
            ["value"] = reduction.R,
            ["governs"] = reduction.GoverningName,
            ["fracture"] = reduction.Fracture,
            ["fracture_held"] = reduction.FractureIsHeld,
            ["debonding"] = reduction.Debonding,
            ["strain_limit"] = reduction.Strain,
        };

    private static JsonMap Web(WebCheck check) =>
        new()
        {
            ["crack_angle"] = check.CrackAngle,
            ["nominal_shear"] = check.NominalShear,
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

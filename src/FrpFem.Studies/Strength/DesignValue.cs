using FrpFem.Formats.Input;
using static FrpFem.Formats.Input.Dimension;

namespace FrpFem.Studies.Strength;

/// <summary>One result of the strength checks that a table can hold, under the name that the JSON gives it.</summary>
internal sealed class DesignValue
{
    private readonly Func<StrengthChecks, object?> read;

    private DesignValue(string name, Dimension dimension, Func<StrengthChecks, object?> read)
    {
        Name = name;
        Dimension = dimension;
        this.read = read;
    }

    /// <summary>The results that a sweep offers, in the order of its columns.</summary>
    public static IReadOnlyList<DesignValue> All { get; } =
    [
        Word("flexure.mode", checks => checks.Flexure?.ModeName),
        Number("flexure.neutral_axis", Length, checks => checks.Flexure?.NeutralAxis),
        Number("flexure.initial_strain", None, checks => checks.Flexure?.InitialStrain),
        Capacity("flexure.nominal_moment", Moment, checks => checks.Flexure?.NominalMoment),
        Number("flexure.design_moment", Moment, checks => checks.Flexure?.DesignMoment),
        Number("flexure.unplated_design_moment", Moment, checks => checks.Flexure?.UnplatedDesignMoment),
        Number("flexure.twin.nominal_moment", Moment, checks => checks.Flexure?.Capacity.Twin.State.Moment),
        Number("flexure.chosen_law.nominal_moment", Moment, checks => checks.Flexure?.UnderLaw.State.Moment),
        Capacity("plate_end.principal_stress", Stress, checks => checks.PlateEnd?.PrincipalStress),
        Number("plate_end.tensile_strength", Stress, checks => checks.PlateEnd?.TensileStrength),
        Number("plate_end.load_factor", None, checks => checks.PlateEnd?.LoadFactor),
        Number("plate_end.failure_load", Force, checks => checks.PlateEnd?.FailureLoad),
        Number("plate_end.fe.principal_stress", Stress, checks => checks.PlateEnd?.FePrincipalStress?.Value),
        Number("plate_end.fe.load_factor", None, checks => checks.PlateEnd?.FeLoadFactor),
        Word("modes.full_bond.mode", checks => checks.Modes?.Mode),
        Number("modes.full_bond.e_a", Stress, checks => checks.Modes?.ModulusA),
        Number("modes.full_bond.e_b", Stress, checks => checks.Modes?.ModulusB),
        Number("modes.full_bond.e_c", Stress, checks => checks.Modes?.ModulusC),
        Number("modes.full_bond.e_d", Stress, checks => checks.Modes?.ModulusD),
        Number("modes.full_bond.moment", Moment, checks => checks.Modes?.Moment),
        Number("modes.peeling_min.moment", Moment, checks => checks.Modes?.PeelingMoment),
        Number("modes.peeling_max.moment", Moment, checks => checks.Modes?.GreatestPeeling?.Failure.State.Moment),
        Number("shear.concrete_shear", Force, checks => checks.Shear?.ConcreteShear),
        Number("shear.stirrup_shear", Force, checks => checks.Shear?.StirrupShear),
        Number("shear.frp_shear", Force, checks => checks.Shear?.FrpShear),
        Capacity("shear.nominal_shear", Force, checks => checks.Shear?.NominalShear),
        Number("shear.design_shear", Force, checks => checks.Shear?.DesignShear),
        Number("shear.flexural_shear", Force, checks => checks.Shear?.FlexuralShear),
        Number("shear.eurocode.design_shear", Force, checks => checks.Shear?.Eurocode.Resistance),
        Number("web.crack_angle", Angle, checks => checks.Web?.CrackAngle),
        Number("web.nominal_shear", Force, checks => checks.Web?.NominalShear),
        Number("flexure.plate_strain", None, checks => checks.Flexure?.Capacity.PlateStrain).Later(),
        Number("flexure.debonding.strain", None, checks => checks.Flexure?.Debonding?.Strain).Later(),
        Number("flexure.debonding.nominal_moment", Moment, checks => checks.Flexure?.DebondingMoment).Later(),
        Word("plate_end.end", checks => checks.PlateEnd?.Shown.Side).Later(),
        Word("plate_end.verdict", checks => checks.PlateEnd?.VerdictName).Later(),
    ];

    public string Name { get; }

    public Dimension Dimension { get; }

    public bool IsText { get; private init; }

    /// <summary>Whether it is its check's main result.</summary>
    public bool IsCapacity { get; private init; }

    /// <summary>Whether sweeps that version 0.1 stored lack this column.</summary>
    public bool IsNew { get; private init; }

    /// <summary>The name of the check that gives it.</summary>
    public string Check => Name[..Name.IndexOf('.')];

    public static DesignValue Number(string name, Dimension dimension, Func<StrengthChecks, double?> read) =>
        new(name, dimension, checks => read(checks));

    public static DesignValue Word(string name, Func<StrengthChecks, string?> read) =>
        new(name, None, read) { IsText = true };

    /// <summary>A finite number or a word, or null where the check did not run or the value does not apply.</summary>
    public object? Read(StrengthChecks checks)
    {
        object? value = read(checks);
        return value is double number && !double.IsFinite(number) ? null : value;
    }

    private static DesignValue Capacity(string name, Dimension dimension, Func<StrengthChecks, double?> read) =>
        new(name, dimension, checks => read(checks)) { IsCapacity = true };

    private DesignValue Later() => new(Name, Dimension, read) { IsText = IsText, IsNew = true };
}

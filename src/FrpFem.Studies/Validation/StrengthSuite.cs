using FrpFem.Formats.Input;
using FrpFem.Strength;
using FrpFem.Studies.Strength;
using static FrpFem.Formats.Input.Dimension;
using static FrpFem.Studies.Strength.DesignValue;

namespace FrpFem.Studies.Validation;

/// <summary>Holds the strength checks against the printed values in validation/strength/.</summary>
internal static class StrengthSuite
{
    private static readonly string[] Papers = ["malek", "khalifa", "hassanen"];

    private static readonly string[] TextKeys = ["example", "key", "word", "unit", "tested", "differs"];

    /// <summary>What the papers print: the results that a sweep offers, and the steps on the way to them.</summary>
    public static IReadOnlyList<DesignValue> Printed { get; } =
    [
        .. All,
        Word("flexure.case", checks => checks.Flexure?.Capacity.ClosedForm.Case.ToString()),
        Number("flexure.cracked.soffit_distance", Length, checks => checks.Flexure?.Input.Cracked?.ToSoffit),
        Number("flexure.cracked.inertia", Inertia, checks => checks.Flexure?.Input.Cracked?.Inertia),
        Number("flexure.ratios.plate", None, checks => checks.Flexure?.Ratios.Plate),
        Number("flexure.ratios.compression_yield", None, checks => checks.Flexure?.Ratios.TopBarsYield),
        Number("flexure.factored_moment", Moment, checks => checks.Flexure?.FactoredMoment),
        Number("plate_end.moment", Moment, checks => checks.PlateEnd?.Shown.Moment),
        Number("plate_end.models.malek-uniform.axial_stress", Stress, checks => Uniform(checks)?.Total.Xx),
        Number("plate_end.models.malek-uniform.peel_stress", Stress, checks => Uniform(checks)?.Total.Yy),
        Number("plate_end.models.malek-uniform.shear_stress", Stress, checks => Uniform(checks)?.Total.Xy),
        Number("plate_end.models.malek-uniform.added_moment", Moment, checks => Uniform(checks)?.AddedMoment),
        Word("modes.full_bond.class", checks => checks.Modes?.FullBond.Class.Name()),
        Number("shear.design_frp_shear", Force, checks => checks.Shear?.DesignFrp),
        Word("shear.reduction.governs", checks => checks.Shear?.Reduction?.GoverningName),
    ];

    public static IEnumerable<Check> Run() => Papers.SelectMany(Checks);

    private static CutoffStress? Uniform(StrengthChecks checks) => checks.PlateEnd?.Shown.Uniform;

    private static IEnumerable<Check> Checks(string paper)
    {
        var file = Suite.Read(
            $"validation/{paper}.toml",
            [
                new TextKey("source"),
                Suite.AnyNumber("values.#.printed"),
                Suite.AnyNumber("values.#.tolerance"),
                .. TextKeys.Select(key => new TextKey("values.#." + key)),
            ]
        );
        foreach (var example in file.Entries("values").GroupBy(entry => file.Text(entry + ".example")!))
        {
            var checks = StrengthChecks.Run(Suite.Example(example.Key), DesignOptions.Quick);
            foreach (string entry in example)
            {
                var value = Printed.Single(value => value.Name == file.Text(entry + ".key"));
                var check = Compare(file, entry, value.Read(checks));
                yield return check with
                {
                    KnownDifference = file.Text(entry + ".differs"),
                };
            }
        }
    }

    private static Check Compare(Values file, string entry, object? computed)
    {
        string? Text(string key) => file.Text($"{entry}.{key}");

        string name = $"{Text("example")}: {Text("key")}";
        string source = file.Text("source")!;
        if (Text("word") is { } word)
        {
            return new Check(name, source, word, computed);
        }

        double factor = 1;
        if (Text("unit") is { } unit)
        {
            factor = Units.Find(unit)!.Factor;
            name += Text("tested") is { } tested ? $" ({unit}; tested: {tested})" : $" ({unit})";
        }

        double printed = file.Number(entry + ".printed")!.Value;
        double tolerance = file.Number(entry + ".tolerance") ?? 0.01;
        return Check.Relative(name, source, printed, (computed as double?) / factor, tolerance);
    }
}

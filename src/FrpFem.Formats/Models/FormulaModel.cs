using FrpFem.ClosedForms;
using FrpFem.Formats.Input;
using FrpFem.Formats.Models;
using FrpFem.PlateEnd;

namespace FrpFem.Formats;

/// <summary>A closed form that a user typed into a TOML file.</summary>
public sealed class FormulaModel : IPlateEndModel
{
    private readonly FormulaSheet sheet;

    private FormulaModel(Values values)
    {
        Values = values;
        sheet = new(values);
    }

    /// <inheritdoc/>
    public string Name => sheet.Name;

    /// <summary>The loads and shapes whose symbols each of its stresses uses.</summary>
    public BeamFeatures Handles
    {
        get
        {
            var handled = sheet.Stresses[0].Represents;
            foreach (var stress in sheet.Stresses)
            {
                handled &= stress.Represents;
            }

            // An upward load needs no symbol: it is a change of sign.
            return handled | BeamFeatures.UpwardLoads;
        }
    }

    /// <summary>The file's name and formulas.</summary>
    internal Values Values { get; }

    /// <summary>Reads a formula file.</summary>
    /// <exception cref="InputException">The file or any of its formulas is faulty.</exception>
    public static FormulaModel Load(string path) => new(FormulaSheet.Schema.Read(path, TomlSettings.Load(path)));

    /// <inheritdoc/>
    public string? ReasonToDecline(CutoffSection section)
    {
        foreach (var (feature, words) in Applicability.Present(section))
        {
            var symbols = FormulaSymbols.For(feature);
            var blind = sheet.Stresses.Find(stress => !stress.Represents.HasFlag(feature));
            if (blind is not null && symbols.Count > 0)
            {
                return $"it does not represent {words}, since {blind.Key} does not use {Phrase.Or(symbols)}.";
            }
        }

        return Applicability.OutsideScope(Handles, section);
    }

    /// <summary>The formulas' stresses. One that does not depend on x is a peak, and has no distribution.</summary>
    /// <exception cref="InputException">A formula has no finite value near the plate's end.</exception>
    public Prediction Predict(CutoffSection section)
    {
        double[] atCutoff = sheet.ValuesAtCutoff(section);
        double endZone = Scorer.EndZone(section);

        double Stress(Definition stress, double x)
        {
            double[] values = sheet.ValuesAt(x, atCutoff, section);
            double result = stress.Formula.Evaluate(values, section);
            if (double.IsFinite(result))
            {
                return result;
            }

            // Where the end's stresses have died out, an overflow is a gap in the curve and no fault.
            return x > endZone ? double.NaN : throw new InputException(sheet.Blame(stress, values, section));
        }

        double? Peak(Definition? stress) => stress is { Varies: false } ? Stress(stress, 0) : null;
        Func<double, double>? Curve(Definition? stress) => stress is { Varies: true } ? x => Stress(stress, x) : null;

        List<string> notes = [];
        double reach = Scorer.Reach(section);
        foreach (var stress in sheet.Stresses)
        {
            if (stress.Varies && reach > endZone && double.IsNaN(Stress(stress, reach)))
            {
                notes.Add(
                    Invariant($"{stress.Key} has no finite value at x = {reach:G4} mm. It is scored where it has.")
                );
            }
        }

        return new()
        {
            PeakShear = Peak(sheet.Shear),
            PeakPeel = Peak(sheet.Peel),
            Shear = Curve(sheet.Shear),
            Peel = Curve(sheet.Peel),
            Notes = notes,
        };
    }

    internal static FormulaModel Parse(string text, string source) =>
        new(FormulaSheet.Schema.Read(source, TomlSettings.Parse(text, source)));
}

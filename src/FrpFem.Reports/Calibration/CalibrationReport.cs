using FrpFem.ClosedForms;
using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Calibration;

namespace FrpFem.Reports.Calibration;

/// <summary>What <c>validate --fit</c> says: the aims, the constants, and every model on the unseen beams.</summary>
internal static class CalibrationReport
{
    public static Report Of(CalibrationStudy study)
    {
        List<string> missed = [.. study.Aims.Where(aim => !aim.IsMet).Select(aim => $"\"{aim.Name}\"")];
        string finding = study.Passed
            ? "The fit gives the shipped constants again, and calibrated meets every aim on beams that it never saw."
            : $"Missed: {Phrase.And(missed)}.";

        Block[] blocks =
        [
            Aims(study),
            Accuracy(study),
            Models(study) with
            {
                PageOnly = true,
            },
            Constants(study) with
            {
                PageOnly = study.Drift <= CalibrationStudy.AllowedDrift,
            },
            .. ValidityFigures.Of(study),
        ];
        return new(Invariant($"The calibrated model, fitted afresh and tried with seed {study.Seed}"), finding, blocks);
    }

    private static Table Aims(CalibrationStudy study)
    {
        List<string[]> rows = [];
        foreach (var aim in study.Aims)
        {
            rows.Add([aim.Name, Percent(aim.Measured), Percent(aim.Limit), aim.IsMet ? "met" : "missed"]);
        }

        Column[] columns = [new("Aim", Numeric: false), new("Measured"), new("Limit"), new("Result", Numeric: false)];
        return new("Aims on concrete beams. The limit on an L2 error is half of Smith and Teng's", columns, rows);
    }

    private static Table Accuracy(CalibrationStudy study)
    {
        var concrete = study.RecordOf(new Calibrated(), BeamKind.Concrete);
        List<ModelRecord> records =
        [
            concrete,
            concrete.Among("of which: isotropic plate", beam => beam.Plate.IsIsotropic),
            concrete.Among("of which: orthotropic plate", beam => !beam.Plate.IsIsotropic),
            concrete.Among("of which: T section", beam => beam.Flange is not null),
            concrete.Among("of which: on bearings", beam => beam.Bearing is not null),
            concrete.Among("of which: cut-off under h/2", beam => beam.Plate.Cutoff < beam.Depth / 2),
            .. study.Records.Where(record => record.Model == concrete.Model && record != concrete),
        ];

        List<string[]> rows = [];
        foreach (var record in records)
        {
            string count = Invariant($"{record.Trials.Count:N0}");
            rows.Add([record.Beams, count, .. AccuracyCells(record.Shear), .. AccuracyCells(record.Peel)]);
        }

        Column[] columns =
        [
            new("Beams", Numeric: false),
            new("Count"),
            new("Shear: 95%"),
            new("All"),
            new("Factor"),
            new("Peel: 95%"),
            new("All"),
            new("Factor"),
        ];
        return new("Errors of calibrated's peaks, and the factor that makes each safe on 99% of beams", columns, rows);
    }

    private static string[] AccuracyCells(RatioSpread ratios) =>
        [Percent(ratios.UsualError), Percent(ratios.WorstError), Display.Digits(ratios.FactorForSafety)];

    private static Table Models(CalibrationStudy study)
    {
        List<string[]> rows = [];
        void Add(ModelRecord record, string quantity, RatioSpread ratios, double medianL2)
        {
            if (ratios.Count > 0)
            {
                rows.Add([
                    record.Beams,
                    record.Model,
                    quantity,
                    Invariant($"{ratios.Count:N0}"),
                    Invariant($"{ratios.Median:F2}"),
                    Invariant($"{ratios.Least:F2} to {ratios.Most:F2}"),
                    Percent(ratios.UnsafeShare()),
                    double.IsNaN(medianL2) ? "–" : Percent(medianL2),
                ]);
            }
        }

        foreach (var record in study.Records)
        {
            Add(record, "shear", record.Shear, record.MedianShearL2);
            Add(record, "peel", record.Peel, record.MedianPeelL2);
            Add(record, "added moment", record.Moment, double.NaN);
        }

        Column[] columns =
        [
            new("Beams", Numeric: false),
            new("Model", Numeric: false),
            new("Quantity", Numeric: false),
            new("Answered"),
            new("Median"),
            new("Range"),
            new("Unsafe"),
            new("Median L2 error"),
        ];
        return new("Every model's value over that of the finite elements. Below 1 is unsafe", columns, rows);
    }

    private static Table Constants(CalibrationStudy study)
    {
        List<string[]> rows = [];
        for (int number = 1; number <= study.Constants.Count; number++)
        {
            string fresh = Display.Digits(study.Constants[number - 1], 3);
            rows.Add([Invariant($"c{number}"), fresh, Display.Digits(FittedConstants.Shipped[number], 3)]);
        }

        Column[] columns = [new("Constant", Numeric: false), new("This fit"), new("Shipped")];
        return new("The constants, fitted to the plane-stress finite elements", columns, rows);
    }

    private static string Percent(double fraction) => Invariant($"{100 * fraction:F1}%");
}

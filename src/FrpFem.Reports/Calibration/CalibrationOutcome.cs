using FrpFem.ClosedForms;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Calibration;

namespace FrpFem.Reports.Calibration;

/// <summary>The JSON and the table of beams that <c>validate --fit</c> gives.</summary>
internal static class CalibrationOutcome
{
    private static readonly (string Header, Func<Beam, double> Of)[] Inputs =
    [
        ("beam.span (mm)", beam => beam.Span),
        ("beam.depth (mm)", beam => beam.Depth),
        ("beam.width (mm)", beam => beam.Width),
        ("beam.flange_width (mm)", beam => beam.Flange?.Width ?? beam.Width),
        ("supports.width (mm)", beam => beam.Bearing?.Width ?? 0),
        ("host.modulus (MPa)", beam => beam.Concrete.Modulus),
        ("adhesive.thickness (mm)", beam => beam.Adhesive.Thickness),
        ("adhesive.modulus (MPa)", beam => beam.Adhesive.Modulus),
        ("plate.thickness (mm)", beam => beam.Plate.Thickness),
        ("plate.width (mm)", beam => beam.Plate.Width),
        ("plate.cutoff (mm)", beam => beam.Plate.Cutoff),
        ("plate.modulus (MPa)", beam => beam.Plate.Modulus),
        ("plate.transverse_modulus (MPa)", beam => Moduli.Of(beam.Plate).Transverse),
        ("plate.shear_modulus (MPa)", beam => Moduli.Of(beam.Plate).Shear),
    ];

    public static Outcome Of(CalibrationStudy study) =>
        new("validate", null, Json(study), () => CalibrationReport.Of(study))
        {
            Passed = study.Passed,
            Files = () => [Beams(study)],
        };

    private static JsonMap Json(CalibrationStudy study) =>
        new()
        {
            ["passed"] = study.Passed,
            ["seed"] = study.Seed,
            ["constants"] = study.Constants,
            ["shipped_constants"] = FittedConstants.Shipped.Values,
            ["design_factor"] = Calibrated.DesignFactor,
            ["aims"] = study.Aims.Select(Json),
            ["models"] = study.Records.Where(record => record.Shear.Count > 0).Select(Json),
        };

    private static JsonMap Json(CalibrationStudy.Aim aim) =>
        new()
        {
            ["name"] = aim.Name,
            ["measured"] = aim.Measured,
            ["limit"] = aim.Limit,
            ["met"] = aim.IsMet,
        };

    private static JsonMap Json(ModelRecord record) =>
        new()
        {
            ["model"] = record.Model,
            ["beams"] = record.Beams,
            ["shear"] = Json(record.Shear, record.MedianShearL2),
            ["peel"] = Json(record.Peel, record.MedianPeelL2),
        };

    private static JsonMap Json(RatioSpread ratios, double medianL2) =>
        new()
        {
            ["count"] = ratios.Count,
            ["median_ratio"] = ratios.Median,
            ["least_ratio"] = ratios.Least,
            ["largest_ratio"] = ratios.Most,
            ["error_95"] = ratios.UsualError,
            ["unsafe_share"] = ratios.UnsafeShare(),
            ["factor_99"] = ratios.FactorForSafety,
            ["median_l2_error"] = double.IsNaN(medianL2) ? null : medianL2,
        };

    // One row for each unseen beam.
    private static OutputFile Beams(CalibrationStudy study)
    {
        List<string> header = ["kind", .. Inputs.Select(input => input.Header)];
        header.AddRange(["fe.peak_shear (MPa)", "fe.peak_peel (MPa)"]);
        foreach (var model in Comparison.BuiltInModels)
        {
            header.AddRange([$"{model.Name}.shear_ratio", $"{model.Name}.peel_ratio", $"{model.Name}.moment_ratio"]);
        }

        List<List<object?>> rows = [];
        foreach (var records in study.Records.GroupBy(record => record.Beams))
        {
            foreach (var (index, first) in records.First().Trials.Index())
            {
                var beam = first.Beam;
                List<object?> row = [records.Key, .. Inputs.Select(input => (object)input.Of(beam.Section.Beam))];
                row.AddRange([beam.PeakShear, beam.PeakPeel]);
                foreach (var trial in records.Select(record => record.Trials[index]))
                {
                    row.AddRange([trial.ShearRatio, trial.PeelRatio, trial.MomentRatio]);
                }

                rows.Add(row);
            }
        }

        return Csv.File("beams.csv", header, rows);
    }
}

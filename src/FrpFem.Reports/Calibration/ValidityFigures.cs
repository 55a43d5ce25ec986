using FrpFem.Reports.Documents;
using FrpFem.Reports.PlateEnd;
using FrpFem.Studies;
using FrpFem.Studies.Calibration;

namespace FrpFem.Reports.Calibration;

/// <summary>Each model's ratio to the finite elements, beam by beam, on the unseen concrete and steel beams.</summary>
internal static class ValidityFigures
{
    // More dots than this for each model would hide one another.
    private const int DotsPerKind = 300;

    private static readonly Marker[] Markers =
    [
        Marker.Square,
        Marker.Cross,
        Marker.Triangle,
        Marker.Diamond,
        Marker.Circle,
    ];

    public static IEnumerable<Figure> Of(CalibrationStudy study) =>
        [
            Ratios(study, "shear", "Peak shear", trial => trial.ShearRatio, "Ep / Ea", ModularRatio),
            Ratios(study, "peel", "Peak peel", trial => trial.PeelRatio, "√A / β", DecayRatio),
            Ratios(study, "moment", "Added moment", trial => trial.MomentRatio, "Lo / h", CutoffRatio),
        ];

    private static double ModularRatio(CutoffSection s) => s.Beam.Plate.Modulus / s.Beam.Adhesive.Modulus;

    private static double DecayRatio(CutoffSection s) => s.PeelLength / s.ShearLagLength;

    private static double CutoffRatio(CutoffSection s) => s.Beam.Plate.Cutoff / s.Beam.Depth;

    private static Figure Ratios(
        CalibrationStudy study,
        string name,
        string quantity,
        Func<ModelTrial, double?> ratio,
        string groupName,
        Func<CutoffSection, double> group
    )
    {
        List<Series> series = [];
        var styles = new ModelStyles(Comparison.BuiltInModels.Select(model => model.Name));
        foreach (var (index, model) in Comparison.BuiltInModels.Index())
        {
            var concrete = study.RecordOf(model, BeamKind.Concrete).Trials.Take(DotsPerKind);
            var steel = study.RecordOf(model, BeamKind.Steel).Trials.Take(DotsPerKind / 3);
            List<ModelTrial> trials = [.. concrete.Concat(steel).Where(trial => ratio(trial) > 0)];
            if (trials.Count > 0)
            {
                var x = trials.ConvertAll(trial => group(trial.Beam.Section));
                var y = trials.ConvertAll(trial => ratio(trial)!.Value);
                series.Add(
                    new(model.Name, x, y)
                    {
                        Stroke = Stroke.None,
                        Marker = Markers[index % Markers.Length],
                        Colour = styles.Colour(model.Name),
                        Weight = 0.6,
                    }
                );
            }
        }

        double[] allX = [.. series.SelectMany(dots => dots.X)];
        series.Add(new("", [allX.Min(), allX.Max()], [1, 1]));
        var chart = new Chart(
            new(groupName, Log: true),
            new($"{quantity}: model / finite elements", Log: true),
            series
        );
        string caption = $"{quantity} on some of the unseen concrete and steel beams. Below the line is unsafe.";
        return new($"validity-{name}", caption, chart);
    }
}

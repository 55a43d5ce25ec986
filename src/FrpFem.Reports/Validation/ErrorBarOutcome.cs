using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Validation;
using FrpFem.Verification;
using MathNet.Numerics.Statistics;

namespace FrpFem.Reports.Validation;

/// <summary>Shows how the error bars held on random beams.</summary>
internal static class ErrorBarOutcome
{
    private static readonly Column[] Columns =
    [
        new("Quantity", false),
        new("Covered"),
        new("Converged"),
        new("Largest error"),
        new("Median uncertainty"),
        new("Largest error/uncertainty"),
    ];

    public static Outcome Of(ErrorBarStudy study) =>
        new("validate", null, ValidationResults.Of(study), () => ReportOf(study)) { Passed = study.Passed };

    private static Report ReportOf(ErrorBarStudy study)
    {
        var beams = study.Beams;
        string settings = Invariant($"seed {study.Seed}, tolerance {100 * ErrorBarStudy.Tolerance:G3}%");
        string finding =
            Invariant($"{study.CoveredPeaks} of {study.Peaks} peaks lie within their stated uncertainty; ")
            + Invariant($"the target is {100 * Coverage.Target:G4}%. ")
            + $"Their median uncertainty is {Percent(study.MedianUncertainty)}. "
            + "The truth comes from the same solver, so this tests the error bars and not the model.";

        double finerDofs = beams.Select(beam => (double)beam.TruthDofs).Median();
        double dofs = beams.Select(beam => (double)beam.Dofs).Median();
        var table = new Table(
            Invariant($"Against the same solver with a median of {finerDofs:N0} unknowns, ")
                + Invariant($"where the estimates had {dofs:N0}"),
            Columns,
            [
                Row("Peak shear", [.. beams.Select(beam => beam.PeakShear)]),
                Row("Peak peel", [.. beams.Select(beam => beam.PeakPeel)]),
                Row("Host stress", [.. beams.Select(beam => beam.ConcreteStress)]),
                Row("Added moment", [.. beams.Select(beam => beam.AddedMoment)]),
            ]
        );

        string profileError = Percent(beams.Max(beam => beam.ProfileError));
        var profiles = new Paragraph(
            "Every second beam is drawn from all hosts, loads and end shapes; the others are plain concrete beams. "
                + $"The largest error anywhere on a linearly interpolated profile is {profileError} of its peak."
        );
        return new(Invariant($"Error bars on {beams.Count} random beams ({settings})"), finding, [table, profiles]);
    }

    private static string[] Row(string name, Trial[] trials) =>
        [
            name,
            Invariant($"{trials.Count(trial => trial.Covered)}"),
            Invariant($"{trials.Count(trial => trial.Estimate.Verdict == Verdict.Converged)}"),
            Percent(trials.Max(trial => trial.Error / trial.Scale)),
            Percent(trials.Select(ErrorBarStudy.RelativeUncertainty).Median()),
            Display.Digits(trials.Max(trial => trial.Error / trial.Estimate.Uncertainty), 2),
        ];

    private static string Percent(double fraction) => Display.Digits(100 * fraction, 2) + "%";
}

using FrpFem.Beams;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Results;

/// <summary>The JSON and CSV forms of the corner's intensity, of cracks and of debonds.</summary>
internal static class FractureResults
{
    /// <summary>Adds the corner's intensity, the debond and the cracks to a result's "fe" object.</summary>
    public static void AddTo(JsonMap json, FeResult fe)
    {
        json["corner_intensity"] = fe.CornerIntensity;
        json["corner_intensity_reason"] = fe.CornerIntensityReason;
        json["release_rate"] = fe.Debond?.Rate;
        json["debond"] = fe.Debond is { } debond ? OwnDebond(debond) : null;
        json["cracks"] = fe.Cracks.Select(Crack);
    }

    /// <summary>The "debond" object of the debond command.</summary>
    public static JsonMap Debond(DebondResult result)
    {
        var json = Onset(result.Onset);
        json["curve"] = result.Curve.Select(Point);
        json["other_end"] = null;
        if (result.OtherEndOnset is { } onset)
        {
            var other = Onset(onset);
            other.Insert(0, "end", result.Fe.End.Other().Name());
            json["other_end"] = other;
        }

        return json;
    }

    /// <summary>Each closed form's G with no debond, and at each length of the curve.</summary>
    public static JsonMap Models(DebondResult result)
    {
        var json = new JsonMap();
        foreach (var model in result.Models)
        {
            json[model.Name] = new JsonMap
            {
                ["release_rate"] = model.At(0),
                ["curve"] = result.Curve.Select(point => model.At(point.Length)),
            };
        }

        return json;
    }

    public static JsonMap Declined(DebondResult result)
    {
        var json = new JsonMap();
        foreach (var model in result.Declined)
        {
            json[model.Name] = model.Reason;
        }

        return json;
    }

    /// <summary>release-rate.csv, and onset.csv where the interface is given.</summary>
    public static IEnumerable<OutputFile> Tables(DebondResult result)
    {
        double[] Column(Func<ReleaseRate, double?> value) =>
            [.. result.Curve.Select(point => value(point) ?? double.NaN)];
        List<(string, IReadOnlyList<double>)> columns =
        [
            ("length (mm)", Column(point => point.Length)),
            ("release_rate (N/mm)", Column(point => point.Rate.Value)),
            ("uncertainty (N/mm)", Column(point => point.Rate.Uncertainty)),
            ("mode_mix (deg)", Column(point => point.ModeMix)),
            ("beam_theory (N/mm)", Column(point => point.BeamTheory)),
        ];
        foreach (var model in result.Models)
        {
            columns.Add(($"{model.Name} (N/mm)", Column(point => model.At(point.Length))));
        }

        yield return Csv.Columns("release-rate.csv", columns);
        if (result.Criterion is { } criterion)
        {
            yield return Csv.Columns(
                "onset.csv",
                [
                    ("length (mm)", criterion.Lengths),
                    ("stress_factor", [.. criterion.Lengths.Select(criterion.StressFactor)]),
                    ("energy_factor", [.. criterion.Lengths.Select(criterion.EnergyFactor)]),
                    ("stress_use_without_forces", [.. criterion.Lengths.Select(criterion.HeldStressUse)]),
                    ("energy_use_without_forces", [.. criterion.Lengths.Select(criterion.HeldEnergyUse)]),
                ]
            );
        }
    }

    private static JsonMap Onset(DebondOnset? onset) =>
        new()
        {
            ["load_factor"] = onset?.LoadFactor,
            ["onset_length"] = onset?.Length,
            ["starts_without_forces"] = onset?.StartsWithoutForces,
        };

    private static JsonMap Point(ReleaseRate point) =>
        new()
        {
            ["length"] = point.Length,
            ["release_rate"] = point.Rate,
            ["beam_theory"] = point.BeamTheory,
            ["mode_mix"] = point.ModeMix,
            ["mode_mix_length"] = point.ModeMixLength,
            ["faces_overlap"] = point.FacesOverlap,
        };

    private static JsonMap OwnDebond(ReleaseRate debond)
    {
        var json = Point(debond);
        json["release_rate_from_energy"] = debond.RateFromEnergy;
        return json;
    }

    private static JsonMap Crack(CrackResult crack) =>
        new()
        {
            ["position"] = crack.Position,
            ["height"] = crack.Height,
            ["peak_shear"] = crack.PeakShear,
            ["peak_peel"] = crack.PeakPeel,
            ["plate_stress"] = crack.PlateStress,
            ["shear_lag"] = new JsonMap
            {
                ["peak_shear"] = crack.ShearLagPeakShear,
                ["plate_stress"] = crack.CrackedSectionPlateStress,
            },
        };
}

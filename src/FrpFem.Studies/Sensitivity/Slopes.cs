using FrpFem.Formats;

namespace FrpFem.Studies.Sensitivity;

/// <summary>d ln peak / d ln input, by finite differences of second order in the logarithms.</summary>
internal sealed class Slopes(CaseFile file, IReadOnlyList<IPlateEndModel> models, Variants variants)
{
    // In ln input. A step of 2% is long beside the meshes' errors, and short beside the curves' bends.
    // The shorter one is for an input that has little room either way.
    private static readonly double[] Steps = [0.02, 0.004];

    // Central; or, at a limit such as a plate as wide as its beam, backward or forward.
    private static readonly Stencil[] Stencils =
    [
        new(Offsets: [-1, 1], Weights: [-0.5, 0.5]),
        new(Offsets: [0, -1, -2], Weights: [1.5, -2, 0.5]),
        new(Offsets: [0, 1, 2], Weights: [-1.5, 2, -0.5]),
    ];

    /// <summary>Null if the input cannot be changed either way.</summary>
    public InputSlopes? Of(string key, double? scatter)
    {
        foreach (double step in Steps)
        {
            foreach (var stencil in Stencils)
            {
                Beam?[] beams = Array.ConvertAll(stencil.Offsets, offset => Changed(key, offset * step));
                if (!beams.Contains(null))
                {
                    double[] weights = Array.ConvertAll(stencil.Weights, weight => weight / step);
                    return Measure(key, scatter, beams!, weights);
                }
            }
        }

        return null;
    }

    // The logarithm of a peak that changes its sign within the step has no slope, and gives NaN.
    private static PeakPair Slope(IReadOnlyList<PeakPair> peaks, double[] weights) =>
        PeakPair.Combine(peaks, values => WeightedSum(weights, values.Select(value => Math.Log(value / values[0]))));

    private static double WeightedSum(IEnumerable<double> weights, IEnumerable<double> values) =>
        weights.Zip(values, (weight, value) => weight * value).Sum();

    private static PeakPair PeaksOf(IPlateEndModel model, CutoffSection section)
    {
        var result = ModelResult.Of(model, section);
        return new(result?.PeakShear, result?.PeakPeel);
    }

    private Beam? Changed(string key, double logFactor) =>
        logFactor == 0 ? file.Beam : BeamInputs.Scaled(file, key, Math.Exp(logFactor));

    private InputSlopes Measure(string key, double? scatter, Beam[] beams, double[] weights)
    {
        var solved = Array.ConvertAll(beams, beam =>
            ReferenceEquals(beam, file.Beam) ? variants.Base : variants.Solve(beam)
        );
        var slope = Slope(Array.ConvertAll(solved, PeakPair.Of), weights);
        var meshErrors = Array.ConvertAll(solved, PeakPair.RelativeUncertainty);
        var uncertainty = PeakPair.Combine(meshErrors, errors => WeightedSum(weights.Select(Math.Abs), errors));

        OrderedDictionary<string, PeakPair> byModel = [];
        foreach (var model in models)
        {
            byModel[model.Name] = Slope(Array.ConvertAll(solved, fe => PeaksOf(model, fe.Section)), weights);
        }

        return new(key, slope, uncertainty, byModel) { Scatter = scatter };
    }

    /// <summary>Where to evaluate, in steps from the case's own value, and each value's weight in the slope.</summary>
    private sealed record Stencil(int[] Offsets, double[] Weights);
}

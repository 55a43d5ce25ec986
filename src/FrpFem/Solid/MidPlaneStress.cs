using FrpFem.Convergence;

namespace FrpFem.Solid;

/// <summary>
/// One stress on the adhesive's mid-plane, with its peaks. x runs from the cut-off into the plate, and z from the
/// centre line. It is interpolated between the Lobatto points of the bricks' faces, so it has no jumps.
/// </summary>
internal sealed class MidPlaneStress
{
    private readonly Stations across;
    private readonly bool bySize;

    // For each station along the beam, the values at the stations across it.
    private readonly double[][] values;

    /// <param name="along">The stations along x.</param>
    /// <param name="across">The stations along z, from the centre line to the plate's side.</param>
    /// <param name="values">For each station along x, the values at those along z.</param>
    /// <param name="window">Peaks are sought from the cut-off up to here.</param>
    /// <param name="bySize">True if a peak is the value of largest size, and false if it is the highest.</param>
    public MidPlaneStress(Stations along, Stations across, double[][] values, double window, bool bySize)
    {
        Along = along;
        this.across = across;
        this.values = values;
        this.bySize = bySize;

        List<double> xs = [.. along.Places.Where(x => x < window), window];
        Centre = PeakOf(x => At(x, 0), xs);
        Mean = PeakOf(MeanAt, xs);
        LargestZ = PeakOf(z => PeakOf(x => At(x, z), xs).Value, across.Places).At;
        Largest = PeakOf(x => At(x, LargestZ), xs);
    }

    public Stations Along { get; }

    /// <summary>The peak on the centre line.</summary>
    public Peak Centre { get; }

    /// <summary>The peak of the mean across the plate.</summary>
    public Peak Mean { get; }

    /// <summary>The peak anywhere.</summary>
    public Peak Largest { get; }

    /// <summary>The distance of that peak from the centre line.</summary>
    public double LargestZ { get; }

    public double At(double x, double z)
    {
        var weights = across.WeightsAt(Math.Abs(z));
        return Along.WeightsAt(x).Sum(station => weights.Sum(values[station]));
    }

    /// <summary>The stress on the line across the plate that passes through the largest peak.</summary>
    public double AcrossLargest(double z) => At(Largest.At, z);

    /// <summary>The mean across the plate.</summary>
    public double MeanAt(double x) => Along.WeightsAt(x).Sum(station => across.MeanWeights.Sum(values[station]));

    private Peak PeakOf(Func<double, double> stress, IReadOnlyList<double> samples) =>
        bySize ? Peak.OfMagnitude(stress, samples) : Peak.Of(stress, samples);
}

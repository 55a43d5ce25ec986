using FrpFem.Formats.Sweeps;
using MathNet.Numerics.Statistics;

namespace FrpFem.Studies;

/// <summary>The statistics of one of a sweep's columns, over the beams that have a number in it.</summary>
public sealed class ColumnStatistics
{
    private readonly RunningStatistics running = new();

    internal ColumnStatistics(SweepColumn column) => Column = column;

    /// <summary>The column's name, such as "malek.shear_ratio".</summary>
    public string Name => Column.Name;

    /// <summary>The number of beams.</summary>
    public int Count => (int)running.Count;

    /// <summary>The mean.</summary>
    public double Mean => running.Mean;

    /// <summary>The sample's standard deviation over its mean. NaN for a single beam.</summary>
    public double Scatter => running.StandardDeviation / Math.Abs(Mean);

    /// <summary>The lowest value.</summary>
    public double Min => running.Minimum;

    /// <summary>The highest value.</summary>
    public double Max => running.Maximum;

    /// <summary>
    /// How many are below 1, and so unsafe: a model under the finite elements, or a test under its prediction.
    /// </summary>
    public int BelowOne { get; private set; }

    internal SweepColumn Column { get; }

    internal void Add(double value)
    {
        running.Push(value);
        if (value < 1)
        {
            BelowOne++;
        }
    }
}

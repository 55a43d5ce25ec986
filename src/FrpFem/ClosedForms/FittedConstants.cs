namespace FrpFem.ClosedForms;

/// <summary>The calibrated model's constants c1 to c30, numbered as in docs/calibrated.md.</summary>
internal sealed class FittedConstants(IReadOnlyList<double> values)
{
    /// <summary>
    /// Fitted to the plane-stress finite elements by <c>frpfem validate --fit</c>. examples/models/calibrated.toml
    /// and docs/calibrated.md list the same values, and tests hold the three together.
    /// </summary>
    public static readonly FittedConstants Shipped = new([
        // c1 to c7: the effective moment
        .. new[] { 0.731, 0.183, 2.26, 4.4, 9.04, 0.573, 0.284 },
        // c8 to c13: the peak of shear
        .. new[] { 0.157, 1.39, 0.476, 0.582, 0.267, 0.152 },
        // c14 to c22: the peak of peel
        .. new[] { 0.311, 0.357, 1.15, 0.0573, 0.802, 0.00964, 0.168, 1.07, 0.0929 },
        // c23 to c27: the distributions
        .. new[] { 2.79, 0.19, 0.601, 3.56, 0.203 },
        // c28 and c29: the adhesive's own expansion
        .. new[] { 0.766, 0.0988 },
        // c30: a load near the support, in the effective moment
        .. new[] { 2.0 },
    ]);

    public IReadOnlyList<double> Values => values;

    /// <summary>The constant of this number, counted from 1.</summary>
    public double this[int number] => values[number - 1];

    /// <summary>These constants, with new values for those of the given numbers.</summary>
    public FittedConstants With(IReadOnlyList<int> numbers, IEnumerable<double> newValues)
    {
        double[] changed = [.. values];
        foreach (var (number, value) in numbers.Zip(newValues))
        {
            changed[number - 1] = value;
        }

        return new(changed);
    }
}

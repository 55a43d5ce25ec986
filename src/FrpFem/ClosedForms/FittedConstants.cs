namespace FrpFem.ClosedForms;

/// <summary>The calibrated model's constants c1 to c28, numbered as in docs/calibrated.md.</summary>
internal sealed class FittedConstants(IReadOnlyList<double> values)
{
    /// <summary>
    /// Fitted to the plane-stress finite elements by <c>frpfem validate --fit</c>. examples/models/calibrated.toml
    /// and docs/calibrated.md list the same values, and tests hold the three together.
    /// </summary>
    public static readonly FittedConstants Shipped = new([
        // c1 to c7: the effective moment
        .. new[] { 0.77, 0.207, 2.63, 3.74, 8.31, 0.687, 0.359 },
        // c8 to c13: the peak of shear
        .. new[] { 0.162, 1.39, 0.479, 0.559, 0.316, 0.129 },
        // c14 to c22: the peak of peel
        .. new[] { 0.318, 0.293, 1.16, 0.0588, 0.778, 0.00951, 0.167, 1.07, 0.08 },
        // c23 to c26: the distributions
        .. new[] { 2.9, 0.62, 0.771, 2.33 },
        // c27 and c28: the adhesive's own expansion
        .. new[] { 0.8, 2.4 },
    ]);

    public IReadOnlyList<double> Values => values;

    /// <summary>The constant of this number, counted from 1.</summary>
    public double this[int number] => values[number - 1];

    /// <summary>These constants, with a run of them replaced.</summary>
    public FittedConstants With(int firstNumber, IReadOnlyList<double> run) =>
        new([.. values.Take(firstNumber - 1), .. run, .. values.Skip(firstNumber - 1 + run.Count)]);
}

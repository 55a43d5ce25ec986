namespace FrpFem.ClosedForms;

/// <summary>The calibrated model's constants c1 to c29, numbered as in docs/calibrated.md.</summary>
internal sealed class FittedConstants(IReadOnlyList<double> values)
{
    /// <summary>
    /// Fitted to the plane-stress finite elements by <c>frpfem validate --fit</c>. examples/models/calibrated.toml
    /// and docs/calibrated.md list the same values, and tests hold the three together.
    /// </summary>
    public static readonly FittedConstants Shipped = new([
        // c1 to c7: the effective moment
        .. new[] { 0.755, 0.207, 2.57, 3.86, 8.66, 0.692, 0.366 },
        // c8 to c13: the peak of shear
        .. new[] { 0.156, 1.39, 0.469, 0.56, 0.326, 0.151 },
        // c14 to c22: the peak of peel
        .. new[] { 0.311, 0.345, 1.15, 0.0589, 0.794, 0.00963, 0.164, 1.07, 0.0904 },
        // c23 to c27: the distributions
        .. new[] { 2.78, 0.19, 0.601, 3.57, 0.199 },
        // c28 and c29: the adhesive's own expansion
        .. new[] { 0.765, 0.0982 },
    ]);

    public IReadOnlyList<double> Values => values;

    /// <summary>The constant of this number, counted from 1.</summary>
    public double this[int number] => values[number - 1];

    /// <summary>These constants, with a run of them replaced.</summary>
    public FittedConstants With(int firstNumber, IReadOnlyList<double> run) =>
        new([.. values.Take(firstNumber - 1), .. run, .. values.Skip(firstNumber - 1 + run.Count)]);
}

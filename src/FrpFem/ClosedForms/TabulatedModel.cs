namespace FrpFem.ClosedForms;

/// <summary>Values at rising distances from the cut-off, joined by straight lines.</summary>
internal sealed record Polyline(double[] X, double[] Y)
{
    /// <summary>NaN outside the points, where nothing is known.</summary>
    public double At(double x)
    {
        int i = Array.BinarySearch(X, x);
        return i >= 0 ? Y[i]
            : ~i == 0 || ~i == X.Length ? double.NaN
            : double.Lerp(Y[~i - 1], Y[~i], (x - X[~i - 1]) / (X[~i] - X[~i - 1]));
    }

    public double? PeakUpTo(double limit) => Y.Where((_, i) => X[i] <= limit).Max(y => (double?)y);
}

/// <summary>A profile from another program or from a test, which belongs to one beam.</summary>
internal sealed record TabulatedModel(
    string Name,
    Polyline? Shear,
    Polyline? Peel,
    Polyline? PlateStress,
    IReadOnlyList<string> Notes
) : IPlateEndModel
{
    public Prediction Predict(CutoffSection section) =>
        new()
        {
            PeakShear = PeakOf(Shear, section),
            PeakPeel = PeakOf(Peel, section),
            Shear = Shear is null ? null : Shear.At,
            Peel = Peel is null ? null : Peel.At,
            PlateStress = PlateStress is null ? null : PlateStress.At,
            Notes = Notes,
        };

    private double? PeakOf(Polyline? curve, CutoffSection section) =>
        curve is null
            ? null
            : curve.PeakUpTo(section.PeakWindow)
                ?? throw new InputException(
                    Invariant(
                        $"The curve {Name} starts at x = {curve.X[0]:G5} mm, but peaks are sought up to {section.PeakWindow:G5} mm. Measure x from the plate's end, and check its unit."
                    )
                );
}

namespace FrpFem.ClosedForms;

/// <summary>Values at rising distances from the cut-off, joined by straight lines.</summary>
internal sealed record Polyline(double[] X, double[] Y)
{
    /// <summary>NaN outside the points, where nothing is known.</summary>
    public double At(double x)
    {
        int found = Array.BinarySearch(X, x);
        if (found >= 0)
        {
            return Y[found];
        }

        int next = ~found;
        if (next == 0 || next == X.Length)
        {
            return double.NaN;
        }

        return double.Lerp(Y[next - 1], Y[next], (x - X[next - 1]) / (X[next] - X[next - 1]));
    }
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
    /// <summary>
    /// Holds the curve against the solution, and gives a warning if its units, sign or origin look misread.
    /// </summary>
    public Func<FeResult, IReadOnlyList<string>> Doubts { get; init; } = _ => [];

    public Prediction Predict(CutoffSection section) =>
        new()
        {
            PeakShear = Shear is null ? null : NearEnd(Shear, section).MaxBy(Math.Abs),
            PeakPeel = Peel is null ? null : NearEnd(Peel, section).Max(),
            Shear = Shear is null ? null : Shear.At,
            Peel = Peel is null ? null : Peel.At,
            PlateStress = PlateStress is null ? null : PlateStress.At,
            Notes = Notes,
        };

    // The values on the stretch where peaks are sought.
    private IEnumerable<double> NearEnd(Polyline curve, CutoffSection section)
    {
        int count = curve.X.Count(x => x <= section.PeakWindow);
        if (count == 0)
        {
            throw new InputException(
                Invariant($"The curve {Name} starts at x = {curve.X[0]:G5} mm, ")
                    + Invariant($"but peaks are sought up to {section.PeakWindow:G5} mm. ")
                    + "Measure x from the plate's end, and check its unit."
            );
        }

        return curve.Y.Take(count);
    }
}

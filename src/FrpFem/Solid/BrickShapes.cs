namespace FrpFem.Solid;

/// <summary>The values and slopes of a brick's modes at one point in it.</summary>
internal sealed class BrickShapes
{
    private const int Y = LineModes.Count;
    private const int Z = 2 * LineModes.Count;

    // The line modes along x, then y, then z.
    private readonly double[] values = new double[3 * LineModes.Count];
    private readonly double[] slopes = new double[3 * LineModes.Count];
    private readonly Triple size;

    /// <param name="model">The model.</param>
    /// <param name="brick">The brick's index.</param>
    /// <param name="local">The point's fractions of the brick's three edges.</param>
    public BrickShapes(BrickModel model, int brick, Triple local)
    {
        size = model.Grid.Size(model.Grid.Bricks[brick]);
        int degree = model.Modes.HighestOrder;
        LineModes.Evaluate(local.X, degree, values, slopes);
        LineModes.Evaluate(local.Y, degree, values.AsSpan(Y), slopes.AsSpan(Y));
        LineModes.Evaluate(local.Z, degree, values.AsSpan(Z), slopes.AsSpan(Z));
    }

    public double Value(Mode mode) => values[mode.X] * values[Y + mode.Y] * values[Z + mode.Z];

    public Triple Gradient(Mode mode) =>
        new(
            slopes[mode.X] * values[Y + mode.Y] * values[Z + mode.Z] / size.X,
            values[mode.X] * slopes[Y + mode.Y] * values[Z + mode.Z] / size.Y,
            values[mode.X] * values[Y + mode.Y] * slopes[Z + mode.Z] / size.Z
        );
}

using FrpFem.Convergence;

namespace FrpFem.Tests.Convergence;

public class SeriesBoundTests
{
    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(1.7)]
    public void Least_squares_give_back_an_exact_power_law_with_the_gcis_bar(double order)
    {
        double[] h = [1, 1.5, 2.2, 4, 5];
        var fit = Richardson.Of(h, [.. h.Select(size => 7 + (0.1 * Math.Pow(size, order + 0.01)))]).LeastSquares!;

        Expect.Near(order + 0.01, fit.Order, 1e-6);
        Expect.Near(7, fit.Extrapolated, 1e-6);
        Expect.Near(1.25 * 0.1, fit.Uncertainty, 1e-5);
    }

    // The expected figures come from a separate implementation with SciPy's least_squares, one for each branch.
    [Theory]
    [InlineData(
        new[] { 1, 1.5, 2, 3, 4 },
        new[] { 10.11, 10.17, 10.29, 10.51, 10.81 },
        10.0250467,
        1.635369,
        0.1186340
    )]
    [InlineData(new[] { 1.0, 2, 4, 8 }, new[] { 1.66117, 1.6618, 1.65831, 1.61534 }, 1.6635407, 3.848120, 0.00760218)]
    [InlineData(new[] { 1.0, 2, 4, 8 }, new[] { 5, 5.21, 5.45, 5.74 }, 4.8183333, 0.2283514, 0.6298117)]
    public void Least_squares_match_another_implementation(
        double[] h,
        double[] values,
        double limit,
        double order,
        double bar
    )
    {
        var fit = Richardson.Of(h, values).LeastSquares!;

        Expect.Near(limit, fit.Extrapolated, 1e-6);
        Expect.Near(order, fit.Order, 1e-5);
        Expect.Near(bar, fit.Uncertainty, 1e-5);
    }

    [Fact]
    public void Three_meshes_and_a_series_without_a_limit_get_no_fit()
    {
        Assert.Null(Richardson.Of([4, 2, 1], [17, 5, 2]).LeastSquares);
        Assert.Null(Richardson.Of([8, 4, 2, 1], [1, 2, 4, 8]).LeastSquares);
        Assert.Null(Richardson.Of([8, 4, 2, 1], [1, 2, 4, 8]).ErrorBar);
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(-0.5)]
    [InlineData(-0.95)]
    [InlineData(-1.5)]
    public void The_bound_of_a_swinging_series_holds_its_centre(double ratio)
    {
        double[] values = [3 + 1, 3 + ratio, 3 + (ratio * ratio)];
        var result = Richardson.Of([4, 2, 1], values);
        double range = values.Max() - values.Min();

        Assert.Equal((Verdict.Oscillatory, ErrorBarMethod.Range), (result.Verdict, result.ErrorBar!.Method));
        Expect.Near(ratio < -1 ? 3 * range : range, result.Bound, 1e-12);
        Assert.InRange(Math.Abs(values[2] - 3), 0, result.Bound!.Value);
    }

    [Fact]
    public void An_order_that_still_changes_widens_the_bar_beyond_the_gci()
    {
        // The slow term takes over on finer meshes, so the last order is too high.
        double[] h = [8, 4, 2, 1];
        double Error(double size) => (0.01 * Math.Pow(size, 3)) + (0.2 * Math.Sqrt(size));
        var result = Richardson.Of(h, [.. h.Select(size => 5 + Error(size))]);

        Assert.True(result.Uncertainty < Error(1));
        Assert.Equal(ErrorBarMethod.LeastSquares, result.ErrorBar!.Method);
        Assert.True(result.ErrorBar.Size > Error(1));
    }
}

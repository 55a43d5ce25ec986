using CsCheck;
using FrpFem.Convergence;

namespace FrpFem.Tests.Convergence;

public class RichardsonTests
{
    private static readonly double[] Halved = [1, 0.5, 0.25];

    [Fact]
    public void An_exact_power_law_gives_back_its_order_and_limit_at_any_ratios() =>
        Gen.Select(Gen.Double[0.2, 5], Gen.Double[1.2, 4], Gen.Double[1.2, 4], Gen.Bool)
            .Sample(
                (p, r21, r32, above) =>
                {
                    double[] h = [r21, 1, r21 * r32];
                    var result = Richardson.Of(
                        h,
                        [.. h.Select(size => 7 + ((above ? 0.01 : -0.01) * Math.Pow(size, p)))]
                    );
                    Assert.Equal(Verdict.Converged, result.Verdict);
                    Expect.Near(p, result.Order, 1e-8);
                    Expect.Near(7, result.Extrapolated, 1e-8);
                },
                seed: "0000000000001",
                threads: 1
            );

    [Theory]
    [InlineData(1, 0.5, 0.25)]
    [InlineData(1, 0.2, 0.15)]
    [InlineData(1, 0.8, 0.1)]
    public void Growth_is_divergent_and_has_no_order(double coarse, double medium, double fine)
    {
        double[] h = [coarse, medium, fine];
        var result = Richardson.Of(h, [.. h.Select(size => Math.Pow(size, -0.3))]);

        Assert.Equal(
            (Verdict.Divergent, null, null, null),
            (result.Verdict, result.Order, result.Extrapolated, result.Gci)
        );
        Expect.Near(0.3, result.Growth, 1e-8);
    }

    [Theory]
    [InlineData(Verdict.Oscillatory, 3.028, 2.660, 2.994)]
    [InlineData(Verdict.Divergent, 1, 2, 3)]
    [InlineData(Verdict.Divergent, 5, 5, 6)]
    [InlineData(Verdict.NotConverged, 6, 5, 5)]
    [InlineData(Verdict.NotConverged, 1, double.NaN, 3)]
    [InlineData(Verdict.NotConverged, double.PositiveInfinity, 2, 3)]
    [InlineData(Verdict.Converged, 5, 5, 5)]
    [InlineData(Verdict.Converged, 0, 0, 0)]
    [InlineData(Verdict.Converged, 1.0000000000000002, 1, 1.0000000000000004)]
    public void A_series_with_no_order_gets_a_verdict_and_no_gci(
        Verdict verdict,
        double coarse,
        double medium,
        double fine
    )
    {
        var result = Richardson.Of(Halved, [coarse, medium, fine]);

        Assert.Equal((verdict, null, null), (result.Verdict, result.Order, result.Gci));
    }

    [Theory]
    [InlineData(65, true)]
    [InlineData(30, false)]
    [InlineData(10, false)]
    public void The_asymptotic_range_needs_a_fourth_mesh_of_the_same_order(double coarsest, bool asymptotic)
    {
        Assert.Null(Richardson.Of([4, 2, 1], [17, 5, 2]).Asymptotic);
        Assert.Equal(asymptotic, Richardson.Of([8, 4, 2, 1], [coarsest, 17, 5, 2]).Asymptotic);
    }

    [Fact]
    public void Two_equal_values_do_not_hide_the_change_before_them()
    {
        var estimate = Settling.Of([1.1, 1, 1], 0.001);

        Assert.Equal(Verdict.NotConverged, estimate.Verdict);
        Expect.Near(0.05, estimate.Uncertainty, 1e-12);
    }

    [Theory]
    [InlineData(2.476149, 0.000131, "2.47615 ± 0.00014")]
    [InlineData(4318812, 2650, "4318800 ± 2700")]
    public void Printing_never_narrows_an_uncertainty(double value, double uncertainty, string text) =>
        Assert.Equal(text, new Estimate(value, uncertainty, Verdict.Converged).ToString());

    [Fact]
    public void A_peak_is_found_between_its_samples() => Expect.Near(1, Peak.Of(Math.Sin, [0, 1, 2, 3]).Value, 1e-9);
}

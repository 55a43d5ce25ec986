using FrpFem.Reports.Documents;
using FrpFem.Reports.Fracture;

namespace FrpFem.Tests.Fracture;

public class FlexuralCrackTests
{
    private static readonly Beam Cracked = Repo.Beam("cfrp-udl") with { Cracks = [new(1100, 150)] };
    private static readonly Lazy<FeResult> FromLeft = new(() => FeResult.Solve(Cracked, Ends.Left));

    [Fact]
    public void A_crack_has_the_same_stresses_from_either_end()
    {
        var left = FromLeft.Value.Cracks.Single();
        var right = FeResult.Solve(Cracked, Ends.Right).Cracks.Single();

        Assert.Equal(1100, right.Position);
        Assert.Equal(
            left.PeakShear.Value,
            right.PeakShear.Value,
            left.PeakShear.Uncertainty + right.PeakShear.Uncertainty
        );
        Assert.Equal(left.PeakPeel.Value, right.PeakPeel.Value, left.PeakPeel.Uncertainty + right.PeakPeel.Uncertainty);
        Expect.Near(left.PlateStress.Value, right.PlateStress.Value, 0.001);
    }

    [Fact]
    public void The_shear_up_to_a_crack_builds_the_plates_force_there()
    {
        var fe = FromLeft.Value;
        var x = fe.Profile.X;
        var shear = fe.Profile.Shear;
        double force = 0;
        for (int i = 1; x[i] <= 1100 - Cracked.Plate.Cutoff; i++)
        {
            force += (x[i] - x[i - 1]) * (shear[i] + shear[i - 1]) / 2;
        }

        Expect.Near(force / Cracked.Plate.Thickness, fe.Cracks[0].PlateStress.Value, 0.005);
        Assert.Empty(fe.Warnings);
    }

    [Fact]
    public void The_profile_shows_the_peak_at_the_plates_other_end()
    {
        double uncrackedPeak = (double)Repo.Reference("cfrp-udl")["fe"]!["peak_shear"]!;
        var profile = FromLeft.Value.Profile;
        var nearOtherEnd = profile.Shear.Where((_, i) => profile.X[i] > Cracked.PlateLength - 50);

        Assert.Equal(Cracked.PlateLength, profile.X[^1], 1e-6);
        Expect.Near(-uncrackedPeak, nearOtherEnd.Min(), 0.01);
    }

    // A short crack's mouth strains the plate far more than a plane section would.
    [Fact]
    public void The_report_says_where_shear_lag_is_unsafe()
    {
        var fe = FeResult.Solve(Cracked with { Cracks = [new(1100, 20)] }, Ends.Left with { Tolerance = 0.01 });

        var alerts = CrackBlocks.Of(fe, Display.Si).OfType<Paragraph>().Where(paragraph => paragraph.Alert);

        Assert.StartsWith("Shear lag is unsafe here: at 1100 mm", Assert.Single(alerts).Text);
    }

    [Fact]
    public void A_crack_that_the_load_would_close_draws_a_warning()
    {
        var fe = FeResult.Solve(Cracked with { Loads = [new UniformLoad(-50)] }, Ends.Left with { Tolerance = 0.01 });

        Assert.Contains(fe.Warnings, warning => warning.Contains("1100 mm overlap", StringComparison.Ordinal));
    }
}

using FrpFem.Formats;

namespace FrpFem.Tests.PlateEnd;

public class AnalysisOptionsTests
{
    // The left cut-off has the larger moment, and the right one the larger stresses.
    private static readonly string Misleading = Repo.File("tests/FrpFem.Tests/PlateEnd/other-end.toml");

    [Fact]
    public void A_worse_other_end_is_solved_and_warned_of()
    {
        var fe = FeResult.Solve(CaseFile.Load(Misleading).Beam);

        Assert.Equal(BeamEnd.Left, fe.End);
        Assert.Equal(BeamEnd.Right, fe.OtherEnd?.End);
        Assert.Equal(1.45, fe.PeakShear.Value, 0.005);
        Assert.Equal(2.20, fe.OtherEnd!.PeakShear.Value, 0.005);
        Assert.Contains("The other end, on the right, is stressed more", fe.Warnings.Single());
    }

    [Fact]
    public void A_milder_other_end_draws_no_warning()
    {
        var fe = FeResult.Solve(Repo.Beam("tee-bearing"));

        Assert.True(fe.OtherEnd!.PeakShear.Value < fe.PeakShear.Value);
        Assert.Empty(fe.Warnings);
    }

    [Fact]
    public void The_other_end_is_that_of_the_beam_turned_round()
    {
        var beam = Repo.Beam("timber-end-moments");
        var turned = beam with
        {
            Plate = beam.Plate with { Cutoff = 450, RightCutoff = 200 },
            Loads = [new EndMoments(0, -12e6), new UniformLoad(15) { From = 0, To = 3000 }],
        };

        var other = FeResult.Solve(turned, new() { End = BeamEnd.Left }).OtherEnd!;

        // The independent solver's values for the example's left end.
        Expect.Near(-2.9789, other.PeakShear.Value, 0.001);
        Expect.Near(1.7081, other.PeakPeel.Value, 0.001);
    }

    [Fact]
    public void The_other_end_is_left_out_if_it_is_the_same_or_not_wanted()
    {
        Assert.Null(FeResult.Solve(Repo.Beam("gfrp-four-point")).OtherEnd);
        Assert.Null(FeResult.Solve(CaseFile.Load(Misleading).Beam, new() { SolveOtherEnd = false }).OtherEnd);
    }

    [Fact]
    public void One_mesh_and_either_solver_can_be_chosen()
    {
        var options = new AnalysisOptions
        {
            Order = 3,
            Divisions = 2,
            Tolerance = 0.01,
        };

        var own = FeResult.Solve(Repo.Beam("cfrp-warm"), options);
        var sparse = FeResult.Solve(Repo.Beam("cfrp-warm"), options with { Solver = LinearSolver.CSparse });

        Assert.Equal(3, own.Field.Spec.Order);
        Assert.Equal(2, own.Field.Spec.Divisions);
        Expect.Near(sparse.PeakPeel.Value, own.PeakPeel.Value, 1e-7);

        // 5.0797 MPa is the independent solver's value, good to 0.0005.
        Assert.InRange(Math.Abs(own.PeakPeel.Value - 5.0797), 0, own.PeakPeel.Uncertainty + 0.0005);
    }

    [Theory]
    [InlineData(9, 1, 0.001, "order runs from 1 to 8")]
    [InlineData(2, 0, 0.001, "1 to 4096 parts")]
    [InlineData(2, 1, double.NaN, "The tolerance is a fraction")]
    public void Impossible_options_are_refused(int order, int divisions, double tolerance, string phrase)
    {
        var options = new AnalysisOptions
        {
            Order = order,
            Divisions = divisions,
            Tolerance = tolerance,
        };

        var error = Assert.Throws<InputException>(() => FeResult.Solve(Repo.Beam("cfrp-udl"), options));

        Assert.Contains(phrase, error.Message);
    }
}

using System.Text.RegularExpressions;
using FrpFem.Formats;
using FrpFem.Studies;

namespace FrpFem.Tests.Convergence;

public class RefinementStudyTests
{
    private static readonly RefinementOptions ThreeMeshes = new() { Levels = 3 };

    [Fact]
    public void The_default_study_trusts_all_that_has_a_limit_and_its_bars_hold_the_independent_values()
    {
        var study = RefinementStudy.Run(Repo.Beam("cfrp-udl"), new() { Tolerance = 0.005 });
        var reference = Repo.Reference("cfrp-udl")["fe"]!;

        Assert.True(study.Passed);
        Assert.Equal(
            ["corner_peel", "corner_shear"],
            study.Quantities.Where(each => !each.IsTrusted).Select(each => each.Name)
        );
        Assert.Equal(Verdict.Oscillatory, study["peak_peel"].Verdict);
        foreach (string name in (string[])["peak_shear", "peak_peel"])
        {
            var peak = study[name];
            double error = Math.Abs(peak.Values[^1] - (double)reference[name]!);
            Assert.InRange(peak.ErrorBar!.Value, error, 0.005 * peak.Values[^1]);
            Assert.InRange(peak.LeastSquares!.Uncertainty, error, 0.01 * peak.Values[^1]);
        }
    }

    [Fact]
    public void The_finding_names_what_to_trust_and_no_verdict_contradicts_it()
    {
        using var scratch = new Scratch();
        var ran = Ran.Frpfem("converge", Repo.Example("cfrp-udl"), "--levels", "3", "--out", scratch.Folder);
        string said = Regex.Replace(ran.Out, @"\s+", " ");

        Assert.Contains("Trust the finest mesh for peak shear, peak peel, concrete stress, added moment and", said);
        Assert.Contains("Never quote corner peel or corner shear", said);
        Assert.DoesNotContain("not-converged", said);
    }

    [Fact]
    public void Uniform_meshes_are_not_trusted()
    {
        var ran = Ran.Frpfem("converge", Repo.Example("cfrp-udl"), "--json", "--uniform", "--levels", "3");
        Assert.False((bool)ran.At("quantities.peak_peel.trusted")!);
        Assert.True(
            ran.Number("quantities.peak_peel.error_bar")
                >= Math.Abs(ran.Number("quantities.peak_peel.value") - ran.Number("fe.peak_peel.value"))
        );
    }

    [Theory]
    [InlineData("cfrp-warm")]
    [InlineData("steel-i-beam")]
    [InlineData("timber-end-moments")]
    public void A_wider_beam_closes_in_on_its_independent_peak(string example)
    {
        var study = RefinementStudy.Run(Repo.Beam(example), ThreeMeshes with { End = BeamEnd.Left });
        var shear = study["peak_shear"];
        double truth = (double)Repo.Reference(example)["fe"]!["peak_shear"]!;
        Assert.InRange(Math.Abs(shear.Values[^1] - truth), 0, Math.Min(shear.ErrorBar!.Value, 0.01 * Math.Abs(truth)));
    }

    // Under pure bending a long debond has G = M²/(2·bp)·(1/EI − 1/EI′).
    [Fact]
    public void The_release_rate_and_the_intensity_settle_while_the_corner_grows()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new EndMoments(20e6, 20e6)], DebondLength = 500 };
        var study = RefinementStudy.Run(beam, ThreeMeshes);

        Expect.Near(0.0088567, study["release_rate"].Values[^1], 0.005);
        Assert.True(study["release_rate"].IsTrusted && study["corner_intensity"].IsTrusted);
        Assert.Equal(Verdict.Singular, study["corner_peel"].Verdict);
    }

    [Fact]
    public void A_beam_without_stress_has_nothing_left_to_converge()
    {
        string[] equal = ["concrete.expansion=1e-5", "adhesive.expansion=1e-5", "plate.expansion=1e-5"];
        var beam = CaseFile.Load(Repo.Example("cfrp-udl")).With(equal).Beam with { Loads = [new TemperatureLoad(30)] };
        var study = RefinementStudy.Run(beam, ThreeMeshes with { Tolerance = 0.001, Order = 1 });

        Assert.True(study.Passed);
        Assert.Equal([0, 0, 0], study["peak_shear"].Values);
    }

    [Fact]
    public void Options_that_contradict_one_another_are_refused()
    {
        var beam = Repo.Beam("cfrp-udl");
        var problem = ProblemFile.Load(Repo.Example("general/le1"));
        Assert.Throws<InputException>(() => RefinementStudy.Run(beam, new() { ByOrder = true, Ratio = 2 }));
        Assert.Throws<InputException>(() => RefinementStudy.Run(beam, new() { EightNode = true, Order = 3 }));
        Assert.Throws<InputException>(() => RefinementStudy.Run(beam, new() { Levels = 2 }));
        Assert.Throws<InputException>(() => ProblemStudy.Run(problem, new() { Uniform = true }));
    }
}

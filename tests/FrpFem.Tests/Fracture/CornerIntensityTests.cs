using FrpFem.PlateEnd;

namespace FrpFem.Tests.Fracture;

public class CornerIntensityTests
{
    [Theory]
    [InlineData("cfrp-warm", BeamEnd.Left)]
    [InlineData("steel-i-beam", BeamEnd.Left)]
    [InlineData("timber-end-moments", BeamEnd.Right)]
    public void H_gives_the_peel_very_close_to_the_corner(string example, BeamEnd end)
    {
        var beam = Repo.Beam(example);
        var fe = FeResult.Solve(beam, Ends.Left with { End = end });
        var deeplyGraded = fe.SolveMesh(new MeshSpec(6, 1, 13), CancellationToken.None);
        double Peel(double x) => deeplyGraded.Solution.Stress(deeplyGraded.At(x, 0), Layer.Adhesive)!.Value.Yy;

        // The difference between two points is free of the nearly constant second term.
        double near = 1.5e-6 * beam.Adhesive.Thickness;
        double far = 16 * near;
        double s = fe.CornerExponent;
        double fitted = (Peel(near) - Peel(far)) / (Math.Pow(near, -s) - Math.Pow(far, -s));

        Expect.Near(fitted, fe.CornerIntensity?.Value, 0.01);
        Assert.Null(fe.CornerIntensityReason);
    }

    [Fact]
    public void A_fillet_has_no_H_and_says_why()
    {
        var ran = Ran.Frpfem("solve", Repo.Example("cfrp-fillet"), "--json");

        Assert.Null(ran.At("fe.corner_intensity"));
        Assert.Contains("fillet", ran.Text("fe.corner_intensity_reason"));
    }

    [Fact]
    public void H_settles_on_the_meshes_on_which_the_corners_peel_rises()
    {
        const double ByAnotherSolver = 4.598;
        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--json");

        Assert.True(ran.Number("meshes.2.corner_peel") > 1.3 * ran.Number("meshes.0.corner_peel"));
        Expect.Near(ByAnotherSolver, ran.Number("meshes.2.corner_intensity"), 0.01);
        Expect.Near(ByAnotherSolver, ran.Number("fe.corner_intensity.value"), 0.001);
    }

    [SkippableFact]
    public void The_figure_of_the_rising_corner_stress_shows_H()
    {
        Programs.RequireFont();
        using var scratch = new Scratch();

        Ran.Frpfem("converge", Repo.Example("cfrp-udl"), "--out", scratch.Folder);

        Assert.Contains("intensity H", File.ReadAllText(scratch["corner.svg"]));
    }
}

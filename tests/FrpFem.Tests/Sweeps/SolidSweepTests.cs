using FrpFem.Reports.Documents;
using FrpFem.Reports.Sweeps;

namespace FrpFem.Tests.Sweeps;

public sealed class SolidSweepTests : SweepFixture
{
    // The separate solver gives this beam a peel of 3.6642 MPa in plane stress, and 2.973 MPa on its centre line.
    [Fact]
    public void A_row_has_the_solid_beside_plane_stress_and_a_shape_that_it_cannot_take_is_a_bad_row()
    {
        const string Options = "--vary adhesive.fillet=0,3 --solid --tolerance 0.1 --shard 1/1";
        SweepOf(Repo.Example("narrow-strip"), Options, "--out", Scratch.Folder);
        var ran = Sweep("--merge", Scratch.Folder, "--json");
        Expect.Near(2.973, Column(ran, "solid.peak_peel.centre")[0], 0.03);
        Expect.Near(3.526, Column(ran, "solid.peak_shear.largest")[0], 0.03);
        Expect.Near(3.6642 / 2.973, Column(ran, "solid.peel_ratio.centre")[0], 0.03);

        Assert.Equal(2, ran.Code);
        Assert.Contains("bad row 2: The solid cannot model an adhesive fillet", ran.Error);
        Assert.Equal(double.NaN, Column(ran, "fe.peak_peel")[1]);

        var figures = new SweepFigures(Summary("shard-1-of-1.journal"), [], Display.Si).All();
        var series = ((Chart)figures.Single(figure => figure.Name == "solid-peel").Picture).Series;
        Assert.Equal(["centre", "mean", "largest", ""], series.Select(line => line.Label));
    }

    [Fact]
    public void A_sweep_in_plane_stress_is_not_resumed_as_one_of_solids()
    {
        const string Options = "--vary plate.thickness=2,4 --tolerance 0.1 --shard 1/2";
        SweepOf(Cfrp, Options, "--out", Scratch.Folder);
        Expect.Refused(SweepOf(Cfrp, Options, "--solid", "--out", Scratch.Folder), "it lacks --solid");
    }

    [Fact]
    public void The_strength_checks_take_no_solid() =>
        Expect.Refused(SweepOf(Wrapped, "--design --vary concrete.strength=20,30 --solid --json"), "separate sweeps");
}

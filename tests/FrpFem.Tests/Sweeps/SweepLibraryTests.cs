using FrpFem.Formats;
using FrpFem.Reports;
using FrpFem.Studies;

namespace FrpFem.Tests.Sweeps;

public sealed class SweepLibraryTests : SweepFixture
{
    private static readonly SweepOptions Thicknesses = new()
    {
        Vary = ["plate.thickness=2,4"],
        Analysis = new() { Tolerance = 0.01 },
    };

    [Fact]
    public void A_sweep_in_memory_gives_typed_rows_and_statistics()
    {
        double reference = (double)Repo.Reference("cfrp-udl")["fe"]!["peak_shear"]!;
        var result = Run(Thicknesses with { Models = [new Constant(reference)], MaxError = 0.01 });
        var row = result.Rows.Last();
        Expect.Near(reference, row.Number("fe.peak_shear"), 0.01);
        Expect.Near(1, row.Number("constant.shear_ratio"), 0.01);
        Assert.Equal(("ok", "left", null), (row.Status, row.Text("fe.end"), row.Number("constant.peak_peel")));
        Assert.Throws<ArgumentException>(() => row.Number("fe.peak_sheer"));

        // The thinner plate has less shear, so the constant misses the limit there.
        Assert.False(result.Passed);
        Assert.True(result.Ratios.Single(ratio => ratio.Name == "constant.shear_ratio").Max > 1.1);
    }

    [Fact]
    public void Shards_merge_and_are_written_through_the_library()
    {
        var file = CaseFile.Load(Wrapped);
        var options = new SweepOptions { Design = true, Vary = ["concrete.strength=20:50:5"] };
        var first = Studies.Sweep.Run(file, options with { Folder = Scratch["out"], Shard = "1/2" });
        Studies.Sweep.Run(file, options with { Folder = Scratch["out"], Shard = "2/2" });
        Assert.Throws<InputException>(() => ResultFiles.Write(first, Scratch["out"]));

        var merged = Studies.Sweep.Merge([Scratch["out"]]);
        Assert.Equal([20, 27.5, 35, 42.5, 50], merged.Rows.Select(row => row.Number("concrete.strength")));
        ResultFiles.Write(merged, Scratch["out"]);
        Assert.Equal(5, Rows("out").Count);
    }

    [Fact]
    public void A_bug_is_a_fault_and_not_a_bad_row()
    {
        var options = Thicknesses with { Models = [new Buggy()], Folder = Scratch["out"] };
        var result = Run(options);
        Assert.Equal((0, 1, false), (result.BadRows, result.Faults, result.Passed));
        Assert.Equal(["fault", "ok"], result.Rows.Select(row => row.Status));
        Assert.Contains("InvalidOperationException", result.Rows.First().Message);

        var ran = Sweep("--merge", Scratch["out"], "--json");
        Assert.Equal((70, 0, 1), (ran.Code, ran.Number("bad_rows"), ran.Number("faults")));
        Assert.DoesNotContain("bad row", ran.Error);
    }

    [Fact]
    public void A_sweep_refuses_one_fixed_mesh() =>
        Assert.Throws<InputException>(() => Run(Thicknesses with { Analysis = new() { Order = 2 } }));

    private static SweepResult Run(SweepOptions options) => Studies.Sweep.Run(CaseFile.Load(Cfrp), options);

    private sealed class Constant(double shear) : IPlateEndModel
    {
        public string Name => "constant";

        public Prediction Predict(CutoffSection section) => new() { PeakShear = shear };
    }

    private sealed class Buggy : IPlateEndModel
    {
        public string Name => "buggy";

        public Prediction Predict(CutoffSection section) =>
            section.Beam.Plate.Thickness < 3 ? throw new InvalidOperationException("Oops.") : new() { PeakShear = 1 };
    }
}

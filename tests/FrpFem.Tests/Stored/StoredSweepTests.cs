using FrpFem.Formats.Sweeps;
using FrpFem.Tests.Sweeps;

namespace FrpFem.Tests.Stored;

/// <summary>Sweeps that version 0.2 stored, with each option and kind of column that it added.</summary>
public sealed class StoredSweepTests : SweepFixture
{
    private static readonly Dictionary<string, string[]> Commands = new()
    {
        ["solid"] = Typed("--vary plate.width/beam.width=0.4,1.5 --solid --fracture --tolerance 0.1"),
        ["fracture"] =
        [
            .. Typed("--vary debond.length=5,20 --set plate.right_cutoff=300 --tolerance 0.1"),
            .. Typed("--set cracks.1.position=1100 --set cracks.1.height=120 --set interface.toughness=100J/m2"),
            .. Typed("--set interface.tensile_strength=3 --set interface.shear_strength=4"),
        ],
        ["tested"] =
        [
            "--table",
            Frozen("tests.xlsx"),
            .. Typed("--sheet Beams --column t_f=plate.thickness --column #3=plate.modulus --column M_u=tested"),
            .. Typed("--test tested=flexure.debonding.nominal_moment --solver csparse --tolerance 0.1"),
        ],
    };

    [Theory]
    [InlineData("solid", 2)]
    [InlineData("fracture", 0)]
    [InlineData("tested", 2)]
    public void Journals_are_known_by_their_command_and_merge_into_the_stored_table(string name, int code)
    {
        var ran = Sweep([Frozen("beam.toml"), .. Commands[name], "--merge", Frozen(name), "--out", Scratch["out"]]);
        Assert.Equal(code, ran.Code);
        Assert.Equal(File.ReadLines(Frozen($"{name}/sweep.csv")), File.ReadLines(Scratch["out/sweep.csv"]));
    }

    [Fact]
    public void A_journal_alone_still_says_what_became_of_the_table_and_which_models_declined()
    {
        var tested = Sweep("--merge", Frozen("tested"), "--json");
        Assert.Equal("plate.modulus", tested.Text("table_columns.2.column"));
        Assert.Equal("test", tested.Text("table_columns.3.use"));

        var solid = Sweep("--merge", Frozen("solid"), "--json");
        Assert.Equal("malek", solid.Text("declined.0.model"));
        Assert.Contains(solid.At("ratios")!.AsArray(), ratio => $"{ratio!["column"]}" == "solid.peel_ratio.centre");
    }

    [Fact]
    public void An_unfinished_journal_resumes_with_the_same_beams()
    {
        var stored = Journal.Read(Frozen("tested/sweep.journal"))!;
        byte[] firstRow = File.ReadAllBytes(stored.Path)[..(int)stored.Length(1)];
        File.WriteAllBytes(Scratch["sweep.journal"], firstRow);
        Sweep([Frozen("beam.toml"), .. Commands["tested"], "--out", Scratch.Folder]);

        int inputs = stored.Manifest.IndexOf(SweepColumn.Status);
        var resumed = Journal.Read(Scratch["sweep.journal"])!;
        Assert.Equal(stored.Rows.Select(row => row[..inputs]), resumed.Rows.Select(row => row[..inputs]));
    }

    private static string Frozen(string name) => Repo.File($"tests/FrpFem.Tests/Stored/0.2/sweeps/{name}");
}

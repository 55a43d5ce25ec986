using System.Text.Json.Nodes;
using FrpFem.Formats.Output;
using FrpFem.Studies.Validation;

namespace FrpFem.Tests.Cli;

public class CommandTests
{
    private static readonly string Cfrp = Repo.Example("cfrp-udl");

    public static TheoryData<string> Suites => [.. Suite.All.Select(suite => suite.Name)];

    [Theory]
    [MemberData(nameof(Suites))]
    public void Every_benchmark_passes(string suite)
    {
        var ran = Ran.Frpfem("validate", suite, "--json");

        var failed = ran.Json["checks"]!.AsArray().Where(check => (string?)check!["status"] == "fail");
        Assert.Empty(failed.Select(check => check!.ToJsonString()));
        Assert.True(ran.Number("passed") > 0);
        Assert.Equal(0, ran.Code);
    }

    [Theory]
    [InlineData(1.2)]
    [InlineData(double.NaN)]
    [InlineData(null)]
    [InlineData("1")]
    public void A_check_fails_on_a_wrong_or_missing_value(object? computed) =>
        Assert.True(new Check("", "", 1.0, computed, 0.1).Failed);

    [SkippableFact]
    public void Compare_gives_the_design_examples_printed_values_and_its_files()
    {
        Programs.RequireFont();
        using var scratch = new Scratch();

        var ran = Ran.Frpfem("compare", Repo.Example("design-example"), "--out", scratch.Folder);

        Assert.Equal((0, ""), (ran.Code, ran.Error));
        Assert.Contains("Eq. 21 does not follow from Eq. 3", ran.Out);
        Assert.Contains("malek is unsafe here", ran.Out);
        var uniform = JsonNode.Parse(File.ReadAllText(scratch["results.json"]))!["models"]!["malek-uniform"]!;
        Assert.Equal(0.371, (double)uniform["peak_shear"]!, 0.0005);
        Assert.Equal(0.70, (double)uniform["peak_peel"]!, 0.005);
        Assert.Equal(4.0e6, (double)uniform["added_moment"]!, 0.05e6);
        List<string> files = ["profiles.csv", "report.html"];
        foreach (string figure in new[] { "shear", "peel", "plate-stress", "mesh" })
        {
            files.AddRange(figure + ".png", figure + ".svg");
        }

        Assert.All(files, name => Assert.True(new FileInfo(scratch[name]).Length > 1000, name));
    }

    [Fact]
    public void Json_has_its_fixed_keys_and_the_resolved_input()
    {
        string[] overrides = ["--set", "plate.thickness=0.6 cm", "--set", "loads.1.intensity=25"];

        var ran = Ran.Frpfem(["compare", Cfrp, "--json", .. overrides]);

        Assert.Equal(1, ran.Number("format"));
        Assert.Equal(6, ran.Number("input.plate.thickness"));
        Assert.Equal(25, ran.Number("input.loads.0.intensity"));
        foreach (string key in new[] { "peak_shear", "peak_peel", "concrete_stress", "added_moment" })
        {
            Assert.Equal("converged", ran.Text($"fe.{key}.verdict"));
            Assert.InRange(ran.Number($"fe.{key}.uncertainty") / ran.Number($"fe.{key}.value"), 1e-9, 0.01);
        }

        int stations = ran.At("fe.profile.x")!.AsArray().Count;
        foreach (string key in new[] { "shear", "peel", "plate_stress" })
        {
            Assert.Equal(stations, ran.At($"fe.profile.{key}")!.AsArray().Count);
        }

        Assert.True(ran.Number("meshes.2.dofs") > 3 * ran.Number("meshes.1.dofs"));
        Assert.Equal("singular", ran.Text("fe.interfaces.concrete.peak_peel.verdict"));
        Assert.False(Directory.Exists("results"));
    }

    [Fact]
    public void A_tolerance_out_of_reach_gives_the_best_value_and_exit_1()
    {
        var ran = Ran.Frpfem("solve", Cfrp, "--json", "--tolerance", "1e-9");

        Assert.Equal((1, "not-converged"), (ran.Code, ran.Text("fe.peak_shear.verdict")));
        Expect.Near(2.4761, ran.Number("fe.peak_shear.value"), 1e-4);
        Assert.Contains("did not reach the tolerance", ran.Error);
    }

    [Theory]
    [InlineData("--element", "lagrange")]
    [InlineData("--element", "q8")]
    [InlineData("--by", "order")]
    public void A_study_shows_the_corner_growing_as_theory_says(params string[] options)
    {
        var ran = Ran.Frpfem(["converge", Cfrp, "--json", .. options]);

        Assert.Equal((0, "singular"), (ran.Code, ran.Text("quantities.corner_peel.verdict")));
        Assert.Null(ran.At("quantities.corner_peel.extrapolated"));
        Assert.Equal(0.302, ran.Number("quantities.corner_peel.growth") / (options[0] == "--by" ? 2 : 1), 0.05);
        Expect.Near(2.4761, ran.Number("meshes.3.peak_shear"), 0.002);
    }

    [Fact]
    public void A_study_on_uniform_meshes_does_not_claim_convergence()
    {
        var ran = Ran.Frpfem("converge", Cfrp, "--json", "--uniform", "--levels", "3", "--tolerance", "0.05");

        Assert.Equal(1, ran.Code);
        Assert.NotEqual("converged", ran.Text("quantities.peak_peel.verdict"));
    }

    [Fact]
    public void Gci_reads_the_table_that_converge_writes()
    {
        using var scratch = new Scratch();
        var study = Ran.Frpfem("converge", Cfrp, "--json", "--levels", "3", "--ratio", "1.5", "--out", scratch.Folder);

        var again = Ran.Frpfem("gci", scratch["meshes.csv"], "--json");

        Assert.Equal(
            study.Number("quantities.concrete_stress.order"),
            again.Number("quantities.concrete_stress.order")
        );
        Assert.Equal((1, "divergent"), (again.Code, again.Text("quantities.corner_peel.verdict")));
        Assert.Contains(@"\begin{tabular}", File.ReadAllText(scratch["convergence.tex"]));
    }

    [Fact]
    public void Gci_takes_cells_in_any_order_and_never_passes_nan()
    {
        using var scratch = new Scratch();
        string path = scratch.Write(
            "study.csv",
            "Mesh,Cells,=length_1,broken\nmedium,8000,5.972,1\ncoarse,4500,5.863,NaN\nfine,18000,6.063,2\n"
        );

        var ran = Ran.Frpfem("gci", path, "--dimension", "2", "--json", "--out", scratch["out"]);

        Assert.Equal(1.53, ran.Number("quantities.=length_1.order"), 0.005);
        Assert.Equal((1, "not-converged"), (ran.Code, ran.Text("quantities.broken.verdict")));
        Assert.Contains("Mesh: holds no numbers", ran.Error);
        Assert.Contains("\n'=length_1,", File.ReadAllText(scratch["out/convergence.csv"]));
        Assert.Contains(@"=length\_1", File.ReadAllText(scratch["out/convergence.tex"]));
    }

    [Theory]
    [InlineData("cells,a\n1,1\n2,2\n4,3", "--dimension")]
    [InlineData("size,a\n1,1\n2,2\n4,3", "Name one h, or cells")]
    [InlineData("h,a\n1,1\n2,2", "found 2 meshes")]
    [InlineData("h,a\n1,1\n2,2\n2,3", "study.csv:4: h: an earlier row has the same mesh")]
    [InlineData("h,a\n0,1\n2,2\n4,3", "study.csv:2: h: must be a number above zero")]
    [InlineData("h,a\n1,1\n2,two\n4,3", "study.csv:3: a:")]
    public void Gci_names_what_is_wrong_with_a_table(string table, string message)
    {
        using var scratch = new Scratch();

        var ran = Ran.Frpfem("gci", scratch.Write("study.csv", table));

        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public void Gci_names_the_line_of_an_overlong_row_once()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("study.csv", "h,a\n1,1\n2,2\n4,3\n8,4,5");
        Expect.Refused(Ran.Frpfem("gci", path), $"error: {path}:5: the row has 3 cells");
    }

    [Theory]
    [InlineData("unknowns and need about", "converge", "--levels", "40")]
    [InlineData("unknowns and need about", "solve", "--level", "12")]
    [InlineData("--order", "solve", "--order", "9")]
    [InlineData("--tolerance", "solve", "--tolerance", "0")]
    [InlineData("Did you mean plate.thickness?", "compare", "--set", "plate.thicknes=3")]
    [InlineData("bars.1.depth: missing", "compare", "--set", "bars.1.area=300")]
    [InlineData("averaging depth", "solve", "--averaging-depth", "1 m")]
    [InlineData("Did you mean compare?", "comapre")]
    [InlineData("--bogus", "solve", "--bogus")]
    public void A_bad_option_exits_2(string message, string command, params string[] options)
    {
        var ran = Ran.Frpfem([command, Cfrp, .. options]);

        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public void Work_beyond_the_machines_memory_is_refused_with_its_size()
    {
        // The runtime takes this limit, 512 MB, as the machine's memory.
        var small = new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = "20000000" };

        var ran = Programs.Run(
            "dotnet",
            [Programs.FrpfemDll, "solve", Cfrp, "--json", "--divisions", "25"],
            null,
            small
        );

        Assert.Equal(2, ran.Code);
        Assert.Matches(@"need about \d\.\d GB\. This machine has 0\.5 GB", ran.Error);
    }

    [Fact]
    public void New_writes_a_case_that_runs_and_never_overwrites_one()
    {
        using var scratch = new Scratch();

        Assert.Equal(0, Ran.Frpfem("new", scratch["a.toml"]).Code);
        var solved = Ran.Frpfem("solve", scratch["a.toml"], "--json");
        Assert.Equal((0, ""), (solved.Code, solved.Error));

        Assert.Equal(2, Ran.Frpfem("new", scratch.Write("b.toml", "mine")).Code);
        Assert.Equal("mine", File.ReadAllText(scratch["b.toml"]));
    }

    [Fact]
    public void A_failed_or_interrupted_write_leaves_earlier_results_intact()
    {
        using var scratch = new Scratch();
        using var interrupt = new CancellationTokenSource();
        scratch.Write("a.txt", "old");

        Assert.Throws<InputException>(() =>
            ResultsFolder.Write(
                scratch.Folder,
                [OutputFile.Text("a.txt", "new"), new("b.txt", _ => throw new IOException("Disk full."))]
            )
        );
        Assert.Throws<OperationCanceledException>(() =>
            ResultsFolder.Write(
                scratch.Folder,
                [OutputFile.Text("a.txt", "new"), new("b.txt", _ => interrupt.Cancel())],
                interrupt.Token
            )
        );

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void Output_does_not_depend_on_the_locale()
    {
        string RunIn(string locale)
        {
            var environment = new Dictionary<string, string> { ["LC_ALL"] = locale, ["LANG"] = locale };
            return Programs.Run("dotnet", [Programs.FrpfemDll, "solve", Cfrp, "--json"], null, environment).Out;
        }

        string plain = RunIn("C");

        Assert.Contains("2.476", plain);
        Assert.Equal(plain, RunIn("de_DE.ISO-8859-1"));
    }

    [Fact]
    public void Us_units_change_the_screen_only()
    {
        using var scratch = new Scratch();

        var ran = Ran.Frpfem("solve", Cfrp, "--units", "US", "--out", scratch.Folder);

        // 2.4761 MPa is 359.1 psi.
        Assert.Contains("peak shear is 359.1", ran.Out);
        var stored = JsonNode.Parse(File.ReadAllText(scratch["results.json"]))!;
        Expect.Near(2.4761, (double?)stored["fe"]!["peak_shear"]!["value"], 0.001);
    }
}

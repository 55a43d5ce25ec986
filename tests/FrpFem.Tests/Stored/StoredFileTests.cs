using System.Text.Json.Nodes;
using FrpFem.Formats;
using FrpFem.Formats.Models;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;
using FrpFem.Tests.Sweeps;

namespace FrpFem.Tests.Stored;

/// <summary>What users stored with a release must open whole in every later one.</summary>
public sealed class StoredFileTests : SweepFixture
{
    private static readonly string Case = Frozen("case.toml"),
        Model = Frozen("model.toml");

    private static readonly string[] Finished =
    [
        Case,
        "--model",
        Model,
        "--vary",
        "plate.thickness=1:4:log",
        "--vary",
        "plate.width/beam.width=0.5:1",
        "--samples",
        "4",
        "--seed",
        "7",
        "--tolerance",
        "0.01",
    ];

    private static readonly string[] Sharded =
    [
        Case,
        "--table",
        Frozen("beams.csv"),
        "--vary",
        "wrap.angle=45,90",
        "--test",
        "V_test=shear.nominal_shear",
    ];

    [Fact]
    public void A_case_with_every_key_keeps_its_values()
    {
        var read = JsonNode.Parse(JsonMap.Of(CaseFile.Load(Case).Values).ToString());
        AssertHolds(JsonNode.Parse(File.ReadAllText(Frozen("case.json"))), read);
        Assert.Equal(5000, CaseFile.Load(Case).Beam.Span);
    }

    [Fact]
    public void A_model_file_keeps_its_meaning()
    {
        var prediction = FormulaModel.Load(Model).Predict(new(CaseFile.Load(Case).Beam));

        // Each reaction is 70 kN. The T-section has an area of 160,000 mm², with its centroid 293.75 mm above the soffit.
        double k = Math.Sqrt(1000 / (2 * 3 * 160e3)),
            n = 280 * 160e3 / (4.5e9 * 30e3),
            moment = (70e3 * 250) - (20 * 250 * 250 / 2),
            shear = 70e3 - (20 * 250);
        double inertia =
            (250 * Math.Pow(400, 3) / 12)
            + (100_000 * 93.75 * 93.75)
            + (600 * Math.Pow(100, 3) / 12)
            + (60_000 * 156.25 * 156.25);
        Expect.Near(3 * n * ((moment * k * Math.Exp(-10 * k)) + shear), prediction.Shear!(10), 1e-12);
        Expect.Near(
            (20 * 4750 / 125e3) + (2600 / 30e3) + (293.75 * 160_000 / inertia * 2) + (1.0 / 12),
            prediction.PeakPeel,
            1e-12
        );
    }

    [SkippableTheory]
    [InlineData("finished", 0, "map-stored-shear.svg")]
    [InlineData("sharded", 2, "test-shear-nominal-shear.svg")]
    public void Journals_merge_and_redraw_with_or_without_their_command(string name, int code, string figure)
    {
        Programs.RequireFont();
        string[] command = name == "finished" ? Finished : Sharded;
        foreach (
            var (folder, options) in new[]
            {
                ("alone", ["--merge", Scratch["alone"]]),
                ("checked", (string[])[.. command, "--merge", Scratch["checked"]]),
            }
        )
        {
            Copy(name, folder);
            Assert.Equal(code, Sweep([.. options, "--out", Scratch[folder], "--quiet"]).Code);
            Assert.Equal(
                File.ReadAllText(Frozen($"{name}/sweep.csv")).ReplaceLineEndings(),
                File.ReadAllText(Scratch[$"{folder}/sweep.csv"]).ReplaceLineEndings()
            );
            Assert.True(File.Exists(Scratch[$"{folder}/{figure}"]));
        }
    }

    [Fact]
    public void Another_version_resumes_a_journal_under_its_columns_and_with_the_same_samples()
    {
        var stored = Journal.Read(Frozen("finished/sweep.journal"))!;
        int dropped = stored.Manifest.IndexOf("fe.dofs");
        var older = stored.Manifest with
        {
            Version = "0.0.9",
            Columns = [.. stored.Manifest.Columns.Where((_, i) => i != dropped)],
        };
        List<object?[]> rows = [.. stored.Rows.Select(row => row.Where((_, i) => i != dropped).ToArray())];
        File.WriteAllBytes(
            Scratch["sweep.journal"],
            [.. Journal.Line(older.ToJson()), .. rows.Take(2).SelectMany(row => Journal.Line(row))]
        );

        var ran = Sweep([.. Finished, "--out", Scratch.Folder, "--json"]);
        List<object?[]> resumed = [.. Journal.Read(Scratch["sweep.journal"])!.Rows];
        Assert.Contains("rows from frpfem 0.0.9", ran.Error);
        Assert.Equal(rows.Take(2), resumed.Take(2));
        Assert.Equal(rows.Select(row => row[..4]), resumed.Select(row => row[..4]));
        Expect.Near(
            (double)rows[3][older.IndexOf("fe.peak_shear")]!,
            (double?)resumed[3][older.IndexOf("fe.peak_shear")],
            0.02
        );
    }

    [Fact]
    public void Shards_of_two_versions_merge_by_the_names_of_their_columns()
    {
        Copy("sharded", "out");
        var first = Journal.Read(Scratch["out/shard-1-of-2.journal"])!;
        int dropped = first.Manifest.IndexOf("flexure.mode");
        var older = first.Manifest with
        {
            Version = "0.0.9",
            Columns = [.. first.Manifest.Columns.Where((_, i) => i != dropped)],
        };
        File.WriteAllBytes(
            first.Path,
            [
                .. Journal.Line(older.ToJson()),
                .. first.Rows.SelectMany(row => Journal.Line(row.Where((_, i) => i != dropped).ToArray())),
            ]
        );

        var ran = Sweep("--merge", Scratch["out"], "--json");
        Assert.Contains("rows from frpfem 0.0.9", ran.Error);
        Assert.Equal(
            Column(Sweep("--merge", Frozen("sharded"), "--json"), "shear.nominal_shear"),
            Column(ran, "shear.nominal_shear")
        );
        Assert.Equal(
            (null, "crushing"),
            ((string?)ran.At("rows.0")!["flexure.mode"], (string?)ran.At("rows.1")!["flexure.mode"])
        );
    }

    [Fact]
    public void A_journal_whose_lines_were_given_windows_endings_loses_no_row()
    {
        string path = Scratch.Write(
            "sweep.journal",
            File.ReadAllText(Frozen("finished/sweep.journal")).Replace("\n", "\r\n")
        );
        byte[] before = File.ReadAllBytes(path);
        Assert.Equal(0, Sweep("--merge", Scratch.Folder, "--quiet").Code);
        Assert.Equal(before, File.ReadAllBytes(path));
        Assert.Equal(4, Rows(".").Count);
    }

    [Fact]
    public void A_file_of_a_later_format_asks_for_an_update_and_is_left_alone()
    {
        string later = Scratch.Write("later.toml", "format = 99\n[novelty]\nsize = 1");
        var header = Journal.Read(Frozen("finished/sweep.journal"))!.Manifest.ToJson();
        header["format"] = 99;
        File.WriteAllBytes(Scratch["sweep.journal"], Journal.Line(header));
        Ran[] runs =
        [
            Ran.Frpfem("compare", later, "--json"),
            Ran.Frpfem("design", later, "--json"),
            Ran.Frpfem("solve", Scratch.Write("general.toml", "format = 99\nmesh = 'none.msh'"), "--json"),
            Ran.Frpfem("compare", Case, "--model", later, "--json"),
            Sweep("--merge", Scratch.Folder),
            Sweep([.. Finished, "--out", Scratch.Folder]),
        ];
        Assert.All(runs, ran => Expect.Refused(ran, "this is format 99, from a later frpfem", "Update frpfem"));
        Assert.All(runs, ran =>
            Assert.Single(ran.Error.Split('\n'), line => line.StartsWith("error:", StringComparison.Ordinal))
        );
        Assert.Equal(Journal.Line(header), File.ReadAllBytes(Scratch["sweep.journal"]));
    }

    private static string Frozen(string name) => Repo.File($"tests/FrpFem.Tests/Stored/format-1/{name}");

    // A later version may add defaults, but must keep every stored value.
    private static void AssertHolds(JsonNode? stored, JsonNode? read)
    {
        switch (stored)
        {
            case JsonObject table:
                Assert.All(table, pair => AssertHolds(pair.Value, read?[pair.Key]));
                break;
            case JsonArray list:
                Assert.All(list, (item, i) => AssertHolds(item, read?[i]));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(stored, read), $"{stored?.GetPath()} was {stored}, and is now {read}.");
                break;
        }
    }

    private void Copy(string name, string folder)
    {
        Directory.CreateDirectory(Scratch[folder]);
        Array.ForEach(Directory.GetFiles(Frozen(name), "*.journal"), path =>
            File.Copy(path, Scratch[$"{folder}/{Path.GetFileName(path)}"])
        );
    }
}

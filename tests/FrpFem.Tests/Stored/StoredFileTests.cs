using System.Text.Json.Nodes;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;
using FrpFem.Tests.Sweeps;

namespace FrpFem.Tests.Stored;

/// <summary>What users stored with a release must open whole in every later one.</summary>
public sealed class StoredFileTests : SweepFixture
{
    private static readonly string Case = Frozen("case.toml");
    private static readonly string Model = Frozen("model.toml");

    private static readonly string[] Finished =
    [
        Case,
        "--model",
        Model,
        .. Typed("--vary plate.thickness=1:4:log --vary plate.width/beam.width=0.5:1"),
        .. Typed("--samples 4 --seed 7 --tolerance 0.01"),
    ];

    private static readonly string[] Sharded =
    [
        Case,
        "--table",
        Frozen("beams.csv"),
        .. Typed("--vary wrap.angle=45,90 --test V_test=shear.nominal_shear"),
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

        // Each reaction is 70 kN.
        double k = Math.Sqrt(1000 / (2 * 3 * 160e3));
        double n = 280 * 160e3 / (4.5e9 * 30e3);
        double moment = (70e3 * 250) - (20 * 250 * 250 / 2);
        double shear = 70e3 - (20 * 250);
        Expect.Near(3 * n * ((moment * k * Math.Exp(-10 * k)) + shear), prediction.Shear!(10), 1e-12);

        // The T-section has an area of 160,000 mm², with its centroid 293.75 mm above the soffit.
        double web = (250 * Math.Pow(400, 3) / 12) + (100_000 * 93.75 * 93.75);
        double flange = (600 * Math.Pow(100, 3) / 12) + (60_000 * 156.25 * 156.25);
        double peel = (20 * 4750 / 125e3) + (2600 / 30e3) + (293.75 * 160_000 / (web + flange) * 2) + (1.0 / 12);
        Expect.Near(peel, prediction.PeakPeel, 1e-12);
    }

    [SkippableTheory]
    [InlineData("finished", 0, "map-stored-shear.svg")]
    [InlineData("sharded", 2, "test-shear-nominal-shear.svg")]
    public void Journals_merge_and_redraw_with_or_without_their_command(string name, int code, string figure)
    {
        Programs.RequireFont();
        string[] command = name == "finished" ? Finished : Sharded;
        AssertMerges("alone", []);
        AssertMerges("checked", command);

        void AssertMerges(string folder, string[] options)
        {
            Copy(name, folder);
            var ran = Sweep([.. options, "--merge", Scratch[folder], "--out", Scratch[folder], "--quiet"]);
            Assert.Equal(code, ran.Code);
            Assert.Equal(File.ReadLines(Frozen($"{name}/sweep.csv")), File.ReadLines(Scratch[$"{folder}/sweep.csv"]));
            Assert.True(File.Exists(Scratch[$"{folder}/{figure}"]));
        }
    }

    [Fact]
    public void Another_version_resumes_a_journal_under_its_columns_and_with_the_same_samples()
    {
        string path = Scratch["sweep.journal"];
        WriteAsOlderVersion(Frozen("finished/sweep.journal"), path, lacking: "fe.dofs");
        var older = Journal.Read(path)!;
        List<object?[]> rows = [.. older.Rows];
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..(int)older.Length(2)]);

        var ran = Sweep([.. Finished, "--out", Scratch.Folder, "--json"]);
        List<object?[]> resumed = [.. Journal.Read(path)!.Rows];
        Assert.Contains("rows from frpfem 0.0.9", ran.Error);
        Assert.Equal(rows.Take(2), resumed.Take(2));
        Assert.Equal(rows.Select(row => row[..4]), resumed.Select(row => row[..4]));
        int shear = older.Manifest.IndexOf("fe.peak_shear");
        Expect.Near((double)rows[3][shear]!, (double?)resumed[3][shear], 0.02);
    }

    [Fact]
    public void A_new_sweep_has_the_stored_columns_in_their_places_and_the_message_last()
    {
        Sweep([.. Finished, "--shard", "1/4", "--out", Scratch["compared"]]);
        Sweep([.. Sharded, "--shard", "1/2", "--out", Scratch["checked"]]);
        AssertExtends(Frozen("finished/sweep.journal"), Scratch["compared/shard-1-of-4.journal"]);
        AssertExtends(Frozen("sharded/shard-1-of-2.journal"), Scratch["checked/shard-1-of-2.journal"]);

        static void AssertExtends(string storedPath, string newPath)
        {
            var stored = Journal.Read(storedPath)!.Manifest.Columns;
            var columns = Journal.Read(newPath)!.Manifest.Columns;
            Assert.Equal(stored, [.. columns.Take(stored.Count - 1), columns[^1]]);
        }
    }

    [Fact]
    public void Shards_of_two_versions_merge_by_the_names_of_their_columns()
    {
        Copy("sharded", "out");
        const string First = "shard-1-of-2.journal";
        WriteAsOlderVersion(Frozen("sharded/" + First), Scratch["out/" + First], lacking: "flexure.mode");

        var ran = Sweep("--merge", Scratch["out"], "--json");
        var whole = Sweep("--merge", Frozen("sharded"), "--json");
        Assert.Contains("rows from frpfem 0.0.9", ran.Error);
        Assert.Equal(Column(whole, "shear.nominal_shear"), Column(ran, "shear.nominal_shear"));
        Assert.Null(ran.At("rows.0")!["flexure.mode"]);
        Assert.Equal("crushing", (string?)ran.At("rows.1")!["flexure.mode"]);
    }

    [Fact]
    public void A_journal_whose_lines_were_given_windows_endings_loses_no_row()
    {
        string text = File.ReadAllText(Frozen("finished/sweep.journal"));
        string path = Scratch.Write("sweep.journal", text.Replace("\n", "\r\n"));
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
        foreach (var ran in runs)
        {
            Expect.Refused(ran, "this is format 99, from a later frpfem", "Update frpfem");
            Assert.Single(ran.Error.Split('\n'), line => line.StartsWith("error:", StringComparison.Ordinal));
        }

        Assert.Equal(Journal.Line(header), File.ReadAllBytes(Scratch["sweep.journal"]));
    }

    private static string Frozen(string name) => Repo.File($"tests/FrpFem.Tests/Stored/format-1/{name}");

    private static void WriteAsOlderVersion(string from, string to, string lacking)
    {
        var journal = Journal.Read(from)!;
        int dropped = journal.Manifest.IndexOf(lacking);
        var columns = journal.Manifest.Columns.Where(column => column.Name != lacking);
        var older = journal.Manifest with { Version = "0.0.9", Columns = [.. columns] };

        using var stream = File.Create(to);
        stream.Write(Journal.Line(older.ToJson()));
        foreach (object?[] cells in journal.Rows)
        {
            object?[] kept = [.. cells[..dropped], .. cells[(dropped + 1)..]];
            stream.Write(Journal.Line(kept));
        }
    }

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
        foreach (string path in Directory.GetFiles(Frozen(name), "*.journal"))
        {
            File.Copy(path, Scratch[$"{folder}/{Path.GetFileName(path)}"]);
        }
    }
}

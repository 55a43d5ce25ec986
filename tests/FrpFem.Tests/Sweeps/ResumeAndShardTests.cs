using System.Diagnostics;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Tests.Sweeps;

public sealed class ResumeAndShardTests : SweepFixture
{
    private static readonly string[] Solved =
    [
        Cfrp,
        .. Typed("--vary plate.thickness=1:8 --samples 11 --tolerance 0.01 --quiet"),
    ];

    private static readonly string[] Quick = [Wrapped, "--design", "--vary", "concrete.strength=20:50:7", "--quiet"];

    [Fact]
    public void A_sweep_that_is_killed_and_resumed_equals_the_plain_one()
    {
        string[] sweep = [Cfrp, "--vary", "plate.thickness=1:8:48", "--tolerance", "0.01", "--quiet"];
        string journal = Scratch["out/sweep.journal"];
        var start = new ProcessStartInfo("dotnet", [Programs.FrpfemDll, "sweep", .. sweep, "--out", Scratch["out"]]);
        start.Environment["DOTNET_PROCESSOR_COUNT"] = "1";
        using (var process = Process.Start(start)!)
        {
            SpinWait.SpinUntil(() => process.HasExited || RowsIn(journal) >= 2);
            process.Kill();
            process.WaitForExit();
        }

        Assert.InRange(RowsIn(journal), 2, 47);
        Assert.False(File.Exists(Scratch["out/sweep.csv"]));
        Assert.Equal(0, Sweep([.. sweep, "--out", Scratch["out"]]).Code);
        AssertEqualsPlain(sweep, "out");
    }

    // A full disk leaves the journal cut at any byte, and a power cut can leave rubbish in it.
    [Fact]
    public void A_journal_that_is_cut_or_damaged_anywhere_resumes_to_the_same_bytes()
    {
        string[] sweep = [.. Quick, "--shard", "1/1", "--out", Scratch.Folder];
        Sweep(sweep);
        string path = Scratch["shard-1-of-1.journal"];
        byte[] whole = File.ReadAllBytes(path);
        int header = Array.IndexOf(whole, (byte)'\n') + 1;

        var random = new Random(4);
        List<int> places = [0, 5, header - 1, header, whole.Length - 1];
        places.AddRange(Enumerable.Range(0, 40).Select(_ => random.Next(header, whole.Length)));
        foreach (int place in places)
        {
            byte[] flipped = [.. whole];
            flipped[place] ^= 1;
            bool isCut = place < header || random.Next(2) != 0;
            File.WriteAllBytes(path, isCut ? whole[..place] : flipped);
            Assert.Equal(0, Sweep(sweep).Code);
            Assert.Equal(whole, File.ReadAllBytes(path));
        }
    }

    [Theory]
    [InlineData(100)]
    [InlineData(3000)]
    [InlineData(12_000)]
    public void A_disk_that_fills_while_hdf5_is_written_gives_a_message(int room)
    {
        Sweep([.. Quick, "--shard", "1/1", "--out", Scratch.Folder]);
        var journal = Journal.Read(Scratch["shard-1-of-1.journal"])!;
        var hdf5 = SweepFiles.Of(journal.Manifest, journal.Rows).Single(file => file.Name == "sweep.h5");
        var error = Assert.Throws<InputException>(() =>
            ResultsFolder.Write(Scratch["out"], [new(hdf5.Name, _ => hdf5.Write(new SmallDisk(room)))])
        );
        Assert.Contains("No space left", error.Message);
        Assert.Empty(Directory.GetFiles(Scratch["out"]));
    }

    [Fact]
    public void Rows_on_disk_are_not_computed_again()
    {
        Sweep([.. Quick, "--out", Scratch.Folder]);
        var journal = Journal.Read(Scratch["sweep.journal"])!;
        object?[] marked = [.. journal.Rows.First()[..^1], "kept"];
        File.WriteAllBytes(journal.Path, [.. Journal.Line(journal.Manifest.ToJson()), .. Journal.Line(marked)]);
        Sweep([.. Quick, "--out", Scratch.Folder]);
        Assert.Equal(("kept", 7), (Rows(".")[0]["message"], Rows(".").Count));
    }

    [Theory]
    [InlineData("--set", "beam.width=160", "its case has width = 150")]
    [InlineData("--vary", "wrap.depth=200,250", "it lacks --vary wrap.depth=200,250")]
    [InlineData("--tolerance", "0.01", "it has --tolerance 0.001")]
    public void A_folder_that_holds_a_different_sweep_is_refused_and_left_as_it_was(
        string option,
        string value,
        string message
    )
    {
        Sweep([.. Quick, "--shard", "1/2", "--out", Scratch.Folder]);
        Expect.Refused(Sweep([.. Quick, option, value, "--out", Scratch.Folder]), "holds a different sweep", message);
        Assert.Single(Directory.GetFiles(Scratch.Folder));
    }

    [Fact]
    public void An_edited_table_or_formula_makes_a_different_sweep()
    {
        Ran Run(string thickness, string formula)
        {
            string table = Scratch.Write("t.csv", $"plate.thickness\n{thickness}");
            string model = Scratch.Write("m.toml", $"stress.shear = '{formula}'");
            return SweepOf(Cfrp, "--shard 1/2", "--table", table, "--model", model, "--out", Scratch["out"]);
        }

        Assert.Equal(0, Run("4", "q").Code);
        Expect.Refused(Run("5", "q"), "a different sweep");
        Expect.Refused(Run("4", "2*q"), "a different sweep");
        Assert.Equal(0, Run("4", "q").Code);
    }

    [Fact]
    public void Two_runs_cannot_write_one_journal()
    {
        Sweep([.. Quick, "--shard", "1/2", "--out", Scratch.Folder]);
        using var first = new JournalWriter(Scratch.Folder, Journal.Read(Scratch["shard-1-of-2.journal"])!.Manifest);
        Expect.Refused(Sweep([.. Quick, "--shard", "1/2", "--out", Scratch.Folder]), "another frpfem is writing");
        Assert.Equal(0, Sweep([.. Quick, "--shard", "2/2", "--out", Scratch.Folder]).Code);
    }

    [SkippableFact]
    public void Shards_run_by_gnu_parallel_merge_into_the_plain_sweep()
    {
        string[] command = ["dotnet", Programs.FrpfemDll, "sweep", .. Solved, "--out", Scratch["out"]];
        var ran = Programs.Run(Programs.Require("parallel"), ["-q", .. command, .. Typed("--shard {}/3 ::: 1 2 3")]);
        Assert.True(ran.Code == 0, ran.Error);
        Assert.Equal(0, Sweep("--merge", Scratch["out"]).Code);
        AssertEqualsPlain(Solved, "out");
    }

    [SkippableFact]
    public void The_slurm_script_runs_the_shard_of_its_task()
    {
        string shell = Programs.Require("sh");
        Scratch.Write("sweep", $"exec dotnet '{Programs.FrpfemDll}' sweep \"$@\"");
        var ran = Programs.Run(
            shell,
            [Repo.File("scripts/sweep.sbatch"), "3", .. Quick, "--out", "my out"],
            Scratch.Folder,
            new Dictionary<string, string> { ["SLURM_ARRAY_TASK_ID"] = "2", ["FRPFEM"] = shell }
        );
        Assert.True(ran.Code == 0, ran.Error);
        Assert.Equal([2.0, 5.0], Journal.Read(Scratch["my out/shard-2-of-3.journal"])!.Rows.Select(row => row[0]));
    }

    [Fact]
    public void More_shards_than_beams_merge_from_folders_of_their_own()
    {
        string[] folders = [.. Enumerable.Range(1, 9).Select(i => Scratch[Invariant($"part{i}")])];
        foreach (var (index, folder) in folders.Index())
        {
            Assert.Equal(0, Sweep([.. Quick, "--shard", Invariant($"{index + 1}/9"), "--out", folder]).Code);
        }

        Assert.Equal(0, Sweep([.. Quick, "--merge", .. folders.Reverse(), "--out", Scratch["out"]]).Code);
        AssertEqualsPlain(Quick, "out");
    }

    [Fact]
    public void A_merge_names_every_missing_unfinished_and_foreign_shard()
    {
        Sweep([.. Quick, "--shard", "1/4", "--out", Scratch["a"]]);
        Sweep([.. Quick, "--shard", "2/4", "--out", Scratch["a"]]);
        Sweep([.. Quick, "--shard", "2/5", "--out", Scratch["a"]]);
        Sweep([.. Quick, "--set", "beam.width=160", "--shard", "3/4", "--out", Scratch["b"]]);
        string unfinished = Scratch["a/shard-2-of-4.journal"];
        File.WriteAllBytes(unfinished, File.ReadAllBytes(unfinished)[..^10]);
        Expect.Refused(
            Sweep("--merge", Scratch["a"], Scratch["b"]),
            "shard 3/4 is missing",
            "shard 4/4 is missing",
            "shard 2/4 is unfinished, with 1 of 2 rows",
            "shard-2-of-5.journal: a foreign shard",
            "shard-3-of-4.journal: a foreign shard, from a different sweep: its case has width = 160"
        );
        Assert.False(File.Exists(Scratch["a/sweep.csv"]));
    }

    private static int RowsIn(string path)
    {
        var journal = File.Exists(path) ? Journal.Read(path) : null;
        return journal?.Rows.Count() ?? 0;
    }

    private void AssertEqualsPlain(string[] sweep, string folder)
    {
        Assert.Equal(0, Sweep([.. sweep, "--out", Scratch["plain"]]).Code);
        Assert.All(["sweep.csv", "sweep.h5", "sweep.journal"], name =>
            Assert.Equal(File.ReadAllBytes(Scratch[$"plain/{name}"]), File.ReadAllBytes(Scratch[$"{folder}/{name}"]))
        );
    }

    private sealed class SmallDisk(int room) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Position + count > room)
            {
                throw new IOException("No space left.");
            }

            base.Write(buffer, offset, count);
        }
    }
}

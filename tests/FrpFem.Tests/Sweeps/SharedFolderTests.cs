using System.Diagnostics;
using System.Security.Cryptography;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Tests.Sweeps;

/// <summary>
/// Two runs in one folder, on a file system that ignores locks; and the hash that tells sweeps apart.
/// </summary>
public sealed class SharedFolderTests : SweepFixture
{
    private static readonly Dictionary<string, string> NoLocks = new()
    {
        ["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1",
    };

    private string JournalPath => Scratch["shard-1-of-1.journal"];

    private string[] Quick =>
        [Wrapped, "--design", "--vary", "concrete.strength=20:50:7", "--shard", "1/1", "--out", Scratch.Folder];

    [Fact]
    public void Without_locks_a_running_holder_keeps_its_claim()
    {
        using var self = Process.GetCurrentProcess();
        File.WriteAllText(JournalClaim.PathFor(JournalPath), JournalClaim.Signature(self));
        Expect.Refused(RunWithoutLocks(), "another frpfem is writing");
        Assert.True(File.Exists(JournalClaim.PathFor(JournalPath)));
        Assert.False(File.Exists(JournalPath));
    }

    [Fact]
    public void The_claim_of_a_killed_run_or_of_another_machine_bars_nobody()
    {
        foreach (string machine in new[] { Environment.MachineName, "elsewhere" })
        {
            File.WriteAllText(JournalClaim.PathFor(JournalPath), Invariant($"{machine}\n{Environment.ProcessId}\n1\n"));
            Assert.Equal(0, RunWithoutLocks().Code);
            Assert.Equal([JournalPath], Directory.GetFiles(Scratch.Folder));
        }
    }

    [SkippableFact]
    public void A_run_whose_claim_is_taken_over_stops_and_says_so()
    {
        string shell = Programs.Require("sh");
        using var writer = ResumeAfterTwoRows(out var rows);
        Programs.Run(shell, ["-c", "echo elsewhere > \"$0\"", JournalClaim.PathFor(JournalPath)]);
        Assert.Contains("another frpfem", Assert.Throws<InputException>(() => writer.Append(rows[2])).Message);
        Assert.Equal(2, Journal.Read(JournalPath)!.Rows.Count());
    }

    [Theory]
    [InlineData(-10)]
    [InlineData(10)]
    public void A_journal_that_another_run_cuts_or_extends_is_not_written_to(int bytes)
    {
        using var writer = ResumeAfterTwoRows(out var rows);
        using (var other = File.Open(JournalPath, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            other.SetLength(other.Length + bytes);
        }

        Assert.Contains("another frpfem", Assert.Throws<InputException>(() => writer.Append(rows[2])).Message);
    }

    [Fact]
    public void Rows_that_were_overwritten_never_give_a_short_result()
    {
        using var writer = ResumeAfterTwoRows(out _);
        using (var other = File.Open(JournalPath, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            other.Seek(-20, SeekOrigin.End);
            other.Write(new byte[10]);
        }

        Assert.Throws<InputException>(() => writer.Rows.Count());
    }

    [Fact]
    public void The_hash_equals_that_of_the_framework_at_every_length_of_padding()
    {
        var random = new Random(1);
        for (int length = 0; length < 200; length++)
        {
            byte[] message = new byte[length];
            random.NextBytes(message);
            var hash = new Sha256();
            hash.Append(message.AsSpan(0, length / 3));
            hash.Append(message.AsSpan(length / 3));
            Assert.Equal(SHA256.HashData(message), hash.Finish());
        }
    }

    private Ran RunWithoutLocks() => Programs.Run("dotnet", [Programs.FrpfemDll, "sweep", .. Quick], null, NoLocks);

    private JournalWriter ResumeAfterTwoRows(out List<object?[]> rows)
    {
        Sweep(Quick);
        var journal = Journal.Read(JournalPath)!;
        rows = [.. journal.Rows];
        File.WriteAllBytes(JournalPath, File.ReadAllBytes(JournalPath)[..(int)journal.Length(2)]);
        return new(Scratch.Folder, journal.Manifest);
    }
}

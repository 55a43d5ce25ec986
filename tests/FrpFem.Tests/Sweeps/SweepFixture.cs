using System.Globalization;
using CsvHelper;
using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Tests.Sweeps;

/// <summary>What the tests of sweeps share: a scratch folder, the cases, and a way to read sweep.csv.</summary>
public abstract class SweepFixture : IDisposable
{
    internal static readonly string Cfrp = Repo.Example("cfrp-udl");
    internal static readonly string Wrapped = Repo.Example("khalifa-bt2");

    internal Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static Ran Sweep(params string[] args) => Ran.Frpfem(["sweep", .. args]);

    /// <summary>Options as they are typed. Paths, which may hold spaces, are passed apart from them.</summary>
    internal static string[] Typed(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    internal static Ran SweepOf(string file, string typed, params string[] more) =>
        Sweep([file, .. Typed(typed), .. more]);

    internal static double[] Column(Ran ran, string name) =>
        [.. ran.At("rows")!.AsArray().Select(row => (double?)row![name] ?? double.NaN)];

    internal SweepSummary Summary(string journalPath)
    {
        var journal = Journal.Read(Scratch[journalPath])!;
        return new(journal.Manifest, journal.Rows, maxError: null);
    }

    internal List<IDictionary<string, object>> Rows(string folder)
    {
        using var csv = new CsvReader(new StreamReader(Scratch[$"{folder}/sweep.csv"]), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords<dynamic>().Cast<IDictionary<string, object>>()];
    }
}

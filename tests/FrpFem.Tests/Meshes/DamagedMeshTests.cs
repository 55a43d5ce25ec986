using System.Text;
using FrpFem.Formats.Gmsh;

namespace FrpFem.Tests.Meshes;

/// <summary>
/// Damage must give a message or a checked mesh: never another exception, a hang or a large allocation.
/// </summary>
public sealed class DamagedMeshTests : IDisposable
{
    private static readonly string[] Words =
    [
        "-1",
        "0",
        "2147483647",
        "-2147483648",
        "9223372036854775807",
        "1e308",
        "1e-320",
        "nan",
        "$End",
        "$Nodes",
        "\n",
        " ",
        "\"",
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Formats =>
        ["-format msh22 -bin", "-format msh41", "-format msh41 -bin -order 2", "-format msh41 -bin -order 3 -part 2"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_text_file_survives_damage() => Survive(Encoding.UTF8.GetBytes(Samples.Strip22));

    [SkippableTheory]
    [MemberData(nameof(Formats))]
    public void Gmsh_s_own_files_survive_damage(string options)
    {
        string coarseRing = Samples.HalfRing.Changed("= 6;", "= 2;").Changed("= 11;", "= 4;").Changed("= 0.2;", "= 1;");
        Survive(File.ReadAllBytes(scratch.Gmsh(coarseRing, options)));
    }

    [Fact]
    public void A_truncated_file_exits_with_2_and_says_so()
    {
        string text = File.ReadAllText(Samples.Shipped("le1"));
        var ran = Ran.Frpfem("mesh", scratch.Write("cut.msh", text[..(text.Length / 2)]), "--json");
        Expect.Refused(ran, "cut.msh: the file is truncated: it ends inside $Nodes");
    }

    private static void Survive(byte[] whole)
    {
        Assert.Null(Problem(whole));
        int complete = whole.AsSpan().IndexOf("$EndElements"u8) + "$EndElements".Length;
        var random = new Random(whole.Length);
        for (int trial = 0; trial < 300; trial++)
        {
            Assert.NotNull(Problem(whole[..random.Next(complete)]));
        }

        int refused = Enumerable.Range(0, 1000).Count(_ => Problem(Damage(whole, random)) is not null);
        Assert.InRange(refused, 300, 1000);
    }

    private static byte[] Damage(byte[] whole, Random random)
    {
        int at = random.Next(whole.Length);
        int end = Math.Min(whole.Length, at + random.Next(1, 9));
        byte[] patch = random.Next(5) switch
        {
            0 => [],
            1 => Encoding.UTF8.GetBytes(Words[random.Next(Words.Length)]),
            2 => random.GetItems<byte>([0, 1, 0x7F, 0x80, 0xFF], end - at),
            3 => random.GetItems("0123456789"u8, end - at),
            _ => [.. Enumerable.Range(at, end - at).Select(_ => (byte)random.Next(256))],
        };
        return [.. whole[..at], .. patch, .. whole[end..]];
    }

    private static string? Problem(byte[] bytes)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            Assert.InRange(MeshSummary.Of(MshReader.Read(bytes, "damaged.msh")).Area, double.Epsilon, double.MaxValue);
            return null;
        }
        catch (InputException error)
        {
            Assert.StartsWith("damaged.msh", error.Message);
            return error.Message;
        }
        finally
        {
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
        }
    }
}

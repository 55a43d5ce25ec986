using System.Globalization;
using System.Text.Json.Nodes;
using FrpFem.Formats;
using FrpFem.Formats.Fields;
using FrpFem.Formats.Output;
using FrpFem.Solid;

namespace FrpFem.Benchmark;

/// <summary>The narrow strip in three dimensions, beside CalculiX on the deck that `solve --solid` writes.</summary>
internal static class SolidRows
{
    private const string Example = "examples/narrow-strip.toml";
    private const int Repeats = 3;

    // CalculiX lists a node's stresses as xx, yy, zz, xy, yz, zx.
    private const int Peel = 1;
    private const int Shear = 3;

    public static void Run(Bench bench)
    {
        var ours = Timed.InTurns(Repeats, () => bench.Frpfem("solve", Example, "--solid", "--json"))[0];
        var solid = ours.Json["solid"]!;
        double[] closer = Peaks(
            bench.Frpfem("solve", Example, "--solid", "--tolerance", "0.004", "--json").Json["solid"]!
        );

        var section = new CutoffSection(CaseFile.Load(Example).Beam);
        var deck = new SolidDeck(section, Spacing.Quadratic);
        string folder = bench.NewFolder();
        ResultsFolder.Write(folder, [deck.File("solid.inp", "narrow strip")]);
        var peer = Processes.Run(folder, "ccx", "solid");
        double[] peerPeaks = Peaks(section, deck, Path.Combine(folder, "solid.frd"));

        void Row(string name, int dofs, double[] peaks, Timed run)
        {
            double error = peaks.Zip(closer, (peak, truth) => Math.Abs((peak / truth) - 1)).Max();
            Table.Row(
                name,
                $"{dofs:N0}",
                $"{peaks[1]:F3}",
                $"{peaks[3]:F3}",
                $"{100 * error:F1}%",
                $"{run.Seconds:G3}",
                $"{run.ProcessorSeconds:G3}",
                $"{run.Megabytes:N0}",
                $"{run.Seconds / ours.Seconds:F1}"
            );
        }

        Table.Header(
            "The narrow strip in 3D. Errors are of the centre and largest peaks, against `--tolerance 0.004`",
            "solver",
            "unknowns",
            "largest shear (MPa)",
            "largest peel (MPa)",
            "worst error",
            "time (s)",
            "processor time (s)",
            "memory (MB)",
            "relative time"
        );
        Row("FrpFem", (int)solid["dofs"]!, Peaks(solid), ours);
        Row("CalculiX C3D20", 3 * deck.Places.Length, peerPeaks, peer);
        bench.AimFaster("the solid to 1%", "CalculiX C3D20", peer.Seconds / ours.Seconds, 5, ours, gigabytes: 4);
    }

    // The shear on the centre line and anywhere, and then the same two of the peel.
    private static double[] Peaks(JsonNode solid)
    {
        double Peak(string stress, string where) => (double)solid[stress]![where]!["value"]!;
        return
        [
            Peak("peak_shear", "centre"),
            Peak("peak_shear", "largest"),
            Peak("peak_peel", "centre"),
            Peak("peak_peel", "largest"),
        ];
    }

    private static double[] Peaks(CutoffSection section, SolidDeck deck, string resultsFile)
    {
        // A row of the .frd file has 3 characters of key, 10 of node and 12 for each number.
        string[] lines = File.ReadAllLines(resultsFile);
        int heading = Array.FindIndex(lines, line => line.StartsWith(" -4  STRESS", StringComparison.Ordinal));
        int first = Array.FindIndex(lines, heading, line => line.StartsWith(" -1", StringComparison.Ordinal));
        double Stress(int node, int component) =>
            double.Parse(lines[first + node].AsSpan(13 + (12 * component), 12), CultureInfo.InvariantCulture);

        double windowEnd = section.Beam.Plate.Cutoff + section.PeakWindow;
        int[] anywhere = [.. deck.MidPlaneNodes().Where(node => deck.Places[node].X <= windowEnd)];
        int[] centre = Array.FindAll(anywhere, node => deck.Places[node].Z == 0);
        return
        [
            centre.Max(node => -Stress(node, Shear)),
            anywhere.Max(node => -Stress(node, Shear)),
            centre.Max(node => Stress(node, Peel)),
            anywhere.Max(node => Stress(node, Peel)),
        ];
    }
}

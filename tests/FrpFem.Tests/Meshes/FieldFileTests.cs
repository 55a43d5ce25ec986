using System.Text.Json.Nodes;
using FrpFem.Formats;
using FrpFem.Formats.Output;

namespace FrpFem.Tests.Meshes;

/// <summary>Other programs read what solve writes.</summary>
public sealed class FieldFileTests : IDisposable
{
    // Two lengths of one material in series, in plain tension: σxx is 30 in the thin one and 20 in the thick one.
    private const string Strip = """
        title = "*Béton <A> & \"B\""
        mesh = "strip.msh"
        regions = [
            { group = "soft part", modulus = 1000, poisson = 0, thickness = 2 },
            { group = "stiff", modulus = 1000, poisson = 0, thickness = 3 },
        ]
        restraints = [{ group = "left", x = 0.5, y = 0 }]
        tractions = [{ group = "right", normal = 20 }]
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public void Meshio_and_h5py_read_the_beam_s_fields_with_their_peaks()
    {
        var ran = Solve(Repo.Example("cfrp-udl"));
        var read = ReadWithPython();
        CheckBeamField(read["vtu"]!, ran);
        CheckBeamField(read["xdmf"]!, ran);

        var h5 = read["h5"]!;
        string[] profiles = ["x", "shear", "peel", "plate_stress"];
        Assert.All(profiles, key => Assert.Equal(Numbers(ran.At("fe.profile." + key)), Numbers(h5["profiles"]![key])));
        Assert.Equal(1, (int)h5["format"]!);
        Assert.Equal(Product.Version, (string?)h5["version"]);
        Assert.Equal("MPa", (string?)h5["stress_unit"]);
        Assert.Equal("adhesive", (string?)h5["region_names"]![2]);
        Assert.Equal(Repo.Beam("cfrp-udl").Plate, CaseFile.Parse((string)h5["input"]!, "stored").Beam.Plate);
        Expect.Near(1200 * 2, (double?)read["msh"]!["adhesive"], 1e-9);
        var dump = Programs.Run(Programs.Require("h5dump"), ["-d", "/profiles/x", scratch["out/fields.h5"]]);
        Assert.Contains("(0): 0,", dump.Out);
    }

    [SkippableTheory]
    [InlineData("1")]
    [InlineData("3")]
    public void Stresses_stay_apart_at_an_interface_of_mixed_cells(string order)
    {
        Solve(WriteStrip(), "--order", order);
        var read = ReadWithPython();
        JsonNode[] fields = [read["vtu"]!, read["xdmf"]!];
        foreach (var field in fields)
        {
            double[][] points = Rows(field["points"]);
            double[][] moved = Rows(field["displacement"]);
            double[] regions = Numbers(field["region"]);
            double[] sxx = Numbers(field["sxx"]);
            double[] vonMises = Numbers(field["von_mises"]);
            Assert.Equal([0, 1], regions.Where((_, i) => points[i] is [2, 0, 0]).Order());
            for (int i = 0; i < points.Length; i++)
            {
                Expect.Near(regions[i] == 0 ? 30 : 20, sxx[i], 1e-9);
                Expect.Near(sxx[i], vonMises[i], 1e-9);
                Expect.Near(StripDisplacement(points[i][0]), moved[i][0], 1e-9);
            }
        }
    }

    [SkippableTheory]
    [InlineData("cfrp-udl")]
    [InlineData("tee-bearing")]
    public void CalculiX_runs_the_deck_and_agrees_on_both_peaks(string example)
    {
        var ran = Solve(Repo.Example(example));
        var beam = Repo.Beam(example);
        bool IsNearEndOfMidPlane(NodeResult node) =>
            Math.Abs(node.Y + (beam.Adhesive.Thickness / 2)) < 1e-6 && node.X < beam.Plate.Cutoff + 50;

        var middle = Calculix.Run(scratch["out"], "STRESS").FindAll(IsNearEndOfMidPlane);
        Expect.Near(ran.Number("fe.peak_shear.value"), middle.Max(node => -node.Values[3]), 0.01);
        Expect.Near(ran.Number("fe.peak_peel.value"), middle.Max(node => node.Values[1]), 0.01);
    }

    [SkippableTheory]
    [InlineData("1")]
    [InlineData("2")]
    [InlineData("5")]
    public void CalculiX_repeats_a_general_problem(string order)
    {
        Solve(WriteStrip(), "--order", order);
        var nodes = Calculix.Run(scratch["out"], "DISP");
        Assert.All(nodes, node => Expect.Near(StripDisplacement(node.X), node.Values[0], 1e-5));
    }

    [SkippableFact]
    public void The_exported_mesh_passes_through_Gmsh_and_gives_the_same_peaks()
    {
        string example = Repo.Example("gfrp-four-point");
        var first = Solve(example, "--tolerance", "0.01");
        string[] convert = [scratch["out/model.msh"], "-save", "-format", "msh22", "-o", scratch["again.msh"]];
        Assert.Equal(0, Programs.Run(Programs.Require("gmsh"), convert).Code);
        var again = Ran.Frpfem("solve", example, "--mesh", scratch["again.msh"], "--tolerance", "0.01", "--json");
        string[] keys = ["fe.peak_shear.value", "fe.peak_peel.value", "fe.concrete_stress.value"];
        Assert.All(keys, key => Expect.Near(first.Number(key), again.Number(key), 1e-3));
    }

    private static void CheckBeamField(JsonNode field, Ran ran)
    {
        var areas = Numbers(field["areas"]).Select(area => Math.Round(area, 4));
        Assert.Equal([1500 * 300, 0, 1200 * 2, 1200 * 4], areas);
        Assert.True((double)field["smallest_area"]! > 0);

        double[][] points = Rows(field["points"]);
        double[] shear = Numbers(field["sxy"]);
        double[] peel = Numbers(field["syy"]);
        int[] middle = [.. Enumerable.Range(0, points.Length).Where(i => Math.Abs(points[i][1] + 1) < 1e-9)];
        Expect.Near(ran.Number("fe.peak_shear.value"), middle.Max(i => -shear[i]), 0.002);
        Expect.Near(ran.Number("fe.peak_peel.value"), middle.Max(i => peel[i]), 0.002);

        // Beam theory for the plated section. Shear and the bare ends add a few per cent.
        double inertia = new CutoffSection(Repo.Beam("cfrp-udl")).TransformedInertia;
        double deflection = 5 * 50 * Math.Pow(3000, 4) / (384 * 30_000 * inertia);
        double[][] moved = Rows(field["displacement"]);
        Assert.InRange(-moved.Min(vector => vector[1]), deflection, 1.05 * deflection);
        Assert.All(moved, vector => Assert.Equal(0, vector[2]));
    }

    private static double StripDisplacement(double x) => 0.5 + (0.03 * Math.Min(x, 2)) + (0.02 * Math.Max(x - 2, 0));

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(item => (double)item!)];

    private static double[][] Rows(JsonNode? table) => [.. table!.AsArray().Select(Numbers)];

    private string WriteStrip()
    {
        scratch.Write("strip.msh", Samples.Strip22);
        return scratch.Write("strip.toml", Strip);
    }

    private Ran Solve(params string[] args)
    {
        var ran = Ran.Frpfem(["solve", .. args, "--out", scratch["out"], "--json"]);
        Assert.True(ran.Code == 0, ran.Error);
        return ran;
    }

    private JsonNode ReadWithPython() => Samples.ReadWithPython("Meshes/read_fields.py", scratch["out"]);
}

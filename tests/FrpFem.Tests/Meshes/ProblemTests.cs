using FrpFem.Fem.Meshes;

namespace FrpFem.Tests.Meshes;

public sealed class ProblemTests : IDisposable
{
    // Two lengths in series carry 60 N. With ν/(E·t) alike they narrow alike, so each is in plain tension.
    private const string Strip = """
        mesh = "strip.msh"

        [[regions]]
        group = "Soft part"
        modulus = 1000
        poisson = 0.1
        thickness = 2

        [[regions]]
        group = 2
        modulus = "2 GPa"
        poisson = 0.3
        thickness = 3

        [[restraints]]
        group = "left"
        x = 0

        [[restraints]]
        group = "origin"
        y = 0

        [[tractions]]
        group = "right"
        normal = 20

        [[probes]]
        name = "tip"
        at = [4, 1]

        [[probes]]
        name = "inner"
        at = [1, 0.5]
        """;

    private const string Pull = "[[tractions]]\ngroup = \"right\"\nnormal = 20";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Pull, "")]
    [InlineData(Pull, "--level 2")]
    [InlineData("[[tractions]]\ngroup = \"right\"\nx = 20", "--order 4")]
    [InlineData("[[restraints]]\ngroup = \"right\"\nx = 0.08", "--level 1 --order 2")]
    public void Two_lengths_in_series_are_solved_exactly(string load, string options)
    {
        var ran = Run("solve", Strip.Changed(Pull, load), options);
        Expect.Near(20, ran.Number("probes.tip.sxx"), 1e-9);
        Expect.Near(30, ran.Number("probes.inner.sxx"), 1e-9);
        Expect.Near((2 * 30 / 1000.0) + (2 * 20 / 2000.0), ran.Number("probes.tip.ux"), 1e-9);
        Expect.Near(-0.3 * 20 / 2000, ran.Number("probes.tip.uy"), 1e-9);
        Expect.Near(-60, ran.Number("reactions.0.x"), 1e-9);
        Expect.Near(60 * 0.08 / 2, ran.Number("strain_energy"), 1e-9);
        Assert.InRange(Math.Abs(ran.Number("probes.tip.syy")) + Math.Abs(ran.Number("probes.tip.sxy")), 0, 1e-8);
    }

    [Fact]
    public void A_probe_on_an_interface_reads_one_side_and_never_the_mean()
    {
        string onJoint = Strip.Changed("[1, 0.5]", "[2, 0.5]");
        var first = Run("solve", onJoint);
        var chosen = Run("solve", onJoint + "\ngroup = \"stiff\"");
        Expect.Near(30, first.Number("probes.inner.sxx"), 1e-9);
        Expect.Near(20, chosen.Number("probes.inner.sxx"), 1e-9);
        Assert.Contains("between two materials", first.Error);
        Assert.Empty(chosen.Error);
    }

    [Fact]
    public void An_orthotropic_region_has_its_own_modulus_across_and_in_shear()
    {
        var square = Grid.Of([0, 1], [0, 1], _ => "sheet");
        Group Face(string name, int side) => new(name) { Sides = [new(0, side)] };
        string mesh = scratch.Save(
            square with
            {
                Groups = [.. square.Groups, Face("foot", 0), Face("east", 1), Face("top", 2), Face("west", 3)],
            }
        );
        var ran = Run(
            "solve",
            """
            regions = [{ group = "sheet", modulus = 900, transverse_modulus = 100, shear_modulus = 20, poisson = 0 }]
            restraints = [{ group = "foot", x = 0, y = 0 }]
            tractions = [{ group = "top", x = 1, y = 3 }, { group = "east", y = 1 }, { group = "west", y = -1 }]
            probes = [{ name = "top", at = [0.5, 1] }]
            """,
            "",
            "--mesh",
            mesh
        );
        Expect.Near(1 / 20.0, ran.Number("probes.top.ux"), 1e-9);
        Expect.Near(3 / 100.0, ran.Number("probes.top.uy"), 1e-9);
    }

    [Fact]
    public void The_elliptic_membrane_meets_its_target()
    {
        var ran = Ran.Frpfem("solve", Repo.Example("general/le1"), "--out", scratch.Folder, "--json");
        Expect.Near(92.7, ran.Number("probes.D.syy"), 0.002);
        Expect.Near(-10 * 100 * 3250, ran.Number("reactions.1.y"), 1e-9);
        Assert.StartsWith(
            "probe,x (mm),y (mm),ux (mm),uy (mm),sxx (MPa),syy (MPa),sxy (MPa)\nD,2000,0,",
            File.ReadAllText(scratch["probes.csv"])
        );
    }

    [Fact]
    public void The_elliptic_membrane_converges_at_the_order_of_its_elements()
    {
        var ran = Ran.Frpfem(
            "converge",
            Repo.Example("general/le1"),
            "--levels",
            "3",
            "--tolerance",
            "0.001",
            "--json",
            "--quiet"
        );
        Assert.Equal(0, ran.Code);
        Assert.InRange((double)ran.At("quantities")!["D.syy"]!["order"]!, 3.6, 4.4);
    }

    // Lamé: with p = 3 inside radii 1 and 2, the hoop stress at the bore is 5 and u = (σθ − ν·σr)·r/E.
    [SkippableFact]
    public void A_study_of_a_ring_under_pressure_on_mixed_curved_cells_finds_Lame_s_values()
    {
        var ran = Run(
            "converge",
            """
            regions = [{ group = "ring", modulus = 100, poisson = 0.25 }]
            restraints = [{ group = 40, y = 0 }, { group = "top", x = 0 }]
            tractions = [{ group = "bore", normal = -3 }]
            probes = [{ name = "A", at = [1, 0] }, { name = "B", at = [-0.6, 0.8] }]
            """,
            "--levels 3 --order 2",
            "--mesh",
            scratch.Gmsh(Samples.HalfRing, "-order 4")
        );
        var quantities = ran.At("quantities")!;
        Expect.Near(5, (double?)quantities["A.syy"]!["extrapolated"], 2e-4);
        Assert.InRange((double)quantities["A.syy"]!["order"]!, 1.8, 2.2);
        double error = Math.Abs((double)quantities["A.syy"]!["value"]! - 5);
        Assert.InRange(error, 0, (double)quantities["A.syy"]!["uncertainty"]!);
        Assert.InRange((double)quantities["strain_energy"]!["order"]!, 3.6, 4.4);
        Expect.Near(0.8 * (5 + (0.25 * 3)) / 100, ran.Number("meshes.2.probes.B.uy"), 1e-5);
    }

    [Fact]
    public void A_study_calls_an_exact_answer_converged_and_a_singular_one_divergent()
    {
        Assert.Equal(0, Run("converge", Strip, "--tolerance 1e-6").Code);
        var clamped = Run(
            "converge",
            Strip.Changed("x = 0", "x = 0\ny = 0").Changed("[1, 0.5]", "[0, 0]").Changed("0.1", "0.45"),
            "--order 2 --levels 5 --tolerance 0.01"
        );
        Assert.Equal("divergent", (string?)clamped.At("quantities")!["inner.sxx"]!["verdict"]);
        Assert.Equal(1, clamped.Code);
    }

    [Theory]
    [InlineData("\"origin\"\ny = 0", "\"origin\"\nx = 0", "free to slide along y.")]
    [InlineData("\"left\"\nx = 0", "\"right\"\ny = 0", "free to slide along x.")]
    [InlineData("\"left\"\nx = 0", "\"origin\"\nx = 0", "free to rotate about (0, 0).")]
    [InlineData("\"left\"\nx = 0", "\"left\"\ny = 0", "free to slide along x and to rotate.")]
    [InlineData(
        "\"origin\"\ny = 0",
        "\"origin\"\ny = 0\nx = 1",
        "problem.toml:22: restraints.2.x: moves the node at (0, 0) by 1 mm"
    )]
    [InlineData(
        "\"left\"",
        "\"lfet\"",
        "no group \"lfet\". Did you mean \"left\"? The mesh's groups are \"soft part\" (surface 1)"
    )]
    [InlineData("group = 2", "group = \"void\"", "the group \"void\" is empty")]
    [InlineData("group = 2", "group = \"all\"", "cell 11 at (1, 0.5) has two materials")]
    [InlineData("group = 2", "group = \"right\"", "\"right\" is a curve group, but a surface group is needed")]
    [InlineData(
        "[[regions]]\ngroup = 2\nmodulus = \"2 GPa\"\npoisson = 0.3\nthickness = 3",
        "",
        "there is no material for cell"
    )]
    [InlineData("\"left\"", "1", "could mean \"left\" (curve 1) or \"origin\" (point 1)")]
    [InlineData("\"right\"", "\"joint\"", "no direction is outward")]
    [InlineData("normal = 20", "normal = 20\ny = 1", "either normal, or x and y")]
    [InlineData("thickness = 3", "", "regions.2.thickness: missing")]
    [InlineData(
        "[4, 1]",
        "[4.2, 1]",
        "the probe \"tip\" at (4.2, 1) is outside the mesh. The nearest node is at (4, 1)."
    )]
    [InlineData("\"inner\"", "\"tip\"", "already the name of probes.1")]
    [InlineData("strip.msh", "other.msh", "other.msh: no such file")]
    public void A_mistake_is_named_before_solving(string from, string to, string phrase) =>
        Expect.Refused(Run("solve", Strip.Changed(from, to)), phrase);

    [Fact]
    public void Options_for_a_beam_and_meshes_beyond_the_limit_are_refused()
    {
        Expect.Refused(Run("solve", Strip, "--end left"), "--end: this option is for a beam");
        Expect.Refused(Run("converge", Strip, "--uniform"), "--uniform: this option is for a beam");
        Expect.Refused(Run("compare", Strip), "this command needs a beam");
        Expect.Refused(Run("solve", Strip, "--level 12"), "unknowns");
    }

    [Fact]
    public void Results_never_overwrite_the_mesh()
    {
        string mesh = scratch.Write("model.msh", Samples.Strip22);
        Expect.Refused(Run("solve", Strip, "", "--mesh", mesh, "--out", scratch.Folder), "would overwrite");
        Assert.Equal(Samples.Strip22, File.ReadAllText(mesh));
    }

    [Fact]
    public void A_damaged_problem_gives_numbers_or_a_message()
    {
        string[] values =
        [
            "0",
            "-1",
            "1e12",
            "1e-9",
            "nan",
            "\"\"",
            "\"all\"",
            "\"joint\"",
            "[]",
            "[1e9, 2]",
            "true",
            "{}",
        ];
        var random = new Random(4);
        for (int trial = 0; trial < 300; trial++)
        {
            string[] lines = Strip.Split('\n');
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int line = random.Next(lines.Length);
                bool isDropped = random.Next(3) == 0 || !lines[line].Contains('=');
                lines[line] = isDropped ? "" : $"{lines[line].Split('=')[0]}= {values[random.Next(values.Length)]}";
            }

            string problem = string.Join('\n', lines);
            var ran = Run("solve", problem);
            bool gaveNumbers = ran.Code == 0 && !ran.Out.Contains("null");
            bool gaveMessage = ran.Code == 2 && ran.Error.Contains("error: ") && !ran.Error.Contains(" NaN");
            Assert.True(gaveNumbers || gaveMessage, problem + ran.Error);
        }
    }

    private Ran Run(string command, string problem, string options = "", params string[] more)
    {
        scratch.Write("strip.msh", Samples.Strip22);
        return Ran.Frpfem([
            command,
            scratch.Write("problem.toml", problem),
            "--json",
            "--quiet",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            .. more,
        ]);
    }
}

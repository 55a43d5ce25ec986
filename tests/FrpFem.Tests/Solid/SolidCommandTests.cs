using FrpFem.Formats.Fields;
using FrpFem.Formats.Output;
using FrpFem.Reports;
using FrpFem.Solid;
using FrpFem.Tests.Meshes;

namespace FrpFem.Tests.Solid;

/// <summary>--solid, and the files that it writes.</summary>
public sealed class SolidCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public void Compare_sets_the_solid_beside_plane_stress_and_writes_its_figures_and_field()
    {
        Programs.RequireFont();
        string example = Repo.Example("narrow-strip");
        var ran = Ran.Frpfem("compare", example, "--solid", "--tolerance", "0.1", "--out", scratch.Folder);
        Assert.True(ran.Code == 0, ran.Error);
        string words = string.Join(
            ' ',
            ran.Out.Split((char[])[' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.Contains("at the plate's side", words);
        Assert.Contains("solid, mean across", words);
        Assert.DoesNotContain("--solid accounts for", words);
        Assert.Contains("Solving the solid at order", ran.Error);
        string[] files = ["solid-shear.svg", "solid-peel.png", "solid-width.svg", "solid.inp"];
        Assert.All(files, name => Assert.True(File.Exists(scratch[name]), name));

        // The volume of a quarter of the beam, and the independent solver's shear at the plate's side.
        var results = new Ran(0, File.ReadAllText(scratch["results.json"]), "");
        Expect.Near(3.526, results.Number("solid.peak_shear.largest.value"), 0.02);
        Expect.Near(25, results.Number("solid.largest_shear_at.z"), 0.002);
        var field = Samples.ReadWithPython("Solid/read_solid.py", scratch["solid.vtu"]);
        Expect.Near((1500 * 300 * 100) + (1200 * 3.2 * 25), (double?)field["volume"], 1e-9);
        Expect.Near(3.526, (double?)field["shear_near_mid_plane"], 0.1);
    }

    [Theory]
    [InlineData("solve", "cfrp-taper", "", "cannot model a tapered plate")]
    [InlineData("compare", "cracked-beam", "", "cannot model cracks")]
    [InlineData("solve", "general/le1", "", "--solid: this option is for a beam")]
    [InlineData("solve", "cfrp-udl", "--tolerance=1e-5", "from 0.002 to 0.5")]
    [InlineData("solve", "cfrp-udl", "--set=adhesive.poisson=0.4999999999", "oisson")]
    public void What_the_solid_cannot_take_is_refused(string command, string example, string option, string phrase)
    {
        string[] args = [command, Repo.Example(example), "--solid", "--json", option];
        Expect.Refused(Ran.Frpfem([.. args.Where(arg => arg != "")]), phrase);
    }

    [Fact]
    public void A_comparison_of_a_heated_beam_points_to_the_solid()
    {
        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-warm"), "--out", scratch.Folder);
        Assert.Matches(@"heat\s+also\s+acts\s+across\s+the\s+width,\s+which\s+--solid", ran.Out);
    }

    [Fact]
    public void An_imported_mesh_is_refused()
    {
        string mesh = Samples.Shipped("tapered-plate");
        Expect.Refused(
            Ran.Frpfem("solve", Repo.Example("cfrp-udl"), "--solid", "--mesh", mesh, "--json"),
            "own bricks"
        );
    }

    [Fact]
    public void A_solid_of_another_beam_is_not_written_beside_a_comparison()
    {
        var solid = SolidResult.Solve(Repo.Beam("cfrp-udl"), new() { Tolerance = 0.2 });
        var comparison = Comparison.Run(Repo.Beam("narrow-strip"), Comparison.BuiltInModels);
        Assert.Throws<ArgumentException>(() => ResultFiles.Write(comparison, solid, scratch.Folder));
    }

    // On the same coarse bricks the two programs solve the same equations, but for the bars' springs.
    [SkippableFact]
    public void CalculiX_repeats_the_deck_of_a_beam_with_every_kind_of_load()
    {
        var beam = Repo.Beam("tee-bearing");
        beam = beam with
        {
            Concrete = beam.Concrete with { Expansion = 1e-5 },
            Adhesive = beam.Adhesive with { Expansion = 5e-5 },
            Plate = beam.Plate with
            {
                TransverseModulus = 9e3,
                ShearModulus = 4e3,
                Expansion = 0,
                TransverseExpansion = 3e-5,
            },
            Loads = [.. beam.Loads, new TemperatureLoad(30), new PrestressLoad(50e3), new EndMoments(-2e7, 1e7)],
        };
        var section = new CutoffSection(beam);
        var coarse = new Spacing(Growth: new(5, 8, 8), FirstSize: new(2, 2, 8));
        ResultsFolder.Write(scratch.Folder, [new SolidDeck(section, coarse).File("solid.inp", "test")]);
        var model = new QuadraticBricks(section, coarse).Model;
        var ours = BrickSolution.Solve(model, BrickSolution.Plan(model, default), null, CancellationToken.None);

        var theirs = Calculix.Run(scratch.Folder, "DISP", "solid");
        double largest = theirs.Max(node => node.Values.Max(Math.Abs));
        var places = new QuadraticBricks(section, coarse).Places;
        foreach (var (place, node) in places.Zip(theirs))
        {
            int[] regions = [SolidGrid.Host, SolidGrid.Adhesive, SolidGrid.Plate];
            var (brick, local) = regions.SelectMany(region => model.Grid.Find(place, region)).First();
            var moved = ours.Displacement(brick, local);
            Assert.Equal(node.Values[0], moved.X, 0.002 * largest);
            Assert.Equal(node.Values[1], moved.Y, 0.002 * largest);
            Assert.Equal(node.Values[2], moved.Z, 0.0002 * largest);
        }
    }
}

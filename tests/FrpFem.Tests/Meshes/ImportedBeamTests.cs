using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Formats;
using FrpFem.PlateEnd;

namespace FrpFem.Tests.Meshes;

public sealed class ImportedBeamTests : IDisposable
{
    private static readonly string Cfrp = Repo.Example("cfrp-udl");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("left")]
    [InlineData("right")]
    public void The_square_ended_mesh_agrees_with_the_reference_at_either_end(string end)
    {
        var ran = Ran.Frpfem("solve", Cfrp, "--mesh", Samples.Shipped("square-end"), "--end", end, "--json");
        AssertMatchesReference("cfrp-udl", ran);
        Assert.InRange(ran.Number("fe.corner_exponent"), 0.29, 0.31);
    }

    // One slender cell through each layer, and no grading at all.
    [Theory]
    [InlineData("cfrp-udl", true)]
    [InlineData("gfrp-four-point", true)]
    [InlineData("tee-bearing", false)]
    public void A_crude_mesh_at_any_origin_still_has_a_true_error_bar(string example, bool half)
    {
        var ran = SolveOn(Crude(Repo.Beam(example), half), example);

        AssertMatchesReference(example, ran);
        var exact = FeResult.Solve(Repo.Beam(example), new() { Tolerance = 2e-5 });
        AssertCovers(ran, "peak_shear", exact.PeakShear.Value);
        AssertCovers(ran, "peak_peel", exact.PeakPeel.Value);
        AssertCovers(ran, "concrete_stress", exact.ConcreteStress.Value);
    }

    [Theory]
    [InlineData("tapered-plate")]
    [InlineData("adhesive-fillet")]
    public void A_taper_and_a_fillet_relieve_the_shear_and_keep_the_plate_in_equilibrium(string shape)
    {
        var fe = FeResult.Solve(Repo.Beam("cfrp-udl"), new() { Mesh = MeshFile.Load(Samples.Shipped(shape)) });

        Assert.True(fe.Converged);
        Assert.InRange(fe.PeakShear.Value, 0, 0.95 * Reference("cfrp-udl", "peak_shear"));

        // The shear on the mid-plane, from the free face to x, is the axial force in all that lies below it.
        var field = fe.Field;
        double x = 60;
        double shear = -field.Solution.Integrate(field.At(-10, -1), field.At(x, -1), Layer.Adhesive).Integral.Xy;
        double inAdhesive = field.Solution.Integrate(field.At(x, -2), field.At(x, -1), Layer.Adhesive).Integral.Xx;
        double inPlate = 4 * field.PlateStress(x);
        Expect.Near(inPlate + inAdhesive, shear, 1e-3);
    }

    [Fact]
    public void A_fillet_has_its_own_peaks_and_no_singular_corner_at_the_cut_off()
    {
        var ran = Ran.Frpfem("converge", Cfrp, "--mesh", Samples.Shipped("adhesive-fillet"), "--levels", "3", "--json");
        Assert.Null(ran.At("fe.corner_exponent"));
        Assert.NotEqual("singular", ran.Text("quantities.corner_peel.verdict"));

        // The mid-plane meets the free 45° face 5 mm before the tip. The stress there runs along the face, so peel
        // equals shear.
        var section = new CutoffSection(Repo.Beam("cfrp-udl"));
        var meshes = new ImportedBeam(section, MeshFile.Load(Samples.Shipped("adhesive-fillet")));
        var field = PlateEndField.Solve(section, new(6, 1, 4), meshes);
        Expect.Near(-5, ran.Number("fe.fillet.peak_peel_at"), 1e-4);
        Expect.Near(field.Shear(-5), ran.Number("fe.fillet.peak_peel.value"), 1e-3);
    }

    [Theory]
    [InlineData("cfrp-warm", true)]
    [InlineData("prestressed-strip", true)]
    [InlineData("steel-i-beam", true)]
    [InlineData("timber-end-moments", false)]
    public void A_crude_mesh_takes_the_wider_model_too(string example, bool half)
    {
        var mesh = MeshFile.Load(scratch.Save(Crude(Repo.Beam(example), half)));
        var options = new AnalysisOptions
        {
            Mesh = mesh,
            End = BeamEnd.Left,
            SolveOtherEnd = false,
        };

        var fe = FeResult.Solve(Repo.Beam(example), options);

        Expect.Near(Reference(example, "peak_shear"), fe.PeakShear.Value, 0.002);
        Expect.Near(Reference(example, "peak_peel"), fe.PeakPeel.Value, 0.002);
    }

    [Fact]
    public void Cracks_are_refused_on_a_mesh_of_your_own()
    {
        string mesh = Samples.Shipped("square-end");

        var ran = Ran.Frpfem("solve", Cfrp, "--mesh", mesh, "--set", "debond.length=5", "--json");

        Expect.Refused(ran, "need the built-in mesh");
    }

    [Fact]
    public void Compare_nests_its_three_meshes_in_the_one_given()
    {
        string mesh = Samples.Shipped("square-end");
        double nodes = Ran.Frpfem("mesh", mesh, "--json").Number("nodes");

        var ran = Ran.Frpfem("compare", Cfrp, "--mesh", mesh, "--json");

        Assert.Equal(2 * nodes, ran.Number("meshes.0.dofs"));
        Expect.Near(Reference("cfrp-udl", "peak_shear"), ran.Number("meshes.2.peak_shear"), 0.01);
        double growth = ran.Number("meshes.2.corner_peel") / ran.Number("meshes.1.corner_peel");
        Expect.Near(Math.Pow(2, ran.Number("fe.corner_exponent")), growth, 0.1);
    }

    [SkippableTheory]
    [InlineData("square-end", 0)]
    [InlineData("tapered-plate", -0.5 * 40 * 3)]
    [InlineData("adhesive-fillet", 0.5 * 6 * 6)]
    public void Each_script_and_its_mesh_have_the_shape_described(string name, double extraArea)
    {
        double area = (1500 * 300) + (1200 * 6) + extraArea;
        string remade = scratch.Gmsh(File.ReadAllText(Repo.File($"meshes/{name}.geo")));

        Expect.Near(area, Ran.Frpfem("mesh", Samples.Shipped(name), "--json").Number("area"), 1e-10);
        Expect.Near(area, Ran.Frpfem("mesh", remade, "--json").Number("area"), 1e-10);
    }

    [Theory]
    [InlineData(
        "beam.span=4100",
        "the span is 4000 mm in the mesh (less 150 mm of overhang at each end), but beam.span is 4100 mm"
    )]
    [InlineData("beam.depth=520", "the concrete's depth is 500 mm in the mesh")]
    [InlineData("adhesive.thickness=3", "the adhesive's thickness is 2 mm in the mesh")]
    [InlineData("plate.thickness=2", "the plate's full thickness is 1.4 mm")]
    [InlineData("plate.cutoff=250", "the plate's tip is 200 mm in the mesh")]
    [InlineData("beam.flange_depth=100", "cells cross the underside of the flange")]
    [InlineData("bars.1.depth=440", "the group \"Bars1\" lies 450 mm below the top face")]
    public void A_mesh_of_another_beam_is_refused(string change, string phrase)
    {
        var mesh = Crude(Repo.Beam("tee-bearing"), half: false);

        Expect.Refused(SolveOn(mesh, "tee-bearing", "--set", change), phrase);
    }

    [Fact]
    public void Other_mistakes_in_a_beam_s_mesh_are_named()
    {
        var mesh = Crude(Repo.Beam("tee-bearing"), half: false);
        var halfMesh = Crude(Repo.Beam("tee-bearing"), half: true);
        Ran Solve(Mesh changed) => SolveOn(changed, "tee-bearing");
        Mesh Scaled(double factor) => mesh with { Nodes = Array.ConvertAll(mesh.Nodes, node => factor * node) };

        Expect.Refused(Solve(Renamed(mesh, "ADHESIVE", "glue")), "needs a surface group \"adhesive\"", "\"glue\"");
        Expect.Refused(Solve(Renamed(mesh, "flange", "slab")), "there is no material for", "\"slab\"");
        Expect.Refused(Solve(Renamed(mesh, "Bars1", "steel")), "need a group \"bars.1\"");
        Expect.Refused(Solve(halfMesh), "half a beam, but the case's loads are not symmetric");
        Expect.Refused(Solve(Scaled(0.001)), "Mesh.ScalingFactor = 1000");
        Expect.Refused(Solve(Scaled(-1)), "the plate must lie below the concrete");
    }

    [Fact]
    public void Bisection_keeps_the_mesh_whole_and_its_groups_true()
    {
        var given = Samples.Read(Samples.Strip22);
        var focus = new Point(2, 1);
        bool IsFar(Point corner) => (corner - focus).Length > 0.01;

        var refined = Bisection.Refine(given.Mesh, corners => corners.Contains(focus) && corners.Any(IsFar));
        var mesh = Remesh.Of(refined, 1, element => element.WithOrder(1));
        double Length(IEnumerable<Side> sides) => sides.Select(mesh.Ends).Sum(ends => (ends.End - ends.Start).Length);

        Assert.InRange(mesh.Nodes.Where(node => node != focus).Min(node => (node - focus).Length), 0, 0.01);
        Expect.Near(10, Length(mesh.Boundary()), 1e-12); // A hanging node would add to the boundary.
        Expect.Near(1, Length(mesh.Group("joint")!.Sides), 1e-12);
        Expect.Near(2, mesh.Group("stiff")!.Cells.Sum(cell => mesh.Map(cell).Area), 1e-12);
    }

    [Theory]
    [InlineData("square-end", "(300, -2) (300, 0)")]
    [InlineData("adhesive-fillet", "(294, 0) (300, -2) (300, -6)")]
    public void The_singular_corners_are_found_from_the_shape(string name, string expected)
    {
        var mesh = MeshFile.Load(Samples.Shipped(name)).Mesh;
        int[] regions = BeamModel.Of(new(Repo.Beam("cfrp-udl")), mesh).CellRegions;
        var corners = SingularCorners.Of(mesh, regions).Select(node => mesh.Nodes[node]).Where(at => at.X < 1500);
        Assert.Equal(expected, string.Join(' ', corners.Select(at => at.ToString()).Order(StringComparer.Ordinal)));
    }

    private static double Reference(string example, string key) => (double)Repo.Reference(example)["fe"]![key]!;

    private static void AssertMatchesReference(string example, Ran ran)
    {
        Assert.True(ran.Code == 0, ran.Error);
        foreach (string key in (string[])["peak_shear", "peak_peel", "concrete_stress"])
        {
            Expect.Near(Reference(example, key), ran.Number($"fe.{key}.value"), 0.002);
        }
    }

    private static void AssertCovers(Ran ran, string key, double exact) =>
        Assert.InRange(Math.Abs(ran.Number($"fe.{key}.value") - exact), 0, ran.Number($"fe.{key}.uncertainty"));

    private static Mesh Renamed(Mesh mesh, string from, string to)
    {
        var groups = mesh.Groups.Select(group => group.Name == from ? group with { Name = to } : group);
        return mesh with { Groups = [.. groups] };
    }

    private Ran SolveOn(Mesh mesh, string example, params string[] more) =>
        Ran.Frpfem(["solve", Repo.Example(example), "--mesh", scratch.Save(mesh), "--json", .. more]);

    // If a half, it is the right one.
    private static Mesh Crude(Beam beam, bool half)
    {
        double start = beam.Plate.Cutoff;
        double end = beam.Span - beam.RightCutoff;
        double ta = beam.Adhesive.Thickness;
        List<double> xs = half
            ? [.. Grid.Lines(beam.Span / 2, end, 4)]
            : [-beam.Overhang, .. Grid.Lines(start, end, 8)];
        xs.Add(beam.Span + beam.Overhang);
        SortedSet<double> ys =
        [
            -ta - beam.Plate.Thickness,
            -ta,
            0,
            beam.Outline.WebBottom,
            beam.Outline.WebHeight,
            beam.Depth,
        ];
        ys.UnionWith(beam.Bars.Select(bar => beam.Depth - bar.Depth));

        string? GroupAt(Point at)
        {
            if (at.Y > beam.Outline.WebHeight)
            {
                return "flange";
            }

            if (at.Y > 0)
            {
                return beam.IsConcrete ? "Concrete" : "Host";
            }

            string layer = at.Y > -ta ? "ADHESIVE" : "plate";
            return at.X > start && at.X < end ? layer : null;
        }

        var mesh = Grid.Of(xs, [.. ys], GroupAt);
        List<Side> bottoms = [.. Enumerable.Range(0, mesh.Cells.Length).Select(cell => new Side(cell, 0))];
        List<Group> groups = [.. mesh.Groups];
        for (int index = 0; index < beam.Bars.Count; index++)
        {
            double height = beam.Depth - beam.Bars[index].Depth;
            var sides = bottoms.Where(side => mesh.Ends(side).Start.Y == height);
            groups.Add(new(Invariant($"Bars{index + 1}")) { Sides = [.. sides] });
        }

        return mesh with
        {
            Nodes = Array.ConvertAll(mesh.Nodes, node => node + new Point(-1234.567, 89.01)),
            Groups = groups,
        };
    }
}

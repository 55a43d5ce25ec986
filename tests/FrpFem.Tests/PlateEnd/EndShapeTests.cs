using FrpFem.Formats;
using FrpFem.PlateEnd;

namespace FrpFem.Tests.PlateEnd;

public class EndShapeTests
{
    [Theory]
    [InlineData("cfrp-taper", "tapered-plate")]
    [InlineData("cfrp-fillet", "adhesive-fillet")]
    public void The_keys_give_what_the_Gmsh_mesh_of_that_shape_gives(string example, string mesh)
    {
        var imported = MeshFile.Load(Repo.File($"meshes/{mesh}.msh"));
        var drawn = FeResult.Solve(Repo.Beam("cfrp-udl"), new() { Mesh = imported });

        var built = FeResult.Solve(Repo.Beam(example));

        Expect.Near(drawn.PeakShear.Value, built.PeakShear.Value, 0.002);
        Expect.Near(drawn.PeakPeel.Value, built.PeakPeel.Value, 0.002);
        Expect.Near(drawn.ConcreteStress.Value, built.ConcreteStress.Value, 0.002);
        Assert.Equal(drawn.Field.IsSquare, built.Field.IsSquare);
    }

    [Theory]
    [InlineData(0, 40, 1)]
    [InlineData(0, 1125, 0)]
    [InlineData(20, 0, 4)]
    [InlineData(0.5, 0, 4)]
    [InlineData(9, 40, 0)]
    [InlineData(1, 2, 0)]
    [InlineData(2, 25, 1.5)]
    public void Both_ends_have_the_shape_asked_for(double fillet, double taper, double tip)
    {
        var beam = Shaped(fillet, taper, tip);
        var section = new CutoffSection(beam with { Plate = beam.Plate with { RightCutoff = 450 } }, BeamEnd.Right);

        var mesh = new BeamGrid(section).Base(new(1, 1, 2));

        double AreaOf(int layer) => BeamModel.CellsOf(mesh, layer).Sum(cell => mesh.Map(cell).Area);
        Expect.Near((2250 * 4) - (taper * (4 - tip)), AreaOf(Layer.Plate), 1e-9);
        Expect.Near((2250 * 2) + (fillet * (2 + tip)), AreaOf(Layer.Adhesive), 1e-9);

        // Cells that failed to join would add to the boundary.
        double outline = mesh.Boundary().Select(mesh.Ends).Sum(ends => (ends.End - ends.Start).Length);
        double eachEnd = double.Hypot(fillet, 2 + tip) - fillet + double.Hypot(taper, 4 - tip) - taper;
        Expect.Near((2 * (3000 + 300)) + (2 * eachEnd), outline, 1e-9);
    }

    [Theory]
    [InlineData(0.01, 0, 4)]
    [InlineData(0, 40, 3.99)]
    public void A_slight_fillet_or_taper_gives_the_square_ends_peaks(double fillet, double taper, double tip)
    {
        var fe = FeResult.Solve(Shaped(fillet, taper, tip));

        // The independent solver's values for the square end.
        Assert.True(fe.Converged);
        Expect.Near(2.4761, fe.PeakShear.Value, 0.002);
        Expect.Near(1.6606, fe.PeakPeel.Value, 0.002);
    }

    [Theory]
    [InlineData("cfrp-fillet", "square-end", "the fillet's length is 0 mm in the mesh")]
    [InlineData("cfrp-taper", "adhesive-fillet", "the plate's thickness at its tip is 4 mm in the mesh")]
    public void A_mesh_that_lacks_the_cases_shape_is_refused(string example, string mesh, string phrase)
    {
        var ran = Ran.Frpfem("solve", Repo.Example(example), "--mesh", Repo.File($"meshes/{mesh}.msh"), "--json");

        Expect.Refused(ran, phrase);
    }

    private static Beam Shaped(double fillet, double taper, double tip)
    {
        var beam = Repo.Beam("cfrp-udl");
        return beam with
        {
            Adhesive = beam.Adhesive with { Fillet = fillet },
            Plate = beam.Plate with { TaperLength = taper, TipThickness = tip },
        };
    }
}

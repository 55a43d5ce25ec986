namespace FrpFem.Tests.Strength;

public class PlateEndCheckTests
{
    [Fact]
    public void The_principal_stress_reaches_the_strength_at_the_load_given_for_it()
    {
        var ran = Sections.Design("design-example");
        double live = 75 + (ran.Number("plate_end.failure_load") / 6000 / 1.7);
        var atFailure = Sections.Design("design-example", Invariant($"design.live_load_after={live:R}"));
        Expect.Near(0.295 * Math.Pow(35, 2.0 / 3), atFailure.Number("plate_end.principal_stress"), 1e-9);
    }

    [Fact]
    public void Point_loads_are_checked_with_equations_2_to_4_and_can_miss()
    {
        var ran = Sections.Design("gfrp-four-point", "plate.cutoff=400");
        var beam = Repo.Beam("gfrp-four-point");
        var shortened = beam with { Plate = beam.Plate with { Cutoff = 400 } };
        var model = new Malek().Predict(new CutoffSection(shortened));
        Assert.Equal((1, "malek"), (ran.Code, ran.Text("plate_end.source")));
        Expect.Near(model.PeakPeel!.Value, ran.Number("plate_end.models.malek.peel_stress"), 1e-12);
        double reserve = ran.Number("plate_end.tensile_strength") / ran.Number("plate_end.principal_stress");
        Expect.Near(reserve, ran.Number("plate_end.load_factor"), 1e-9);
    }

    [Fact]
    public void An_earlier_load_that_cracks_the_concrete_leaves_none_to_add() =>
        Assert.Equal(0, Sections.Design("design-example", "plate.cutoff=600").Number("plate_end.load_factor"));

    [Fact]
    public void The_finite_element_stress_is_the_reference_solution_s_plus_that_of_the_earlier_load()
    {
        // The unplated section has its centroid 278.3 mm above the soffit, and a second moment of 9.356e9 mm⁴.
        double earlier = ((1.4 * 40) + (1.7 * 75)) * 100 * 5900 / 2 * (278.3 - 10) / 9.356e9;
        double added = (double)Repo.Reference("design-example")["fe"]!["concrete_stress"]!;
        var ran = Sections.Design("design-example");
        double axial = ran.Number("plate_end.fe.axial_stress");
        Expect.Near(earlier + added, axial, 2e-3);
        Assert.Equal("converged", ran.Text("plate_end.fe.principal_stress.verdict"));
        Assert.InRange(ran.Number("plate_end.fe.principal_stress.value"), axial, 1.1 * axial);
    }
}

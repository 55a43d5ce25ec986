using System.Globalization;
using System.Text.RegularExpressions;
using FrpFem.ClosedForms;
using FrpFem.Formats;
using FrpFem.Studies.Calibration;

namespace FrpFem.Tests.ClosedForms;

public partial class CalibratedTests
{
    // Neither the fit nor the figures in the docs use this seed.
    private const int Seed = 16;

    private static readonly Beam Cfrp = Repo.Beam("cfrp-udl");

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("gfrp-four-point")]
    [InlineData("tee-bearing")]
    [InlineData("steel-i-beam")]
    [InlineData("cfrp-warm")]
    public void Its_peaks_are_near_those_of_the_independent_solver(string name)
    {
        var reference = Repo.Reference(name)["fe"]!;

        var prediction = Predict(Repo.Beam(name));

        Expect.Near((double)reference["peak_shear"]!, prediction.PeakShear, 0.05);
        Expect.Near((double)reference["peak_peel"]!, prediction.PeakPeel, 0.08);
    }

    [Fact]
    public void Unseen_beams_are_in_its_range_and_within_its_stated_errors()
    {
        List<SolvedBeam> beams = [.. Beams(BeamKind.Concrete, 40).Select(beam => SolvedBeam.Of(beam, default))];
        ModelRecord Try(IPlateEndModel model) => new(model.Name, "", beams.ConvertAll(b => ModelTrial.Of(model, b)));

        var calibrated = Try(new Calibrated());
        var published = Try(new SmithTeng());

        Assert.All(beams, beam => Assert.Empty(new Calibrated().Predict(beam.Section).Warnings));
        Assert.InRange(calibrated.Shear.UsualError, 0, 0.05);
        Assert.InRange(calibrated.Shear.WorstError, 0, 0.15);
        Assert.InRange(calibrated.Peel.UsualError, 0, 0.08);
        Assert.InRange(calibrated.Peel.WorstError, 0, 0.2);
        Assert.InRange(calibrated.MedianShearL2, 0, published.MedianShearL2 / 2);
        Assert.InRange(calibrated.MedianPeelL2, 0, published.MedianPeelL2 / 2);
    }

    [Fact]
    public void Other_units_of_length_and_force_give_the_same_stresses()
    {
        const double Length = 1 / 25.4;
        const double Stress = 145.038;
        var beam = Repo.Beam("tee-bearing") with { Loads = [new UniformLoad(30), new PointLoad(9e4, 600, 80)] };
        var plate = beam.Plate;
        var converted = new Beam
        {
            Span = Length * beam.Span,
            Width = Length * beam.Width,
            Depth = Length * beam.Depth,
            Flange = new(Length * beam.Flange!.Width, Length * beam.Flange.Depth),
            Bearing = new(Length * beam.Bearing!.Width, Length * beam.Bearing.Overhang),
            Concrete = beam.Concrete with { Modulus = Stress * beam.Concrete.Modulus },
            Bars = [.. beam.Bars.Select(b => new Bar(Length * Length * b.Area, Length * b.Depth, Stress * b.Modulus))],
            Adhesive = new(Length * beam.Adhesive.Thickness, Stress * beam.Adhesive.Modulus, beam.Adhesive.Poisson),
            Plate = plate with
            {
                Thickness = Length * plate.Thickness,
                Width = Length * plate.Width,
                Cutoff = Length * plate.Cutoff,
                Modulus = Stress * plate.Modulus,
                TransverseModulus = Stress * plate.TransverseModulus,
                ShearModulus = Stress * plate.ShearModulus,
            },
            Loads =
            [
                new UniformLoad(30 * Stress * Length),
                new PointLoad(9e4 * Stress * Length * Length, 600 * Length, 80 * Length),
            ],
        };

        Expect.Near(Stress * Predict(beam).PeakShear!.Value, Predict(converted).PeakShear, 1e-9);
        Expect.Near(Stress * Predict(beam).PeakPeel!.Value, Predict(converted).PeakPeel, 1e-9);
    }

    [Fact]
    public void The_stresses_of_loads_add_up()
    {
        var beam = Repo.Beam("cfrp-warm");
        Load[] loads =
        [
            new UniformLoad(20),
            new PointLoad(4e4, 350, 50),
            new TemperatureLoad(15),
            new PrestressLoad(1e4),
        ];

        List<Prediction> parts = [.. loads.Select(load => Predict(beam with { Loads = [load] }))];
        var whole = Predict(beam with { Loads = loads });
        var forces = Predict(beam with { Loads = loads[..2] });

        Expect.Near(parts[0].PeakShear!.Value + parts[1].PeakShear!.Value, forces.PeakShear, 1e-9);
        Expect.Near(parts[0].PeakPeel!.Value + parts[1].PeakPeel!.Value, forces.PeakPeel, 1e-9);
        foreach (double x in new[] { 0.3, 2, 15, 90 })
        {
            Expect.Near(parts.Sum(part => part.Shear!(x)), whole.Shear!(x), 1e-9);
            Expect.Near(parts.Sum(part => part.Peel!(x)), whole.Peel!(x), 1e-9);
        }
    }

    [Fact]
    public void The_shear_is_zero_at_the_free_end_and_that_of_a_composite_beam_far_from_it()
    {
        var section = new CutoffSection(Cfrp);
        double firstMomentPerWidth = 100.0 / 30 * 4 * section.PlateOffset;

        var shear = Predict(Cfrp).Shear!;

        // Beam theory's section leaves out the adhesive, which has 1% of the plate's stiffness.
        Assert.Equal(0, shear(0), 1e-12);
        Expect.Near(section.ShearAt(600) * firstMomentPerWidth / section.TransformedInertia, shear(600), 0.015);
    }

    [Fact]
    public void The_formula_file_gives_the_same_numbers_on_every_kind_of_beam()
    {
        var formulas = FormulaModel.Load(Repo.Example("models/calibrated"));
        foreach (var beam in Enum.GetValues<BeamKind>().SelectMany(kind => Beams(kind, 12)))
        {
            var builtIn = Predict(beam);

            var typed = ModelResult.Of(formulas, new(beam, BeamEnd.Left))!;

            Expect.Near(builtIn.PeakShear!.Value, typed.PeakShear, 1e-9);
            Expect.Near(builtIn.PeakPeel!.Value, typed.PeakPeel, 1e-9);
            Expect.Near(builtIn.Shear!(17), typed.Prediction.Shear!(17), 1e-9);
            Expect.Near(builtIn.Peel!(0.1), typed.Prediction.Peel!(0.1), 1e-9);
        }
    }

    [Fact]
    public void The_manual_lists_the_shipped_constants_and_works_its_example_rightly()
    {
        string page = File.ReadAllText(Repo.File("docs/calibrated.md"));
        var prediction = Predict(Cfrp);

        var listed = ListedConstant().Matches(page).Select(match => match.Groups[1].Value);

        Assert.Equal(
            FittedConstants.Shipped.Values,
            listed.Select(text => double.Parse(text, CultureInfo.InvariantCulture))
        );
        Assert.InRange(FittedConstants.Shipped.Values.Count, 1, 30);
        Assert.Contains(Invariant($"**{prediction.PeakShear:F2} MPa**"), page);
        Assert.Contains(Invariant($"**{prediction.PeakPeel:F2} MPa**"), page);
    }

    [Fact]
    public void Outside_its_range_it_answers_and_names_each_limit_passed()
    {
        var beam = Cfrp with { Plate = Cfrp.Plate with { Thickness = 0.2, Cutoff = 60 } };

        var prediction = Predict(beam);

        Assert.True(prediction.PeakShear > 0);
        Assert.Equal(
            "outside its range: the plate's thickness is 0.2 mm, below 0.3; "
                + "the cut-off is 0.2 of the depth, below 0.25.",
            Assert.Single(prediction.Warnings)
        );
        Assert.Empty(prediction.Notes);
    }

    [Theory]
    [InlineData("steel-i-beam", "the host's modulus is 210 GPa, above 45")]
    [InlineData("timber-end-moments", "the host is orthotropic")]
    [InlineData("cfrp-warm", "the temperature changes")]
    [InlineData("prestressed-strip", "the plate is prestressed")]
    public void A_limit_that_is_passed_is_told_beside_the_model_and_is_no_warning_of_the_run(string name, string limit)
    {
        var ran = Ran.Frpfem("compare", Repo.Example(name), "--json");

        Assert.Equal(0, ran.Code);
        Assert.Contains(limit, ran.Text("models.calibrated.warnings.0"));
        Assert.Contains(limit, ran.At("models.calibrated.notes")!.AsArray()[^1]!.GetValue<string>());
        Assert.DoesNotContain("calibrated", ran.Error);
    }

    [Fact]
    public void The_fit_recovers_constants_from_stresses_that_were_made_with_them()
    {
        var truth = new FittedConstants([
            .. FittedConstants.Shipped.Values.Select((c, i) => c * (i % 2 == 0 ? 1.1 : 0.9)),
        ]);
        List<SolvedBeam> Made(BeamKind kind, int count) => Beams(kind, count).ConvertAll(beam => MadeWith(truth, beam));

        var fitted = ConstantFit.To(
            Made(BeamKind.Concrete, 120),
            Made(BeamKind.Crowded, 20),
            Made(BeamKind.Timber, 20),
            Made(BeamKind.Temperature, 10)
        );

        // The peaks' 22 constants come back one by one. Those of the distributions trade off against one another.
        foreach (var (expected, found) in truth.Values.Zip(fitted.Values).Take(22))
        {
            Expect.Near(expected, found, 0.02);
        }

        foreach (var beam in Made(BeamKind.Temperature, 20))
        {
            var end = new CalibratedEnd(beam.Section, fitted);
            Assert.InRange(beam.ShearError(end.Shear)!.Value, 0, 0.01);
            Assert.InRange(beam.PeelError(end.Peel)!.Value, 0, 0.01);
        }
    }

    [Theory]
    [InlineData("--seed", "1", "fitted to")]
    [InlineData("--random", "5", "Give either")]
    public void The_fit_refuses_to_be_judged_on_its_own_beams_or_mixed_with_other_work(
        string option,
        string value,
        string message
    ) => Expect.Refused(Ran.Frpfem("validate", "--fit", option, value), message);

    private static List<Beam> Beams(BeamKind kind, int count) => new CalibrationBeams(Seed, kind).Take(count);

    private static Prediction Predict(Beam beam) => new Calibrated().Predict(new(beam, BeamEnd.Left));

    private static SolvedBeam MadeWith(FittedConstants constants, Beam beam)
    {
        var section = new CutoffSection(beam, BeamEnd.Left);
        var end = new CalibratedEnd(section, constants);
        double[] x = [.. Enumerable.Range(0, 25).Select(i => beam.Adhesive.Thickness * i * i / 60)];
        double[] shear = Array.ConvertAll(x, end.Shear);
        double[] peel = Array.ConvertAll(x, end.Peel);
        return new(section, end.ShearAmplitude, end.PeelAmplitude, 0, x, shear, peel);
    }

    [GeneratedRegex(@"\bc\d+ = (\d+(\.\d+)?)")]
    private static partial Regex ListedConstant();
}

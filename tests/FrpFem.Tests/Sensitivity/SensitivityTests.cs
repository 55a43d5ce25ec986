using FrpFem.Formats;
using FrpFem.Reports.Sensitivity;
using FrpFem.Studies;
using FrpFem.Studies.Sensitivity;

namespace FrpFem.Tests.Sensitivity;

public sealed class SensitivityTests
{
    private static readonly string Cfrp = Repo.Example("cfrp-udl");

    private static readonly Lazy<SensitivityStudy> Study = new(() =>
        SensitivityStudy.Run(
            CaseFile.Load(Cfrp),
            new()
            {
                Scatter = new Dictionary<string, double> { ["adhesive.modulus"] = 0.2, ["loads.1.intensity"] = 0.1 },
                Models = [new PowerLaw()],
            }
        )
    );

    // The plate is as wide as the beam, so both widths are differenced from one side.
    [Theory]
    [InlineData(1, "loads.1.intensity")]
    [InlineData(0, "concrete.modulus", "adhesive.modulus", "plate.modulus")]
    [InlineData(-1, "beam.width", "plate.width")]
    [InlineData(0, "beam.span", "beam.depth", "adhesive.thickness", "plate.thickness", "plate.cutoff")]
    public void Slopes_add_up_as_linearity_and_similarity_demand(double sum, params string[] keys)
    {
        var slopes = Study.Value.Inputs.Where(input => keys.Contains(input.Key)).ToList();
        Assert.Equal(keys.Length, slopes.Count);
        Assert.Equal(sum, slopes.Sum(input => input.Fe.PeakShear!.Value), 0.003);
        Assert.Equal(sum, slopes.Sum(input => input.Fe.PeakPeel!.Value), 0.003);
    }

    [Fact]
    public void A_power_law_has_its_exponents_as_slopes()
    {
        Assert.Equal(0.5, Input("plate.thickness").Models["power-law"].PeakShear!.Value, 1e-9);
        Assert.Equal(-2, Input("plate.width").Models["power-law"].PeakShear!.Value, 1e-9);
        Assert.Equal(new(0, null), Input("beam.span").Models["power-law"]);
    }

    [Fact]
    public void Independent_scatters_add_in_squares()
    {
        double slope = Input("adhesive.modulus").Fe.PeakPeel!.Value;
        Expect.Near(double.Hypot(0.2 * slope, 0.1), Study.Value.Scatter!.PeakPeel, 1e-6);
    }

    [Fact]
    public void Assumptions_are_the_ratios_of_the_beams_that_they_name()
    {
        var file = CaseFile.Load(Cfrp);
        void AssertRatio(string name, params string[] settings)
        {
            var changed = FeResult.Solve(file.With(settings).Beam);
            var ratio = Study.Value.Assumptions.Single(effect => effect.Name == name).Ratio;
            Expect.Near(changed.PeakPeel.Value / Study.Value.Comparison.Fe.PeakPeel.Value, ratio.PeakPeel, 1e-9);
        }

        AssertRatio("orthotropy", "plate.transverse_modulus=9 GPa", "plate.shear_modulus=4.5 GPa");
        AssertRatio("fillet", "adhesive.fillet=6");
        AssertRatio("bearings", "supports.type=bearing", "supports.width=75", "supports.overhang=75");
        Assert.Contains("expansion", Study.Value.NotWeighed["warming"]);
    }

    [Fact]
    public void Twenty_kelvins_more_than_thirty_give_five_thirds()
    {
        var ran = Ran.Frpfem("sensitivity", Repo.Example("cfrp-warm"), "--json");
        Assert.Equal(0, ran.Code);
        Expect.Near(5.0 / 3, ran.Number("assumptions.warming.peak_shear"), 1e-6);
        Expect.Near(1, (double?)ran.At("inputs")!["loads.1.change"]!["peak_peel"], 1e-6);
        Assert.Null(ran.At("assumptions.orthotropy"));
        Assert.NotNull(ran.At("declined.malek"));
    }

    // The separate solver's peaks for this beam, in the solid and in plane stress.
    [Fact]
    public void The_width_is_the_solid_over_plane_stress()
    {
        var ran = Ran.Frpfem("sensitivity", Repo.Example("narrow-strip"), "--solid", "--tolerance", "0.1", "--json");
        Expect.Near(3.526 / 3.4394, ran.Number("assumptions.width.peak_shear"), 0.03);
        Expect.Near(2.973 / 3.6642, ran.Number("assumptions.width_centre.peak_peel"), 0.03);
        Assert.Contains("--solid", Study.Value.NotWeighed["width"]);
    }

    [Fact]
    public void A_shape_that_the_solid_cannot_take_is_refused() =>
        Expect.Refused(Ran.Frpfem("sensitivity", Repo.Example("cfrp-taper"), "--solid", "--json"), "tapered");

    [SkippableFact]
    public void The_report_names_the_largest_doubt_and_has_its_chart()
    {
        Programs.RequireFont();
        using var scratch = new Scratch();
        FrpFem.Reports.ResultFiles.Write(Study.Value, scratch.Folder);
        Assert.Contains("plate.thickness +10%", File.ReadAllText(scratch["tornado.svg"]));
        Assert.Contains("The peel moves most with", File.ReadAllText(scratch["report.html"]));
        Assert.Contains("slope,plate.thickness,power-law,0.", File.ReadAllText(scratch["sensitivity.csv"]));
    }

    [Theory]
    [InlineData("adhesive.modulus", "is not KEY=PERCENT")]
    [InlineData("adhesive.modulus=2 GPa", "is not KEY=PERCENT")]
    [InlineData("adhesive.modulos=20%", "Did you mean adhesive.modulus?")]
    [InlineData("adhesive.modulus=20", "20 means 2000%")]
    [InlineData("adhesive.modulus=-5%", "from 0 up to 100%")]
    [InlineData("adhesive.fillet=5%", "the case has no number for this key")]
    [InlineData("concrete.strength=5%", "do not depend on it")]
    public void A_scatter_that_cannot_be_carried_is_refused(string scatter, string message) =>
        Expect.Refused(
            Ran.Frpfem("sensitivity", Cfrp, "--set", "concrete.strength=30", "--scatter", scatter, "--json"),
            message
        );

    [Fact]
    public void A_beam_without_stress_is_refused() =>
        Expect.Refused(Ran.Frpfem("sensitivity", Cfrp, "--set", "loads.1.intensity=0", "--json"));

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true, "plate.width=80")]
    [InlineData(false, false, "plate.modulus=200GPa")]
    [InlineData(false, true, "plate.width=80", "plate.transverse_modulus=9GPa", "plate.shear_modulus=4GPa")]
    public void The_closing_sentence_says_what_applies_to_this_beam(bool orthotropy, bool solid, params string[] keys)
    {
        var file = CaseFile.Load(Cfrp).With(keys);
        string sentence = OmissionsAddition.Of(file, FeResult.Solve(file.Beam), solidIsShown: false).Finding();
        Assert.Equal(orthotropy, sentence.Contains("orthotropy"));
        Assert.Equal(solid, sentence.Contains("--solid"));
    }

    [Fact]
    public void The_closing_sentence_has_the_converged_effect_of_orthotropy_to_half_a_percent()
    {
        var rough = Omissions.Of(CaseFile.Load(Cfrp), Study.Value.Comparison.Fe).Orthotropy!;
        var converged = Study.Value.Assumptions.Single(effect => effect.Name == "orthotropy").Ratio;
        Assert.Equal(converged.PeakShear!.Value, rough.PeakShear!.Value, 0.005);
        Assert.Equal(converged.PeakPeel!.Value, rough.PeakPeel!.Value, 0.005);
    }

    private static InputSlopes Input(string key) => Study.Value.Inputs.Single(input => input.Key == key);

    private sealed class PowerLaw : IPlateEndModel
    {
        public string Name => "power-law";

        public Prediction Predict(CutoffSection section) =>
            new() { PeakShear = Math.Sqrt(section.Beam.Plate.Thickness) / Math.Pow(section.Beam.Plate.Width, 2) };
    }
}

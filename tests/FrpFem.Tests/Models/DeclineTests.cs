using FrpFem.Formats;

namespace FrpFem.Tests.Models;

/// <summary>No model may ignore a load or a shape in silence, and no new one may disturb an old script.</summary>
public sealed class DeclineTests : IDisposable
{
    private static readonly Beam Cfrp = Repo.Beam("cfrp-udl");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("cfrp-warm", "a change of temperature")]
    [InlineData("prestressed-strip", "prestress")]
    [InlineData("cfrp-taper", "a tapered plate")]
    [InlineData("cfrp-fillet", "a fillet")]
    public void Malek_a_stored_formula_and_an_old_class_decline_what_they_cannot_know(string example, string words)
    {
        var section = new CutoffSection(Repo.Beam(example));
        var stored = FormulaModel.Load(Repo.File("tests/FrpFem.Tests/Stored/format-1/model.toml"));

        foreach (var model in new IPlateEndModel[] { new Malek(), new MalekUniform(), stored, new OldModel() })
        {
            Assert.Null(ModelResult.Of(model, section, out string? reason));
            Assert.Contains(words, reason);
        }
    }

    [Theory]
    [InlineData("cfrp-taper")]
    [InlineData("cfrp-fillet")]
    public void Every_built_in_model_declines_an_end_that_is_not_square(string example)
    {
        var section = new CutoffSection(Repo.Beam(example));

        Assert.All(Comparison.BuiltInModels, model => Assert.Null(ModelResult.Of(model, section)));
        Assert.Throws<InputException>(() => new Calibrated().Predict(section));
    }

    [Theory]
    [InlineData(300, 3)]
    [InlineData(299, 10)]
    [InlineData(310, 20)]
    public void Malek_declines_a_narrow_load_at_the_cutoff_and_the_others_stay_near_the_truth(double at, double width)
    {
        var beam = Cfrp with { Loads = [new PointLoad(50_000, at, width)] };

        var comparison = Comparison.Run(beam, Comparison.BuiltInModels, new() { SolveOtherEnd = false });

        Assert.Contains("takes the load as even", comparison.Declined.Single(model => model.Name == "malek").Reason);
        Expect.Near(1, comparison.Models.Single(model => model.Name == "smith-teng").ShearScore.PeakRatio, 0.2);
        Expect.Near(1, comparison.Models.Single(model => model.Name == "calibrated").ShearScore.PeakRatio, 0.05);
    }

    [Fact]
    public void A_plate_whose_ends_interact_is_declined_or_warned_of_by_every_model()
    {
        var section = new CutoffSection(Cfrp with { Plate = Cfrp.Plate with { Cutoff = 1470 } });

        foreach (var model in Comparison.BuiltInModels.Append(new OldModel()))
        {
            var result = ModelResult.Of(model, section, out string? reason);
            Assert.Contains("the plate is 60 mm long", reason ?? string.Concat(result!.Warnings));
        }
    }

    [Fact]
    public void A_formula_answers_for_a_load_once_each_of_its_stresses_uses_that_loads_symbol()
    {
        var section = new CutoffSection(Repo.Beam("cfrp-warm"));
        var whole = FormulaModel.Parse("let.s = 'M0 + d_eps'\nstress.shear = 's'\nstress.peel = '2*s'", "m.toml");
        var half = FormulaModel.Parse("stress.shear = 'M0 + d_eps'\nstress.peel = 'M0'", "m.toml");

        Expect.Near(30 * 1e-5, ModelResult.Of(whole, section)!.PeakShear, 1e-12);
        Assert.Null(ModelResult.Of(half, section, out string? reason));
        Assert.Contains("stress.peel does not use dT or d_eps", reason);
    }

    [Fact]
    public void A_users_own_name_for_a_new_symbol_does_not_count_as_representing_its_load()
    {
        var model = FormulaModel.Parse("let.dT = '5'\nstress.shear = 'dT*M0'", "m.toml");

        Assert.Null(ModelResult.Of(model, new(Repo.Beam("cfrp-warm"))));
    }

    [Fact]
    public void A_users_model_that_declines_is_a_warning_and_passes_no_limit()
    {
        string model = Repo.Example("models/shear-lag");

        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-warm"), "--model", model, "--max-error", "50%", "--json");

        Assert.Equal(1, ran.Code);
        Assert.Contains("shear-lag declines", ran.Error);
    }

    [Theory]
    [InlineData("calibrated")]
    [InlineData("shear-flexible")]
    public void A_users_model_keeps_a_name_that_a_built_in_one_took_later(string name)
    {
        string model = scratch.Write($"{name}.toml", "stress.shear = '2.5'");

        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--model", model, "--max-error", "2%", "--json");

        Assert.Equal(0, ran.Code);
        Assert.Equal(2.5, ran.Number($"models.{name}.peak_shear"));
    }

    [Fact]
    public void The_default_limit_does_not_judge_the_later_models()
    {
        var beam = Cfrp with { Loads = [new PointLoad(50_000, 1500, 100)] };

        var comparison = Comparison.Run(beam, Comparison.BuiltInModels);

        Assert.True(new ErrorLimit(0.2, []).Passes(comparison));
        Assert.False(new ErrorLimit(0.2, ["shear-flexible"]).Passes(comparison));
    }

    /// <summary>A class as it had to be written for the first release.</summary>
    private sealed class OldModel : IPlateEndModel
    {
        public string Name => "old";

        public Prediction Predict(CutoffSection section) => new() { PeakShear = section.Moment / 1e7 };
    }
}

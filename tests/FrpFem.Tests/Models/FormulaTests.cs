using System.Text;
using FrpFem.Formats;
using FrpFem.Formats.Models;
using FrpFem.Tests.Tables;

namespace FrpFem.Tests.Models;

public class FormulaTests
{
    private static readonly CutoffSection Section = new(Repo.Beam("cfrp-udl"));

    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("(-x)^2", 9)]
    [InlineData("2^-1", 0.5)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-x", 0.125)]
    [InlineData("2^-x^2 * 512", 1)]
    [InlineData("2^-1^2", 0.5)]
    [InlineData("2 ^ -(x - 1)*8", 2)]
    [InlineData("2*x^2 + 1", 19)]
    [InlineData("1/2", 0.5)]
    [InlineData("4^(1/2)", 2)]
    [InlineData("1e-3 + 1E+3", 1000.001)]
    [InlineData("100000*100000", 1e10)]
    [InlineData("12/x/2 - 1 - 1", 0)]
    [InlineData("+x*+2 - -1", 7)]
    [InlineData("x.^2./x.*2", 6)]
    [InlineData("x**2 − x²", 0)]
    [InlineData("Sqrt(16) + ln(e) + log(e^2) + log10(1000) + cos(pi)", 9)]
    [InlineData("max(x, 5) * min(x, -1) + pow(2, x)", 3)]
    [InlineData("not + true", 3)]
    public void Arithmetic_means_what_an_engineer_expects(string text, double expected)
    {
        var formula = new Formula(text, ["x", "not", "true"]);
        Assert.Empty(formula.Problems);
        Assert.Equal(expected, formula.Evaluate([3, 1, 2]), 1e-12);
    }

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("design-example")]
    [InlineData("gfrp-four-point")]
    [InlineData("tee-bearing")]
    public void Maleks_equations_typed_as_formulas_give_the_built_in_numbers(string name)
    {
        var section = new CutoffSection(Repo.Beam(name));
        var typed = ModelResult.Of(FormulaModel.Load(Repo.Example("models/malek-typed")), section)!;
        var builtIn = ModelResult.Of(new Malek(), section)!;
        Expect.Near(builtIn.PeakShear!.Value, typed.PeakShear, 1e-12);
        Expect.Near(builtIn.PeakPeel!.Value, typed.PeakPeel, 1e-12);
        Expect.Near(builtIn.Prediction.Shear!(17), typed.Prediction.Shear!(17), 1e-12);
        Expect.Near(builtIn.Prediction.Peel!(3), typed.Prediction.Peel!(3), 1e-12);
    }

    [Theory]
    [InlineData("L", 3000)]
    [InlineData("Lo*b/h", 200)]
    [InlineData("Ac", 60_000)]
    [InlineData("M0", 20.25e6)]
    [InlineData("V0/q", 1200)]
    [InlineData("R0", 75_000)]
    [InlineData("Mat(1200)", 56.25e6)]
    [InlineData("Mat(-300) + Lp", 2400)]
    [InlineData("Vlag(0.1, 0)", 60_000 - (50 / 0.1))]
    [InlineData("Gp", 100_000 / 2.6)]
    public void A_formula_without_x_is_a_peak_alone(string text, double expected)
    {
        var prediction = FormulaModel.Parse($"stress.peel = '{text}'", "m.toml").Predict(Section);
        Expect.Near(expected, prediction.PeakPeel, 1e-12);
        Assert.Null(prediction.Peel);
        Assert.Null(prediction.PeakShear);
    }

    [Fact]
    public void A_formula_that_overflows_only_far_from_the_plates_end_is_scored()
    {
        const string Text = """
            let.k = "sqrt(Ga/(ta*tp*Ep))"
            let.n = "ybar*Ep/(Itr*Ec)"
            stress.shear = "tp*n*(M0*k*(tanh(k*Lp/2)*cosh(k*x) - sinh(k*x)) + V0)"
            """;
        var beam = Section.Beam with
        {
            Span = 6000,
            Adhesive = new(0.5, 10e3, 0.35),
            Plate = Section.Beam.Plate with { Thickness = 0.165, Modulus = 230e3 },
        };

        var result = Comparison.Run(beam, [FormulaModel.Parse(Text, "cosh.toml"), new Malek()]);

        // At the cut-off this is Malek's Eq. 2, less a term in the load per length of under 0.01%.
        Expect.Near(result.Models[1].PeakShear!.Value, result.Models[0].PeakShear, 1e-3);
        Assert.InRange(result.Models[0].ShearScore.L2Error!.Value, 0, 1);
    }

    [Fact]
    public void A_users_own_name_wins_over_every_symbol_added_since_the_first_release()
    {
        foreach (var symbol in FormulaSymbols.All.Except(FormulaSymbols.Reserved))
        {
            var model = FormulaModel.Parse($"let.{symbol.Name} = '7'\nstress.shear = '2*{symbol.Name}'", "m.toml");
            Assert.Equal(14, model.Predict(Section).PeakShear);
        }

        Assert.Equal(21, FormulaSymbols.Reserved.Length);
    }

    [Fact]
    public void A_stored_file_with_the_wider_symbols_keeps_its_meaning()
    {
        var model = FormulaModel.Load(Repo.File("tests/FrpFem.Tests/Stored/0.2/wider-model.toml"));
        double section = 2400 + 200 + 60 + 450 + 150;
        double moduli = 30 + (30 / 2.34) + 9 + 4.5 + 0.17 + 0.35 + 0.3;
        double heat = 30 + (1 + 6 + 0 + 1 + 6 + 3) + 3;
        double tipThickness = 4;

        var result = ModelResult.Of(model, new(Repo.Beam("cfrp-warm")))!;

        Expect.Near(section + moduli + heat + tipThickness, result.PeakShear, 1e-12);
    }

    [Theory]
    [InlineData("[stress]\nshear = 'Mo*x'", "m.toml:2: stress.shear: unknown symbol Mo in \"Mo*x\". Did you mean M0?")]
    [InlineData("stress.shear = 'EP'", "Did you mean Ep?")]
    [InlineData("let.a = 'c'\nlet.c = '1'\nstress.shear = 'a'", "m.toml:1: let.a: unknown symbol c")]
    [InlineData("let.h = '1'\nstress.shear = 'h'", "let.h: h is already one of the beam's symbols")]
    [InlineData(
        "let.k = 'sqrt(-Ga)'\nlet.m = '2*k'\nstress.shear = 'm*x'",
        "m.toml:1: let.k: \"sqrt(-Ga)\" is not a number (NaN)"
    )]
    [InlineData("stress.peel = '1/x'", "stress.peel: \"1/x\" is infinite at x = 0 mm")]
    [InlineData("stress.shear = 'x > 1 ? 1 : 0'", "\">\" has no meaning")]
    [InlineData("stress.shear = 'if(x, 1, 2)'", "unknown function if")]
    [InlineData("stress.shear = '2x'", "Write * for every product")]
    [InlineData("stress.shear = 'tp(x + 1)'", "tp is not a function")]
    [InlineData("stress.shear = '(0,5)*x'", "Use a point for decimals")]
    [InlineData("stress.shear = 'exp(x'", "never closed")]
    [InlineData("stress.sheer = 'x'", "Did you mean stress.shear?")]
    [InlineData("name = 'a'", "stress: missing")]
    public void A_fault_names_its_formula(string text, string message)
    {
        var error = Assert.Throws<InputException>(() => ModelResult.Of(FormulaModel.Parse(text, "m.toml"), Section));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void The_deepest_formulas_allowed_fit_a_small_stack_and_deeper_ones_are_refused()
    {
        static string[] Deep(int brackets, int operators) =>
            [
                new string('(', brackets) + "1" + new string(')', brackets),
                new string('-', operators) + "1",
                "1" + string.Concat(Enumerable.Repeat("^-1", operators / 2)),
            ];
        List<double> values = [];
        void EvaluateDeepest()
        {
            foreach (string text in Deep(Formula.MaxNesting, Formula.MaxOperators))
            {
                values.Add(new Formula(text, []).Evaluate([]));
            }
        }

        var thread = new Thread(EvaluateDeepest, maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Equal([1, 1, 1], values);
        Assert.All(Deep(100_000, 100_000), text =>
            Assert.Contains("too long", Assert.Single(new Formula(text, []).Problems))
        );
    }

    [Fact]
    public void A_damaged_file_gives_finite_peaks_or_a_message()
    {
        var random = new Random(2);
        byte[] sample = File.ReadAllBytes(Repo.Example("models/malek-typed"));
        int refused = 0;
        for (int trial = 0; trial < 500; trial++)
        {
            try
            {
                string damaged = Encoding.UTF8.GetString(InputTableTests.Damage(sample, random));
                var result = ModelResult.Of(FormulaModel.Parse(damaged, "m.toml"), Section)!;
                Assert.True(double.IsFinite((result.PeakShear ?? result.PeakPeel)!.Value));
            }
            catch (InputException error)
            {
                Assert.StartsWith("m.toml", error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 200, 499);
    }
}

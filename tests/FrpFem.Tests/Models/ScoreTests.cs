using System.Text.Json.Nodes;
using FrpFem.PlateEnd;

namespace FrpFem.Tests.Models;

public sealed class ScoreTests : IDisposable
{
    private static readonly string Case = Repo.Example("cfrp-udl");
    private static readonly JsonNode Reference = Repo.Reference("cfrp-udl");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Scores_of_two_exponentials_follow_from_their_integrals()
    {
        double[] x = [.. Enumerable.Range(0, 2001).Select(i => i / 200.0)];
        double[] exact = Array.ConvertAll(x, at => Math.Exp(-at));
        const double Decay = 1.0012;
        double squaredError = 0.4 * 0.4 * (1 - Math.Exp(-4 * Decay)) / 4;
        double squaredNorm = (1 - Math.Exp(-2 * Decay)) / 2;

        var score = Scorer.Of(at => Math.Exp(-at) - (0.4 * Math.Exp(-2 * at)), x, exact, peak: 1, Decay);

        Expect.Near(Math.Sqrt(squaredError / squaredNorm), score.L2Error, 1e-5);
        Expect.Near(Math.Log(0.4 / 0.05) / 2, score.AgreesBeyond, 1e-5);
        Assert.Equal(double.PositiveInfinity, Scorer.Of(_ => 2, [0, 1], [1, 1], 1, 1).AgreesBeyond);
        Assert.Equal(new(null, 0, 1), Scorer.Of(at => at < 1 ? double.NaN : 1, [0, 1, 2], [1, 1, 1], 1, 2));
    }

    [SkippableFact]
    public void Another_solvers_profile_scores_well_and_joins_the_files()
    {
        Programs.RequireFont();
        List<string> lines = ["From another solver", "x (m);tau (kPa);Peel"];
        foreach (var point in Reference["fe"]!["profile"]!.AsArray().Reverse())
        {
            double metres = (double)point!["x"]! / 1000;
            double kilopascals = 1000 * (double)point["shear"]!;
            lines.Add(Invariant($"{metres};{kilopascals:F2};{point["peel"]}").Replace('.', ','));
        }

        string curve = scratch.Write("other.csv", string.Join('\n', lines));
        var ran = Ran.Frpfem("compare", Case, "--curve", curve, "--max-error", "3%", "--json", "--out", scratch["out"]);
        Assert.Equal(0, ran.Code);
        Expect.Near(2.4083, ran.Number("models.other.peak_shear"), 1e-9);
        Expect.Near(1.6397 / 1.6606, ran.Number("models.other.scores.peel.peak_ratio"), 1e-3);
        Assert.InRange(ran.Number("models.other.scores.shear.l2_error"), 0, 0.03);
        Assert.InRange(ran.Number("models.malek.scores.shear.l2_error"), 0.1, 1);
        Assert.Contains("other.peel (MPa)", File.ReadLines(scratch["out/profiles.csv"]).First());
        Assert.Contains("other", File.ReadAllText(scratch["out/shear.svg"]));
    }

    // In the reference, Eq. 2 is 4.9% high and Eq. 3 5.9% low; Eq. 21 is 105% high.
    [Theory]
    [InlineData("0.06", true, 0)]
    [InlineData("5.5%", true, 1)]
    [InlineData("0.06", false, 1)]
    [InlineData("110%", false, 0)]
    public void The_limit_judges_the_users_models_or_else_all(string limit, bool own, int code)
    {
        string[] model = own ? ["--model", Repo.Example("models/malek-typed")] : [];

        var ran = Ran.Frpfem(["compare", Case, "--json", "--max-error", limit, .. model]);

        Assert.Equal(code, ran.Code);
    }
}

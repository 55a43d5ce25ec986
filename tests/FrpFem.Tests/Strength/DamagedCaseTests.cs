using FrpFem.Formats;
using FrpFem.Formats.Strength;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Strength;
using FrpFem.Strength;
using FrpFem.Studies;

namespace FrpFem.Tests.Strength;

public class DamagedCaseTests
{
    private static readonly string[] Examples =
        "design-example steel-plate web-plates hassanen-bb khalifa-bt4 gfrp-four-point".Split(' ');

    private static readonly string[] WrongValues = "0|-1|0.011|1|7|90|400|3000|1e5|9e5|9e7|nan|\"x\"|[1, 2]".Split('|');

    [Fact]
    public void Damaged_cases_give_a_message_or_finite_results()
    {
        var random = new Random(6);
        int refused = 0;
        int ran = 0;
        for (int i = 0; i < 1500; i++)
        {
            string text = Damaged(Examples[i % Examples.Length], random);
            var error = Record.Exception(() => RequireFiniteResults(text));
            if (error is InputException refusal)
            {
                Assert.All(refusal.Problems, problem => Assert.StartsWith("case.toml", problem));
                refused++;
            }
            else
            {
                Assert.True(error is null, $"{error}\nin\n{text}");
                ran++;
            }
        }

        Assert.True(Math.Min(refused, ran) > 200);
    }

    private static string Damaged(string example, Random random)
    {
        string[] lines = File.ReadAllLines(Repo.Example(example));
        int blows = random.Next(1, 4);
        for (int blow = 0; blow < blows; blow++)
        {
            int at = random.Next(lines.Length);
            if (lines[at].Contains(" = "))
            {
                string key = lines[at].Split(" = ")[0];
                lines[at] = random.Next(4) == 0 ? "" : $"{key} = {WrongValues[random.Next(WrongValues.Length)]}";
            }
        }

        return string.Join('\n', lines);
    }

    private static void RequireFiniteResults(string text)
    {
        // The finite elements have tests of their own, and would take minutes here.
        var file = CaseFile.Parse(text, "case.toml");
        if (new DesignCase(file.Values).Input.PlateEnd is { } plateEnd && !HasClosedForms(plateEnd.Beam))
        {
            return;
        }

        var checks = StrengthChecks.Run(file, DesignOptions.Quick);
        double?[] results =
        [
            checks.Flexure?.NominalMoment,
            checks.Flexure?.NeutralAxis,
            checks.PlateEnd?.PrincipalStress,
            checks.Modes?.Moment,
            checks.Shear?.NominalShear,
            checks.Web?.NominalShear,
        ];
        Assert.All(results.OfType<double>(), result => Assert.True(double.IsFinite(result) && result >= 0));
        Assert.DoesNotContain("NaN", DesignReport.Of(checks, Display.Si).Finding + string.Concat(checks.Warnings));
    }

    private static bool HasClosedForms(Beam beam) =>
        Enum.GetValues<BeamEnd>().All(end => ModelResult.Of(new Malek(), new CutoffSection(beam, end)) is not null);
}

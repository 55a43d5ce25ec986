namespace FrpFem.Tests.ClosedForms;

/// <summary>smith-teng's extensions and shear-flexible, against a numerical solution of their own equations.</summary>
public class SpringLayerTests
{
    // Its plate is 4 mm by 200 mm, of 100 GPa, and starts 300 mm from the support. It expands 1e-5/K less than its
    // host.
    private static readonly Beam Warm = Repo.Beam("cfrp-warm");

    private static readonly Dictionary<string, (Load[] Loads, double Mismatch)> Cases = new()
    {
        ["uniform"] = ([new UniformLoad(50)], 0),
        ["warmed"] = ([new TemperatureLoad(30)], 3e-4),
        ["prestressed"] = ([new PrestressLoad(80_000)], 1e-3),
        ["narrow load over the cut-off"] = ([new PointLoad(50_000, 300, 3)], 0),
        ["load just inside"] = ([new PointLoad(50_000, 320, 10)], 0),
        ["load just outside"] = ([new PointLoad(50_000, 280, 10)], 0),
        ["upward part load"] = ([new UniformLoad(-400) { From = 310, To = 360 }], 0),
        ["hogging"] = ([new EndMoments(-20e6, 5e6), new UniformLoad(10)], 0),
        ["all at once"] = (
            [new UniformLoad(20), new PointLoad(30_000, 340, 25), new TemperatureLoad(-10), new PrestressLoad(16_000)],
            1e-4
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Smith_and_Teng_solves_its_equations(string name) =>
        AssertSolves(new SmithTeng(), name, slipStiffness: 2000 / 2.7 / 2);

    [Theory]
    [MemberData(nameof(Names))]
    public void Shear_flexible_solves_them_with_the_adherends_in_series(string name)
    {
        double adhesive = 2 / (2000 / 2.7);
        double host = 300 / (3 * 30_000 / 2.34);
        double plate = 4 / (3 * 4500.0);
        AssertSolves(new ShearFlexible(), name, 1 / (adhesive + host + plate));
    }

    [Fact]
    public void Adherends_that_are_rigid_in_shear_give_Smith_and_Teng_again()
    {
        var beam = Warm with
        {
            Concrete = Warm.Concrete with { ShearModulus = 1e9 },
            Plate = Warm.Plate with { ShearModulus = 1e9 },
        };

        var rigid = new ShearFlexible().Predict(new(beam));
        var published = new SmithTeng().Predict(new(beam));

        Expect.Near(published.PeakShear!.Value, rigid.PeakShear, 1e-4);
        Expect.Near(published.PeakPeel!.Value, rigid.PeakPeel, 1e-4);
    }

    private static void AssertSolves(IPlateEndModel model, string name, double slipStiffness)
    {
        var (loads, mismatch) = Cases[name];
        var section = new CutoffSection(Warm with { Loads = loads }, BeamEnd.Left);
        var stations = new SpringEquations(section, slipStiffness, mismatch, length: 900).NearEnd.ToList();
        double largestShear = stations.Max(station => Math.Abs(station.Shear));
        double largestPeel = stations.Max(station => Math.Abs(station.Peel));

        var prediction = model.Predict(section)!;

        // The published peel drops a term of relative size λ⁴/(4β⁴), which is under 0.1% here.
        foreach (var (x, shear, peel) in stations)
        {
            Assert.Equal(shear, prediction.Shear!(x), 1e-4 * largestShear);
            Assert.Equal(peel, prediction.Peel!(x), 2e-3 * largestPeel);
        }
    }
}

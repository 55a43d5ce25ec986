using FrpFem.Fracture;

namespace FrpFem.Tests.Fracture;

public class CrackShearLagTests
{
    // The CFRP example's sizes and moduli.
    private const double Ec = 30e3;
    private const double Ep = 100e3;
    private const double Ga = 2000 / 2.7;
    private const double Width = 200;
    private const double Depth = 300;
    private const double Ta = 2;
    private const double Tp = 4;
    private const double Prestress = 10e3;

    private static readonly CutoffSection Section = new(
        Repo.Beam("cfrp-udl") with
        {
            Loads = [new UniformLoad(20), new PointLoad(50e3, 1250, 60), new PrestressLoad(Prestress)],
            Cracks = [new(1200, 200), new(1290, 150)],
        },
        BeamEnd.Left
    );

    // Before the first crack, between the two on and beside the point load, and beyond both.
    [Theory]
    [InlineData(15)]
    [InlineData(870)]
    [InlineData(910)]
    [InlineData(950)]
    [InlineData(985)]
    [InlineData(1020)]
    [InlineData(2380)]
    public void The_plates_force_obeys_the_differential_equation(double x)
    {
        const double Step = 0.05;
        var shearLag = CrackShearLag.Of(Section)!;
        double N(double at) => shearLag.PlateStress(at) * Width * Tp;
        double slope = (N(x + Step) - N(x - Step)) / (2 * Step);
        double curvature = (N(x + Step) - (2 * N(x)) + N(x - Step)) / (Step * Step);

        // The slip grows by the plate's strain less the soffit's, and N′ = bp·Ga/ta times the slip.
        double lever = (Depth / 2) + Ta + (Tp / 2);
        double bending = (Ec * Width * Math.Pow(Depth, 3) / 12) + (Ep * Width * Math.Pow(Tp, 3) / 12);
        double bent = (Section.MomentAt(x) - (N(x) * lever)) / bending;
        double plateStrain = (N(x) - Prestress) / (Ep * Width * Tp);
        double hostStrain = (bent * lever) - (N(x) / (Ec * Width * Depth));

        Expect.Near(Width * Ga / Ta * (plateStrain - hostStrain), curvature, 1e-4);
        Expect.Near(slope / Width, shearLag.Shear(x), 1e-5);
    }

    [Fact]
    public void The_plates_ends_carry_no_force()
    {
        var shearLag = CrackShearLag.Of(Section)!;

        Assert.Equal(0, shearLag.PlateStress(0), 1e-9);
        Assert.Equal(0, shearLag.PlateStress(Section.PlateLength), 1e-9);
    }

    [Fact]
    public void A_crack_up_to_the_neutral_axis_gives_the_textbooks_cracked_section()
    {
        const double Moment = 40e6;
        const double N = Ep / Ec;
        const double Area = N * Width * Tp;
        const double D = Depth + Ta + (Tp / 2);
        double x = (Math.Sqrt((Area * Area) + (2 * Width * Area * D)) - Area) / Width;
        double inertia = (Width * Math.Pow(x, 3) / 3) + (Area * Math.Pow(D - x, 2));
        var beam = Repo.Beam("cfrp-udl") with
        {
            Loads = [new EndMoments(Moment, Moment)],
            Cracks = [new(1500, Depth - x)],
        };

        var shearLag = CrackShearLag.Of(new CutoffSection(beam))!;

        Expect.Near(N * Moment * (D - x) / inertia, shearLag.PlateStress(1200), 1e-4);
    }

    [Fact]
    public void A_crack_in_the_taper_is_declined() =>
        Assert.Null(CrackShearLag.Of(new CutoffSection(Repo.Beam("cfrp-taper") with { Cracks = [new(320, 100)] })));
}

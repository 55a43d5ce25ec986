using FrpFem.Fem;
using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

public class WebTests
{
    private static readonly Stirrups Links = new(157, 200, 200e3, 400);

    [Theory]
    [InlineData(1500, 100)]
    [InlineData(4000, 300)]
    [InlineData(300, 50)]
    public void Without_a_laminate_the_elastic_crack_angle_is_Baumann_s(double area, double spacing)
    {
        double n = 8;
        double rhoX = area / (300 * 400);
        double rhoV = 157 / (300 * spacing);
        var field = new CompressionField(300, 400, 25_000, Sections.Plain(area).Bars, Links with { Spacing = spacing });
        var state = field.Under(20e3, field.Limit(0.01, 30))!;
        Expect.Near((1 + (1 / (n * rhoX))) / (1 + (1 / (n * rhoV))), Math.Pow(Math.Tan(state.Angle), 4), 1e-8);
        Expect.Near(20e3, state.Shear, 1e-8);
    }

    [Fact]
    public void With_all_steel_yielded_the_field_is_the_plastic_truss()
    {
        double along = 1500 * 400 / 400.0;
        double across = Links.YieldFlow;
        var state = new CompressionField(300, 400, 25_000, Sections.Plain().Bars, Links).Limit(0.05, 30);
        Expect.Near(Math.Sqrt(across / along), Math.Tan(state.Angle), 1e-8);
        Expect.Near(400 * Math.Sqrt(across * along), state.Shear, 1e-8);
    }

    [Fact]
    public void Bare_vertical_fibres_act_as_elastic_stirrups()
    {
        var laminate = Web(90, 1).Laminate with { TransverseModulus = 1e-6, ShearModulus = 1e-6 };
        var bare = new CompressionField(300, 400, 25_000, Sections.Plain().Bars, null);
        var fibres = (bare with { Laminate = laminate.Rotated(90), LaminateThickness = 2 }).AtCrackStrain(0.004);
        var stirrups = (bare with { Stirrups = new(2, 1, 100e3, 1e9) }).AtCrackStrain(0.004);
        Expect.Near(stirrups.Angle, fibres.Angle, 1e-7);
        Expect.Near(stirrups.Shear, fibres.Shear, 1e-7);
    }

    [Fact]
    public void Stirrups_and_laminate_carry_the_shear_across_a_crack_at_every_fibre_angle()
    {
        for (int angle = 0; angle <= 180; angle += 5)
        {
            var state = Web(angle, 1).Ultimate(angle);
            double stirrups = 157 * Math.Min(400, 200e3 * state.Strain.Yy) * 405 / (200 * Math.Tan(state.Angle));
            Expect.Near(state.Shear, stirrups + state.LaminateShear, 1e-7);
        }
    }

    [Fact]
    public void Equation_5_is_exact_for_bare_fibres_normal_to_the_crack()
    {
        var input = Web(45, 0.3);
        input = input with
        {
            Shear = input.Shear with { Stirrups = Links with { Height = 500 } },
            Laminate = input.Laminate with { TransverseModulus = 1e-6, ShearModulus = 1e-6 },
        };
        double normal = Roots.Rising(angle => angle + input.Ultimate(angle).Degrees - 90, 20, 89);
        var turned = input.Laminate with { Wrap = input.Laminate.Wrap with { Angle = normal } };
        var check = new WebCheck(input with { Laminate = turned }, DesignOptions.Quick);
        Expect.Near(1000, check.Web.Ultimate.NormalStress, 1e-6);
        Expect.Near(check.Web.Ultimate.Shear, check.NominalShear, 1e-6);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(45)]
    [InlineData(125)]
    public void The_rotated_stiffness_stores_the_energy_of_the_strain_in_the_fibres_axes(double angle)
    {
        double s = Math.Sin(double.DegreesToRadians(angle));
        double c = Math.Cos(double.DegreesToRadians(angle));
        var ply = Material.Orthotropic(100e3, 8000, 4000, 0.3);
        var laminate = Web(angle, 1).Laminate;
        var random = new Random(5);
        for (int i = 0; i < 10; i++)
        {
            Strain e = new(random.NextDouble(), random.NextDouble(), random.NextDouble());
            Strain own = new(
                (e.Xx * c * c) + (e.Yy * s * s) + (e.Xy * s * c),
                (e.Xx * s * s) + (e.Yy * c * c) - (e.Xy * s * c),
                (2 * (e.Yy - e.Xx) * s * c) + (e.Xy * ((c * c) - (s * s)))
            );
            Expect.Near(Energy(ply, own), Energy(laminate.Rotated(angle), e), 1e-12);
        }

        static double Energy(Material Q, Strain e) =>
            (Q.StressAt(e).Xx * e.Xx) + (Q.StressAt(e).Yy * e.Yy) + (Q.StressAt(e).Xy * e.Xy);
    }

    [Fact]
    public void An_isotropic_laminate_of_full_depth_shares_the_shear_by_stiffness()
    {
        var input = Web(30, 2);
        var isotropic = input.Laminate with { TransverseModulus = 100e3, ShearModulus = 100e3 / 2.6 };
        var share = WebShare.Of(input with { Laminate = isotropic }, 30, cracked: false);
        double laminate = 4 * 100e3 / 2.6;
        double concrete = 300 * 25_000 / 2.4;
        Expect.Near(laminate / (laminate + concrete), share.Total, 1e-9);
        Assert.Equal(0, share.Coupling, 1e-12);
    }

    [Fact]
    public void A_thin_laminate_on_a_cracked_beam_takes_Q16_times_the_bending_strain()
    {
        var input = Web(45, 1e-4) with { Concrete = new(25_000, 0) };
        var cracked = CrackedSection.Of(input.Section, 25_000);
        double meanStrain = cracked.Strain(input.MomentOverShear, 250);
        double shear = 2e-4 * 500 * input.Laminate.Rotated(45).Q16 * meanStrain;
        Expect.Near(shear, WebShare.Of(input, 45, cracked: true).Coupling, 1e-4);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(30, true)]
    [InlineData(45, false)]
    [InlineData(90, true)]
    [InlineData(135, true)]
    public void The_uncracked_share_agrees_with_the_plane_stress_solver(double angle, bool tee)
    {
        var input = Web(angle, 1);
        if (tee)
        {
            var laminate = input.Laminate with { Wrap = input.Laminate.Wrap with { Depth = 300 } };
            input = input with
            {
                Shear = input.Shear with { Section = Sections.Plain(3000, new(700, 100)) },
                Laminate = laminate,
            };
        }

        var twin = new WebTwin(input).Share(default);
        Assert.Equal(Verdict.Converged, twin.Verdict);
        Expect.Near(twin.Value, WebShare.Of(input, angle, cracked: false).Total, 0.005);
    }

    private static WebInput Web(double angle, double thickness)
    {
        var wrap = new Wrap(WrapScheme.Full, thickness, Depth: 450, angle, Modulus: 100e3, Strength: 1000);
        var shear = new ShearInput(Sections.Plain(), 30, ShearSpan: 1500) { Wrap = wrap, Stirrups = Links };
        var laminate = new Laminate(wrap, TransverseModulus: 8000, ShearModulus: 4000, Poisson: 0.3);
        return new WebInput(shear, new Concrete(25_000, 0.2), laminate);
    }
}

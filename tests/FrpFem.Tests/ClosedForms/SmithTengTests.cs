using MathNet.Numerics;

namespace FrpFem.Tests.ClosedForms;

public class SmithTengTests
{
    public static TheoryData<string> Cases => ["cfrp-udl", "design-example", "gfrp-four-point", "tee-bearing"];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Peaks_match_the_independent_reference(string name)
    {
        var expected = Repo.Reference(name)["models"]!["smith-teng"]!;
        var prediction = new SmithTeng().Predict(new(Repo.Beam(name)));
        Expect.Near((double)expected["peak_shear"]!, prediction.PeakShear, 1e-4);
        Expect.Near((double)expected["peak_peel"]!, prediction.PeakPeel, 1e-4);
    }

    // The plate's end is free, so the stresses on it up to any section must supply that section's force, shear and moment.
    // Far from the end, beam and plate share one curvature, which gives those actions without the end's constants.
    [Theory]
    [MemberData(nameof(Cases))]
    public void The_stresses_hold_the_plate_in_equilibrium(string name)
    {
        var section = new CutoffSection(Repo.Beam(name));
        var (beam, stress) = (section.Beam, new SmithTeng().Predict(section));
        double bp = beam.Plate.Width,
            y1 = section.Unplated.Centroid,
            y2 = beam.Plate.Thickness / 2,
            q = section.Intensity;
        double D1 = beam.Concrete.Modulus * section.Unplated.Inertia,
            D2 = beam.Plate.Modulus * beam.Plate.Inertia,
            share = D2 / (D1 + D2);
        double far = 25 * Math.Max(section.ShearLagLength, section.PeelLength),
            scale = bp * stress.PeakPeel!.Value * section.PeelLength;
        double Sum(Func<double, double> f) => Integrate.GaussLegendre(f, 0, far, 512);

        double force = bp * Sum(stress.Shear!);
        Expect.Near(force, stress.PlateStress!(far) * beam.Plate.Area, 1e-9);

        double V = section.Shear - (q * far),
            M = section.Moment + (section.Shear * far) - (q * far * far / 2),
            tau = stress.Shear!(far);

        // The model drops τ's fifth derivative from the peel equation. That leaves over a force of n1·τ⁗(0)/(4β⁴), acting at 1/λ.
        double EndEffect(double x) => stress.Shear(x) - tau - ((stress.Shear(2 * far) - tau) * (x - far) / far);
        double lambda = Math.Log(EndEffect(0) / EndEffect(10)) / 10,
            n1 = (share * (y1 + y2)) - y2;
        double leftOver =
            n1
            * Math.Pow(lambda, 4)
            * EndEffect(0)
            * beam.Adhesive.Thickness
            * (1 - share)
            * D2
            / beam.Adhesive.Modulus;
        Assert.InRange(Math.Abs(leftOver) / scale, 0, 0.005);

        double plateShear = (share * (V - (bp * tau * (y1 + y2)))) + (bp * tau * y2);
        Assert.Equal((plateShear + leftOver) / scale, bp * Sum(stress.Peel!) / scale, 1e-7);

        double plateMoment = share * (M - (force * (y1 + y2)));
        double supplied = (bp * Sum(x => stress.Peel!(x) * (far - x))) - (force * y2);
        Assert.Equal(
            0,
            (supplied - plateMoment - (leftOver * (far - (1 / lambda)))) / (scale * section.PeelLength),
            1e-5
        );
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Far_from_the_end_the_shear_is_that_of_a_composite_beam(string name)
    {
        var section = new CutoffSection(Repo.Beam(name) with { PlateOffset = null, TransformedInertia = null });
        var (plate, far) = (section.Beam.Plate, 15 * section.ShearLagLength);
        double flow =
            (section.Shear - (section.Intensity * far))
            * plate.Modulus
            / section.Beam.Concrete.Modulus
            * plate.Area
            * section.PlateOffset
            / section.TransformedInertia;

        // The model leaves the adhesive's thickness out of one lever arm, which is worth up to 2% on these beams.
        Expect.Near(flow / plate.Width, new SmithTeng().Predict(section).Shear!(far), 0.02);
    }
}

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

    // The plate's end is free, so the stresses on it up to any section must supply that section's force, shear and
    // moment. Far from the end, beam and plate share one curvature, which gives those without the end's constants.
    [Theory]
    [MemberData(nameof(Cases))]
    public void The_stresses_hold_the_plate_in_equilibrium(string name)
    {
        var section = new CutoffSection(Repo.Beam(name));
        var beam = section.Beam;
        var stress = new SmithTeng().Predict(section);
        double bp = beam.Plate.Width;
        double y1 = section.UnplatedCentroid;
        double y2 = beam.Plate.Thickness / 2;
        double q = section.Intensity;
        double D1 = beam.Concrete.Modulus * section.UnplatedInertia;
        double D2 = beam.Plate.Modulus * beam.Plate.Inertia;
        double share = D2 / (D1 + D2);
        double far = 25 * Math.Max(section.ShearLagLength, section.PeelLength);
        double scale = bp * stress.PeakPeel!.Value * section.PeelLength;
        double Sum(Func<double, double> f) => Integrate.GaussLegendre(f, 0, far, 512);

        double force = bp * Sum(stress.Shear!);
        Expect.Near(force, stress.PlateStress!(far) * beam.Plate.Area, 1e-9);

        double V = section.Shear - (q * far);
        double M = section.Moment + (section.Shear * far) - (q * far * far / 2);
        double tau = stress.Shear!(far);

        // The model drops τ's fifth derivative from the peel equation.
        // That leaves over a force of n1·τ⁗(0)/(4β⁴), acting at 1/λ.
        double farSlope = (tau - stress.Shear(0.9 * far)) / (0.1 * far);
        double EndEffect(double x) => stress.Shear(x) - tau - (farSlope * (x - far));
        double lambda = Math.Log(EndEffect(0) / EndEffect(10)) / 10;
        double n1 = (share * (y1 + y2)) - y2;
        double flexibility = beam.Adhesive.Thickness * (1 - share) * D2 / beam.Adhesive.Modulus;
        double leftOver = n1 * Math.Pow(lambda, 4) * EndEffect(0) * flexibility;
        Assert.InRange(Math.Abs(leftOver) / scale, 0, 0.005);

        double plateShear = (share * (V - (bp * tau * (y1 + y2)))) + (bp * tau * y2);
        Assert.Equal((plateShear + leftOver) / scale, bp * Sum(stress.Peel!) / scale, 1e-7);

        double plateMoment = share * (M - (force * (y1 + y2)));
        double supplied = (bp * Sum(x => stress.Peel!(x) * (far - x))) - (force * y2);
        double unbalanced = supplied - plateMoment - (leftOver * (far - (1 / lambda)));
        Assert.Equal(0, unbalanced / (scale * section.PeelLength), 1e-5);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Far_from_the_end_the_shear_is_that_of_a_composite_beam(string name)
    {
        var section = new CutoffSection(Repo.Beam(name) with { PlateOffset = null, TransformedInertia = null });
        var plate = section.Beam.Plate;
        double far = 15 * section.ShearLagLength;
        double firstMoment = plate.Modulus / section.Beam.Concrete.Modulus * plate.Area * section.PlateOffset;
        double flow = (section.Shear - (section.Intensity * far)) * firstMoment / section.TransformedInertia;

        // The model leaves the adhesive's thickness out of one lever arm, which is worth up to 2% on these beams.
        Expect.Near(flow / plate.Width, new SmithTeng().Predict(section).Shear!(far), 0.02);
    }
}

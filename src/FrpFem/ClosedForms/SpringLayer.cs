namespace FrpFem.ClosedForms;

/// <summary>
/// Two Euler beams joined by a layer of springs, as Smith and Teng solve them. 1 is the unplated beam with its bars,
/// and 2 the plate; y1 and y2 run from each centroid to the adhesive. docs/closed-forms.md derives every line.
/// </summary>
internal sealed class SpringLayer
{
    public const BeamFeatures Handles =
        Applicability.ThroughTheSection | BeamFeatures.Temperature | BeamFeatures.Prestress | BeamFeatures.NearbyLoads;

    private const string ThermalPeelNote = "the peel leaves out the adhesive's own expansion, which can double it.";

    private readonly CutoffSection section;
    private readonly LaggedShear laggedShear;
    private readonly double lambda;
    private readonly double m1;
    private readonly double endShear;
    private readonly double beta;
    private readonly double n1;
    private readonly double n2;
    private readonly Wave endWave;

    /// <param name="section">The plate's end.</param>
    /// <param name="K">The shear stress for a unit slip between the beams: Ga/ta if only the adhesive gives.</param>
    public SpringLayer(CutoffSection section, double K)
    {
        this.section = section;
        var beam = section.Beam;
        double E1 = beam.Concrete.Modulus;
        double A1 = section.UnplatedArea;
        double y1 = section.UnplatedCentroid;
        double D1 = E1 * section.UnplatedInertia;
        double E2 = beam.Plate.Modulus;
        double A2 = beam.Plate.Area;
        double y2 = beam.Plate.Thickness / 2;
        double D2 = E2 * beam.Plate.Inertia;
        double bp = beam.Plate.Width;
        double ta = beam.Adhesive.Thickness;
        double kn = beam.Adhesive.Modulus / ta;
        double Mo = section.Moment;
        double Vo = section.Shear;

        // τ″ = λ²·(τ − m1·V), with τ′(0) = −m2·Mo − K·Δε.
        lambda = Math.Sqrt(K * bp * (((y1 + y2) * (y1 + y2 + ta) / (D1 + D2)) + (1 / (E1 * A1)) + (1 / (E2 * A2))));
        m1 = K * (y1 + y2) / (lambda * lambda * (D1 + D2));
        double m2 = K * y1 / D1;
        endShear = ((m2 * Mo) + (K * section.MismatchStrain)) / lambda;
        laggedShear = new(section, lambda);

        // σ⁗/(4β⁴) + σ = −n1·τ′ − n2·q.
        beta = Math.Pow(kn * bp / 4 * ((1 / D1) + (1 / D2)), 0.25);
        n1 = ((y1 * D2) - (y2 * D1)) / (D1 + D2);
        n2 = D2 / (bp * (D1 + D2));
        double n3 = kn * bp * ((y1 / D1) - (y2 / D2));

        // The plate's end is free, which fixes σ″(0) and σ‴(0). The wave supplies what the other terms leave of them.
        double second = (kn * Mo / D1) - (n1 * Math.Pow(lambda, 3) * PublishedAmplitude);
        double third = (kn * Vo / D1) - (n3 * Shear(0)) + (n1 * Math.Pow(lambda, 4) * PublishedAmplitude);
        foreach (var step in laggedShear.LocalSteps)
        {
            second -= step.Change * StepSecondDerivativeAtEnd(step.Distance);
            third -= step.Change * StepThirdDerivativeAtEnd(step.Distance);
        }

        double C2 = -second / (2 * beta * beta);
        double C1 = (third / (2 * Math.Pow(beta, 3))) - C2;
        endWave = new(beta, C1, C2);
    }

    // The amplitude of e^(−λx) in the shear, without the local terms.
    private double PublishedAmplitude => endShear - (m1 * laggedShear.EvenLoad / lambda);

    // A unit step in the load gives a plateau, two exponentials of this size, and a wave that joins them smoothly.
    private double StepPlateau => (n1 * m1) - n2;

    private double StepExponential => -n1 * m1 / (2 * (1 + (Math.Pow(lambda / beta, 4) / 4)));

    private Wave StepWave =>
        new(beta, (-StepPlateau / 2) - StepExponential, StepExponential * lambda * lambda / (2 * beta * beta));

    public Prediction Prediction() =>
        new()
        {
            PeakShear = PeakSearch.Shear(Shear, section),
            PeakPeel = PeakSearch.PeelFromEnd(Peel, section),
            Shear = Shear,
            Peel = Peel,
            PlateStress = PlateStress,
            Notes = section.TemperatureChange != 0 ? [ThermalPeelNote] : [],
        };

    private double Shear(double x) => (endShear * Math.Exp(-lambda * x)) + (m1 * laggedShear.At(x));

    // The plate's force is the integral of the shear on it.
    private double PlateStress(double x)
    {
        double forcePerWidth = (endShear * (1 - Math.Exp(-lambda * x)) / lambda) + (m1 * laggedShear.Integral(x));
        return forcePerWidth / section.Beam.Plate.Thickness;
    }

    private double Peel(double x)
    {
        // As published, with τ's fifth derivative dropped.
        double q = laggedShear.EvenLoad;
        double shearSlope = (-lambda * PublishedAmplitude * Math.Exp(-lambda * x)) - (m1 * q);
        double peel = endWave.At(x) - (n1 * shearSlope) - (n2 * q);

        // The local terms are solved exactly, since a narrow load makes that derivative large.
        foreach (var step in laggedShear.LocalSteps)
        {
            peel += step.Change * StepPeel(x, step.Distance);
        }

        return peel;
    }

    private double StepPeel(double x, double s)
    {
        double distance = Math.Abs(x - s);
        double local = (StepExponential * Math.Exp(-lambda * distance)) + StepWave.At(distance);
        double mirrored = StepExponential * Math.Exp(-lambda * (x + s));
        return mirrored + (x >= s ? StepPlateau + local : -local);
    }

    // At x = 0 the two exponentials cancel in the even derivatives, and add in the odd ones.
    private double StepSecondDerivativeAtEnd(double s) => -StepWave.Derivative.Derivative.At(s);

    private double StepThirdDerivativeAtEnd(double s) =>
        StepWave.Derivative.Derivative.Derivative.At(s)
        - (2 * StepExponential * Math.Pow(lambda, 3) * Math.Exp(-lambda * s));
}

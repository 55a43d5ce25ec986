using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace FrpFem.Tests.ClosedForms;

/// <summary>Smith and Teng's two differential equations, solved by finite differences with nothing dropped.</summary>
internal sealed class SpringEquations
{
    private const int Steps = 6000;

    private readonly CutoffSection section;
    private readonly double step;
    private readonly double y1;
    private readonly double y2;
    private readonly double D1;
    private readonly double D2;
    private readonly double[] shear;
    private readonly double[] peel;

    /// <param name="section">The plate's end.</param>
    /// <param name="slipStiffness">The shear stress for a unit slip.</param>
    /// <param name="mismatch">The strain by which the plate is too short.</param>
    /// <param name="length">How far into the plate to solve.</param>
    public SpringEquations(CutoffSection section, double slipStiffness, double mismatch, double length)
    {
        this.section = section;
        step = length / Steps;
        y1 = section.UnplatedCentroid;
        y2 = section.Beam.Plate.Thickness / 2;
        D1 = section.Beam.Concrete.Modulus * section.UnplatedInertia;
        D2 = section.Beam.Plate.Modulus * section.Beam.Plate.Inertia;
        shear = SolveShear(slipStiffness, mismatch);
        peel = SolvePeel();
    }

    /// <summary>The stations in the first tenth of the length, which the far end's conditions do not reach.</summary>
    public IEnumerable<(double X, double Shear, double Peel)> NearEnd =>
        Enumerable.Range(0, Steps / 10).Select(i => (i * step, shear[i], peel[i]));

    // The slip's slope is the gap between the two faces' strains. Its own slope brings in τ and V.
    private double[] SolveShear(double K, double mismatch)
    {
        var beam = section.Beam;
        double arms = (y1 + y2) * (y1 + y2 + beam.Adhesive.Thickness) / (D1 + D2);
        double axial =
            (1 / (beam.Concrete.Modulus * section.UnplatedArea)) + (1 / (beam.Plate.Modulus * beam.Plate.Area));

        var equations = new Equations(Steps + 1);
        equations.Add(-K * ((y1 * section.Moment / D1) + mismatch), SlopeAtStart(0));
        for (int i = 1; i < Steps; i++)
        {
            double load = -K * (y1 + y2) / (D1 + D2) * section.ShearAt(i * step);
            equations.Add(load, [.. Curvature(i), (i, -K * beam.Plate.Width * (arms + axial))]);
        }

        equations.Add(0, (Steps, 1), (Steps - 1, -1));
        return equations.Solve();
    }

    // The unknowns are σ and then σ″, which is kn times the gap between the two beams' curvatures.
    private double[] SolvePeel()
    {
        const int Second = Steps + 1;
        double kn = section.Beam.Adhesive.Modulus / section.Beam.Adhesive.Thickness;
        double bp = section.Beam.Plate.Width;
        double couple = kn * bp * ((y1 / D1) - (y2 / D2));

        var equations = new Equations(2 * Second);
        equations.Add(kn * section.Moment / D1, (Second, 1));
        equations.Add((kn * section.Shear / D1) - (couple * shear[0]), SlopeAtStart(Second));
        for (int i = 1; i < Steps; i++)
        {
            double q = (section.ShearAt((i - 0.5) * step) - section.ShearAt((i + 0.5) * step)) / step;
            double shearSlope = (shear[i + 1] - shear[i - 1]) / (2 * step);
            double load = -(couple * shearSlope) - (kn * q / D1);
            equations.Add(0, [.. Curvature(i), (Second + i, -1)]);
            equations.Add(load, [.. Curvature(Second + i), (i, kn * bp * ((1 / D1) + (1 / D2)))]);
        }

        equations.Add(0, (Steps, 1));
        equations.Add(0, (Second + Steps, 1));
        return equations.Solve();
    }

    private (int, double)[] SlopeAtStart(int first) =>
        [(first, -1.5 / step), (first + 1, 2 / step), (first + 2, -0.5 / step)];

    private (int, double)[] Curvature(int i) =>
        [(i - 1, 1 / (step * step)), (i, -2 / (step * step)), (i + 1, 1 / (step * step))];

    private sealed class Equations(int size)
    {
        private readonly CoordinateStorage<double> matrix = new(size, size, 4 * size);
        private readonly List<double> rightSide = [];

        public void Add(double sum, params (int Unknown, double Factor)[] terms)
        {
            foreach (var (unknown, factor) in terms)
            {
                matrix.At(rightSide.Count, unknown, factor);
            }

            rightSide.Add(sum);
        }

        public double[] Solve()
        {
            double[] solution = new double[size];
            var factors = SparseLU.Create(SparseMatrix.OfIndexed(matrix), ColumnOrdering.MinimumDegreeAtA, 1);
            factors.Solve(rightSide.ToArray(), solution);
            return solution;
        }
    }
}

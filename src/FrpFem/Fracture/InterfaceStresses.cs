using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.PlateEnd;
using MathNet.Numerics.Interpolation;

namespace FrpFem.Fracture;

/// <summary>Peel and shear on the host's interface, signed as at the plate's end.</summary>
internal readonly record struct Traction(double Peel, double Shear);

/// <summary>
/// The means of the bonded beam's stresses on the host's interface, from its mouth up to any distance.
/// </summary>
internal sealed class InterfaceStresses
{
    // The means are tabulated at distances at most this factor apart, and interpolated in their logarithm.
    private const double Spacing = 1.3;

    private readonly CubicSpline peel;
    private readonly CubicSpline shear;
    private readonly double shortest;

    private InterfaceStresses(BondLine line, Solution solution)
    {
        List<double> logarithms = [];
        List<double> peels = [];
        List<double> shears = [];
        var stations = Stations(line, solution);
        Stress integral = default;
        for (int i = 1; i < stations.Count; i++)
        {
            foreach (var (t, weight) in Quadrature.Gauss(i == 1 ? Element.MaxOrder : 3))
            {
                var at = line.At(double.Lerp(stations[i - 1], stations[i], t));
                integral += weight * (stations[i] - stations[i - 1]) * solution.Stress(at, Layer.Adhesive)!.Value;
            }

            logarithms.Add(Math.Log(stations[i]));
            peels.Add(integral.Yy / stations[i]);
            shears.Add(-line.Direction * integral.Xy / stations[i]);
        }

        shortest = stations[1];
        peel = CubicSpline.InterpolateNaturalSorted([.. logarithms], [.. peels]);
        shear = CubicSpline.InterpolateNaturalSorted([.. logarithms], [.. shears]);
    }

    /// <summary>
    /// Solves the bonded beam under each set of loads, graded so finely that means over short lengths hold.
    /// </summary>
    public static InterfaceStresses[] Solve(
        IReadOnlyList<CutoffSection> loadCases,
        MeshSpec spec,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        var line = new BondLine(loadCases[0]);
        var mesh = line.MeshGradedAt([0], line.AdhesiveThickness / 200, spec);
        var solutions = LoadCases.Solve(loadCases, mesh, debond: null, solver, cancel);
        return Array.ConvertAll(solutions, solution => new InterfaceStresses(line, solution));
    }

    public Traction MeanUpTo(double distance)
    {
        double logarithm = Math.Log(Math.Max(distance, shortest));
        return new(peel.Interpolate(logarithm), shear.Interpolate(logarithm));
    }

    // Every cell's edge and some points between, a little beyond the longest length that is asked for.
    private static List<double> Stations(BondLine line, Solution solution)
    {
        double length = 1.05 * line.LongestOnset;
        var edges = solution.Locator.Crossings(line.At(0), line.At(length), cell =>
            solution.Model.CellRegions[cell] == Layer.Adhesive
        );
        List<double> stations = [0, length * edges[1]];
        for (int i = 2; i < edges.Count; i++)
        {
            double ratio = edges[i] / edges[i - 1];
            int parts = (int)Math.Ceiling(Math.Log(ratio, Spacing));
            for (int part = 1; part <= parts; part++)
            {
                stations.Add(length * edges[i - 1] * Math.Pow(ratio, (double)part / parts));
            }
        }

        return stations;
    }
}

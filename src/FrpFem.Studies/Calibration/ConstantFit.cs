using FrpFem.ClosedForms;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace FrpFem.Studies.Calibration;

/// <summary>Fits the calibrated model's constants to solved beams by least squares, one group after another.</summary>
internal static class ConstantFit
{
    // Timber shares most constants with concrete, and must not pull them far.
    private const double TimberWeight = 0.15;

    // Errors beyond this count more than their square, since the worst beam matters as well as the usual one.
    private const double LargeError = 0.06;

    // A profile has far more points than a peak, so fewer beams do.
    private const int BeamsForProfiles = 400;

    /// <summary>Rough sizes to start from. The fit owes nothing to the shipped values.</summary>
    private static readonly FittedConstants Start = new([
        .. new[] { 1, 0.3, 3, 3, 10, 0.3, 0.3 },
        .. new[] { 0.1, 1, 0.3, 0.3, 0.3, 0.1 },
        .. new[] { 0.3, 0.3, 1, 0.1, 1, 0.01, 0.1, 1, 0.1 },
        .. new[] { 3, 0.3, 1, 3, 0.3 },
        .. new[] { 1, 0.3 },
        .. new[] { 1.0 },
    ]);

    /// <summary>The constants, each to three digits.</summary>
    public static FittedConstants To(
        IReadOnlyList<SolvedBeam> concrete,
        IReadOnlyList<SolvedBeam> crowded,
        IReadOnlyList<SolvedBeam> timber,
        IReadOnlyList<SolvedBeam> warmed
    )
    {
        SolvedBeam[] loaded = [.. concrete, .. crowded, .. timber];
        SolvedBeam[] profiled = [.. concrete.Take(BeamsForProfiles)];
        var c = Start;
        c = Group(c, [.. Numbers(1, 13), 30], loaded, (end, beam) =>
            PeakError(end.ShearAmplitude, beam.PeakShear, beam)
        );
        c = Group(c, Numbers(14, 22), loaded, (end, beam) => PeakError(end.PeelAmplitude, beam.PeakPeel, beam));

        // The roots make the sum of squares a mean of L2 errors, which a few odd profiles cannot rule.
        c = Group(c, [23], profiled, (end, beam) => Math.Sqrt(beam.ShearError(end.Shear)!.Value));
        c = Group(c, Numbers(24, 27), profiled, (end, beam) => Math.Sqrt(beam.PeelError(end.Peel)!.Value));
        c = Group(c, [28], warmed, (end, beam) => PeakError(end.Peel(0), beam.Peel[0], beam));
        return Group(c, [29], warmed, (end, beam) => Math.Sqrt(beam.ShearError(end.Shear)!.Value));
    }

    private static int[] Numbers(int first, int last) => [.. Enumerable.Range(first, last - first + 1)];

    private static double PeakError(double predicted, double solved, SolvedBeam beam)
    {
        double weight = beam.Section.Beam.IsConcrete ? 1 : TimberWeight;
        double error = weight * ((predicted / solved) - 1);
        return error * Math.Sqrt(1 + Math.Pow(error / LargeError, 2));
    }

    // The unknowns are the constants' logarithms, which keeps each positive and all of one scale.
    private static FittedConstants Group(
        FittedConstants constants,
        int[] numbers,
        IReadOnlyList<SolvedBeam> beams,
        Func<CalibratedEnd, SolvedBeam, double> error
    )
    {
        Vector<double> Errors(Vector<double> logarithms, Vector<double> unused)
        {
            var trial = constants.With(numbers, logarithms.Select(Math.Exp));
            return CreateVector.Dense(beams.Count, i => error(new(beams[i].Section, trial), beams[i]));
        }

        var zeros = CreateVector.Dense<double>(beams.Count);
        var start = CreateVector.Dense(numbers.Length, i => Math.Log(constants[numbers[i]]));
        var problem = ObjectiveFunction.NonlinearModel(Errors, zeros, zeros);
        var minimizer = new LevenbergMarquardtMinimizer(gradientTolerance: 1e-7, stepTolerance: 1e-7);
        var best = minimizer.FindMinimum(problem, start).MinimizingPoint;
        return constants.With(numbers, best.Select(logarithm => ToThreeDigits(Math.Exp(logarithm))));
    }

    private static double ToThreeDigits(double value) =>
        Math.Round(value, Math.Clamp(2 - (int)Math.Floor(Math.Log10(value)), 0, 15));
}

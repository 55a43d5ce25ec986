using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>
/// The peaks on the part of the adhesive's mid-plane that lies beyond the plate's tip, at negative x.
/// </summary>
internal sealed record Fillet(Estimate PeakShear, double PeakShearAt, Estimate PeakPeel, double PeakPeelAt)
{
    private const int Samples = 200;

    /// <summary>Null for a square end.</summary>
    public static Fillet? Of(FeResult fe)
    {
        if (fe.Field.IsSquare)
        {
            return null;
        }

        // These peaks often lie on the fillet's free face, where stresses settle more slowly.
        double tolerance = fe.Options.SecondaryTolerance;
        var shear = fe.Estimate(field => Shear(field).Value, tolerance);
        var peel = fe.Estimate(field => Peel(field).Value, tolerance);
        return new(shear, Shear(fe.Field).At, peel, Peel(fe.Field).At);
    }

    private static Peak Shear(PlateEndField field) =>
        Peak.OfMagnitude(x => field.Signed(StressAt(field, x) ?? default).Xy, Stations(field));

    private static Peak Peel(PlateEndField field) =>
        Peak.Of(x => StressAt(field, x)?.Yy ?? double.NegativeInfinity, Stations(field));

    private static Stress? StressAt(PlateEndField field, double x) =>
        field.Solution.Stress(field.At(x, -field.Section.Beam.Adhesive.Thickness / 2), Layer.Adhesive);

    // The fillet's face may be curved, so the mid-plane's end is found by halving.
    private static double[] Stations(PlateEndField field)
    {
        var beam = field.Section.Beam;
        double inside = 0;
        double outside = -beam.Plate.Cutoff - beam.Overhang;
        for (int step = 0; step < 50; step++)
        {
            double x = (inside + outside) / 2;
            if (StressAt(field, x) is null)
            {
                outside = x;
            }
            else
            {
                inside = x;
            }
        }

        return Grid.Lines(inside, 0, Samples);
    }
}

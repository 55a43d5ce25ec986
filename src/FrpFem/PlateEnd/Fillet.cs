using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>The peaks on the part of the adhesive's mid-plane that lies beyond the plate's tip, at negative x.</summary>
internal sealed record Fillet(Estimate PeakShear, double PeakShearAt, Estimate PeakPeel, double PeakPeelAt)
{
    /// <summary>Null for a square end.</summary>
    public static Fillet? Of(FeResult fe)
    {
        static Peak Shear(PlateEndField field) => Largest(field, stress => field.Signed(stress).Xy);
        static Peak Peel(PlateEndField field) => Largest(field, stress => stress.Yy);

        // These peaks often lie on the fillet's free face, where stresses settle more slowly.
        double tolerance = new AnalysisOptions { Tolerance = fe.Tolerance }.SecondaryTolerance;
        return fe.Field.IsSquare
            ? null
            : new(
                fe.Estimate(field => Shear(field).Value, tolerance),
                Shear(fe.Field).At,
                fe.Estimate(field => Peel(field).Value, tolerance),
                Peel(fe.Field).At
            );
    }

    private static Peak Largest(PlateEndField field, Func<Stress, double> component)
    {
        var beam = field.Section.Beam;
        Stress? At(double x) => field.Solution.Stress(field.At(x, -beam.Adhesive.Thickness / 2), Layer.Adhesive);

        // The fillet's face may be curved, so the mid-plane's end is found by halving.
        double inside = 0,
            outside = -beam.Plate.Cutoff - beam.Overhang;
        for (int step = 0; step < 50; step++)
        {
            double x = (inside + outside) / 2;
            (inside, outside) = At(x) is null ? (inside, x) : (x, outside);
        }

        return Peak.Of(
            x => At(x) is { } stress ? component(stress) : double.NegativeInfinity,
            Grid.Lines(inside, 0, 200)
        );
    }
}

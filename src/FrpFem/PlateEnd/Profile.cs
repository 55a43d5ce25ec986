using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>Stresses along the plate, from the cut-off to midspan, close enough together to interpolate linearly.</summary>
public sealed class Profile
{
    private readonly Lazy<double[]> plateStress;

    internal Profile(PlateEndField field, Plane plane = Plane.Middle, double? length = null)
    {
        // A cell's polynomial needs a few points for each order, and a coarse grid needs more than a fine one.
        int parts = Math.Max(2, Math.Max(16, 2 * field.Spec.Order) / field.Spec.Divisions);
        double[] x = [.. field.Stations(length ?? field.Section.Beam.PlateLength / 2, parts)];
        double[] shear = new double[x.Length],
            peel = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            var stress = field.AdhesiveStress(x[i], plane);
            (shear[i], peel[i]) = (stress.Xy, stress.Yy);
        }

        (X, Shear, Peel) = (x, shear, peel);
        plateStress = new(() => Array.ConvertAll(x, field.PlateStress));
    }

    /// <summary>Rising distances from the cut-off into the plate.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>The adhesive's shear stress, positive where it builds tension in the plate.</summary>
    public IReadOnlyList<double> Shear { get; }

    /// <summary>The adhesive's peel stress, positive in tension.</summary>
    public IReadOnlyList<double> Peel { get; }

    /// <summary>The plate's axial stress, averaged over its thickness.</summary>
    public IReadOnlyList<double> PlateStress => plateStress.Value;
}

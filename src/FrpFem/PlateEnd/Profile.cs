using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>
/// Stresses along the plate, close enough together to interpolate linearly. They run from the cut-off to the plate's
/// middle, or to its other end if the beam has cracks.
/// </summary>
public sealed class Profile
{
    private readonly Lazy<double[]> plateStress;

    internal Profile(PlateEndField field, Plane plane = Plane.Middle, double? length = null)
    {
        // A cell's polynomial needs a few points for each order, and a coarse grid needs more than a fine one.
        int partsOfBaseCell = Math.Max(16, 2 * field.Spec.Order);
        int parts = Math.Max(2, partsOfBaseCell / field.Spec.Divisions);
        double shareOfPlate = field.Section.Beam.Cracks.Count > 0 ? 1 : 0.5;
        double[] x = [.. field.Stations(length ?? shareOfPlate * field.Section.PlateLength, parts)];
        var stresses = Array.ConvertAll(x, at => field.AdhesiveStress(at, plane));
        X = x;
        Shear = Array.ConvertAll(stresses, stress => stress.Xy);
        Peel = Array.ConvertAll(stresses, stress => stress.Yy);
        plateStress = new(() => SideBySide.Map(x, field.PlateStress));
    }

    /// <summary>Rising distances from the cut-off into the plate.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>The adhesive's shear stress, positive where it builds tension in the plate.</summary>
    public IReadOnlyList<double> Shear { get; }

    /// <summary>The adhesive's peel stress, positive in tension.</summary>
    public IReadOnlyList<double> Peel { get; }

    /// <summary>The plate's axial stress, averaged over its thickness. It includes any prestress.</summary>
    public IReadOnlyList<double> PlateStress => plateStress.Value;
}

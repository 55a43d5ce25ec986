using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>
/// The host's interface at one plate end, along which a debond runs. Distances on it are measured from its mouth, where
/// the adhesive starts: the cut-off, or a fillet's toe.
/// </summary>
internal sealed class BondLine(CutoffSection section)
{
    // The other end's debond is felt less than e^−10 at this many decay lengths.
    private const double DecayLengthsApart = 10;

    public CutoffSection Section => section;

    /// <summary>1 if the bond runs to the right from its mouth, else −1.</summary>
    public int Direction => section.Direction;

    public double AdhesiveThickness => Beam.Adhesive.Thickness;

    /// <summary>From the mouth to the nearest flexural crack; infinite if there is none.</summary>
    public double ToFirstCrack =>
        Beam.Cracks.Count == 0 ? double.PositiveInfinity : Beam.Cracks.Min(crack => crack.Position) - Mouth;

    /// <summary>The longest debond that the coupled criterion tries.</summary>
    public double LongestOnset => Math.Min(Math.Min(Beam.Depth, Beam.PlateLength / 4), 0.9 * ToFirstCrack);

    private Beam Beam => section.Beam;

    // From the support at this end.
    private double Mouth => Beam.Plate.Cutoff - Beam.Adhesive.Fillet;

    /// <summary>The mesh's coordinates of a point on the line.</summary>
    public Point At(double distance) => section.At(FromCutoff(distance), 0);

    public double DistanceOf(Point point) => section.OnOriginal(point.X) - Mouth;

    /// <summary>The distance of a point on the line from the cut-off.</summary>
    public double FromCutoff(double distance) => distance - Beam.Adhesive.Fillet;

    /// <summary>The bonded beam's mesh with a node at each of some distances, graded there to a size at no layers.</summary>
    public Mesh MeshGradedAt(IReadOnlyList<double> distances, double size, MeshSpec spec)
    {
        // Half of a symmetric beam stands for a debond at both ends, which is the same while they are far apart.
        double decayLength = Math.Max(Beam.Depth / 2, section.ShearLagLength);
        bool whole = Beam.PlateLength - (2 * distances.Max()) < DecayLengthsApart * decayLength;
        var grid = new BeamGrid(section, whole) { ExtraColumns = [.. distances.Select(FromCutoff)] };
        var mesh = grid.Base(spec with { Layers = 0 });

        double scale = Math.Pow(LocalGrading.Fraction, spec.Layers);
        List<GradedPoint> points = [];
        foreach (double distance in distances)
        {
            points.Add(new(Slit.Snap(mesh, At(distance)), size * scale));
        }

        // The plate's own corners are singular too, until the debond has passed and unloaded them.
        if (FromCutoff(distances.Min()) < 2 * AdhesiveThickness)
        {
            points.Add(new(Slit.Snap(mesh, section.At(0, -AdhesiveThickness)), AdhesiveThickness * scale));
            if (Beam.Adhesive.Fillet > 0)
            {
                var underside = section.At(0, -AdhesiveThickness - Beam.Plate.EndThickness);
                points.Add(new(Slit.Snap(mesh, underside), AdhesiveThickness * scale));
            }
        }

        mesh = LocalGrading.Toward(mesh, points);
        mesh = CrackLayout.Refine(mesh, section, spec.Layers);
        return Remesh.Of(mesh, spec.Divisions, spec.ElementFor);
    }
}

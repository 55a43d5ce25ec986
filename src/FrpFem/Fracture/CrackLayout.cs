using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>Where a beam's flexural cracks lie in its mesh, and how the mesh is graded toward them.</summary>
internal static class CrackLayout
{
    /// <summary>Grades a mesh of order 1 toward the cracks' singular points. Each layer makes their cells 4 times smaller.</summary>
    public static Mesh Refine(Mesh mesh, CutoffSection section, int layers)
    {
        var beam = section.Original;
        if (beam.Cracks.Count == 0)
        {
            return mesh;
        }

        double scale = Math.Pow(LocalGrading.Fraction, layers);
        List<GradedPoint> points = [];
        foreach (var point in beam.Cracks.SelectMany(crack => SingularPoints(beam, crack)))
        {
            points.Add(new(Slit.Snap(mesh, point.At), point.Size * scale));
        }

        return LocalGrading.Toward(mesh, points);
    }

    /// <summary>A crack from the plate's upper face to its tip in the host.</summary>
    public static Slit SlitOf(Mesh mesh, Beam beam, Crack crack)
    {
        var onPlate = Slit.Snap(mesh, new(crack.Position, -beam.Adhesive.Thickness));
        var tip = Slit.Snap(mesh, new(crack.Position, crack.Height));
        return new(onPlate, onPlate with { Y = tip.Y }) { StartIsTip = true };
    }

    // Both tips, the corners at the soffit, and the places where bars pinch the crack shut.
    private static List<GradedPoint> SingularPoints(Beam beam, Crack crack)
    {
        double ta = beam.Adhesive.Thickness;
        Point At(double height) => new(crack.Position, height);
        double RoomAt(double height) => Math.Min(height, beam.Depth - height);

        List<GradedPoint> points =
        [
            new(At(-ta), ta / 2),
            new(At(0), ta / 2),
            new(At(crack.Height), RoomAt(crack.Height) / 8),
        ];
        foreach (var bar in beam.Bars)
        {
            double height = beam.Depth - bar.Depth;
            if (height < crack.Height)
            {
                points.Add(new(At(height), RoomAt(height) / 16));
            }
        }

        return points;
    }
}

using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>Where a beam's flexural cracks lie in its mesh, and how the mesh is graded toward them.</summary>
internal static class CrackLayout
{
    // Stresses are read at every distance from a crack, so its rings of cells grow slowly.
    private const int Growth = 2;

    /// <summary>Grades a mesh of order 1 toward the cracks' singular points, and adds thin layers at each.</summary>
    public static Mesh Refine(Mesh mesh, CutoffSection section, int layers)
    {
        if (section.Beam.Cracks.Count == 0)
        {
            return mesh;
        }

        var points = SingularPoints(mesh, section);
        mesh = LocalGrading.Toward(mesh, [.. points, .. FarEnd(mesh, section)], Growth);
        return LocalGrading.AddLayers(mesh, points, layers);
    }

    /// <summary>A crack from the plate's upper face to its tip in the host.</summary>
    public static Slit SlitOf(Mesh mesh, Beam beam, Crack crack)
    {
        var onPlate = Slit.Snap(mesh, new(crack.Position, -beam.Adhesive.Thickness));
        var tip = Slit.Snap(mesh, new(crack.Position, crack.Height));
        return new(onPlate, onPlate with { Y = tip.Y }) { StartIsTip = true };
    }

    /// <summary>The nodes at which the cracks make the stress singular, each once.</summary>
    public static List<GradedPoint> SingularPoints(Mesh mesh, CutoffSection section)
    {
        var beam = section.Original;
        var points = beam.Cracks.SelectMany(crack => SingularPoints(beam, crack));
        var onNodes = points.Select(point => point with { At = Slit.Snap(mesh, point.At) });
        return [.. onNodes.DistinctBy(point => point.At)];
    }

    // A cracked beam's profiles run along the whole plate, so they must be true at its other end too.
    private static GradedPoint[] FarEnd(Mesh mesh, CutoffSection section)
    {
        double ta = section.Beam.Adhesive.Thickness;
        GradedPoint At(double height) => new(Slit.Snap(mesh, section.At(section.PlateLength, height)), ta / 4);
        return [At(0), At(-ta)];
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
            new(At(crack.Height), RoomAt(crack.Height) / 4),
        ];
        foreach (var bar in beam.Bars)
        {
            double height = beam.Depth - bar.Depth;
            if (height < crack.Height)
            {
                points.Add(new(At(height), RoomAt(height) / 8));
            }
        }

        return points;
    }
}

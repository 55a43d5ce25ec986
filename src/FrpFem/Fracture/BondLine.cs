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

    // A stub's length over its thickness: far more than it takes for the effects of its cut end to die out.
    private const double StubSlenderness = 60;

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

    /// <summary>
    /// Where the modelled part of a debond starts. The loose strip carries nothing, and a very slender one would spoil
    /// the solution with round-off, so a long debond keeps only a stub of it. That leaves G as it is.
    /// </summary>
    public double StartOfStub(double length)
    {
        double stub = StubSlenderness * (AdhesiveThickness + Beam.Plate.Thickness);
        return length > 2 * stub ? length - stub : 0;
    }

    /// <summary>The beam's mesh, still bonded, graded toward points on the line.</summary>
    /// <param name="tips">Rising distances. The loose strip behind the first may be cut to a stub.</param>
    /// <param name="size">The size of the cells at those points, before the spec's layers are added.</param>
    /// <param name="spec">The order, divisions and layers.</param>
    public Mesh MeshGradedAt(IReadOnlyList<double> tips, double size, MeshSpec spec)
    {
        // Half of a symmetric beam stands for a debond at both ends, which is the same while they are far apart.
        double decayLength = Math.Max(Beam.Depth / 2, section.ShearLagLength);
        bool whole = Beam.PlateLength - (2 * tips[^1]) < DecayLengthsApart * decayLength;
        double stub = StartOfStub(tips[0]);
        var grid = new BeamGrid(section, whole) { ExtraColumns = [FromCutoff(stub), .. tips.Select(FromCutoff)] };
        var mesh = grid.Base(spec with { Layers = 0 });
        if (stub > 0)
        {
            mesh = Without(mesh, centre => centre.Y < 0 && DistanceOf(centre) < stub);
        }

        List<GradedPoint> points = [.. tips.Select(tip => new GradedPoint(Slit.Snap(mesh, At(tip)), size))];
        bool nearEnd = FromCutoff(tips[0]) < 4 * AdhesiveThickness;
        if (nearEnd)
        {
            points.AddRange(PlateCorners().Select(at => new GradedPoint(Slit.Snap(mesh, at), AdhesiveThickness)));
        }

        // A tip on its own settles on a few fast-growing rings of cells. Among other singular points it needs more.
        mesh = LocalGrading.Toward(mesh, points, growth: nearEnd || tips.Count > 1 ? 2 : 4);
        mesh = LocalGrading.AddLayers(mesh, [.. points, .. CrackLayout.SingularPoints(mesh, section)], spec.Layers);
        return Remesh.Of(mesh, spec.Divisions, spec.ElementFor);
    }

    // Leaves out some cells, none of which has a side in a group. Remeshing then drops their nodes.
    private static Mesh Without(Mesh mesh, Func<Point, bool> isLeftOut)
    {
        List<Cell> kept = [];
        Dictionary<int, int> numbers = [];
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            if (!isLeftOut(mesh.Map(cell).At(mesh.Cells[cell].Element.Centre)))
            {
                numbers[cell] = kept.Count;
                kept.Add(mesh.Cells[cell]);
            }
        }

        List<Group> groups = [];
        foreach (var group in mesh.Groups)
        {
            int[] cells = [.. group.Cells.Where(numbers.ContainsKey).Select(cell => numbers[cell])];
            var sides = Array.ConvertAll(group.Sides, side => side with { Cell = numbers[side.Cell] });
            groups.Add(group with { Cells = cells, Sides = sides });
        }

        return new(mesh.Nodes, [.. kept], groups);
    }

    // The plate's corners in the adhesive are singular too, until the debond has passed and unloaded them.
    private IEnumerable<Point> PlateCorners()
    {
        yield return section.At(0, -AdhesiveThickness);
        if (Beam.Adhesive.Fillet > 0 && Beam.Plate.EndThickness > 0)
        {
            yield return section.At(0, -AdhesiveThickness - Beam.Plate.EndThickness);
        }
    }
}

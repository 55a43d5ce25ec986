using FrpFem.Beams;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>Puts a beam's materials, bars, loads and restraints on a mesh from an <see cref="IMeshFamily"/>.</summary>
internal sealed class BeamModel
{
    private readonly Beam beam;
    private readonly Statics statics;
    private readonly Mesh mesh;
    private readonly List<Side> soffit = [],
        top = [],
        leftFace = [],
        rightFace = [];
    private readonly bool holdsLeft,
        holdsRight;

    private BeamModel(Beam beam, Mesh mesh)
    {
        (this.beam, this.mesh, statics) = (beam, mesh, Statics.Of(beam));
        int[] concrete = [.. CellsOf(mesh, Layer.Concrete), .. CellsOf(mesh, Layer.Flange)];
        var box = Bounds(mesh, concrete);
        (holdsLeft, holdsRight) = (box.Left < beam.Span / 4, box.Right > 3 * beam.Span / 4);
        foreach (var side in mesh.SidesOf(concrete))
        {
            // The slack follows the side's own length, or the inner sides of the thinnest corner layers would be loaded too.
            var (a, b) = mesh.Ends(side);
            double slack = (1e-7 * (b - a).Length) + (1e-13 * (beam.Span + beam.Depth));
            bool Along(double first, double second, double line) =>
                Math.Abs(first - line) + Math.Abs(second - line) < slack;
            var face =
                Along(a.Y, b.Y, box.Bottom) && a.X < b.X ? soffit
                : Along(a.Y, b.Y, box.Top) && a.X > b.X ? top
                : Along(a.X, b.X, box.Left) && a.Y > b.Y ? leftFace
                : Along(a.X, b.X, box.Right) && a.Y < b.Y ? rightFace
                : null;
            face?.Add(side);
        }
    }

    public static Model Of(CutoffSection section, Mesh mesh)
    {
        var beam = section.Original;
        var builder = new BeamModel(beam, mesh);
        var regions = new int[mesh.Cells.Length];
        for (int layer = 0; layer < Layer.Names.Count; layer++)
        {
            foreach (int cell in CellsOf(mesh, layer))
            {
                regions[cell] = layer;
            }
        }

        return new(mesh, Regions(beam), regions)
        {
            Bars =
            [
                .. beam.Bars.SelectMany(
                    (bar, index) =>
                        (mesh.Group(Layer.Bars(index))?.Sides ?? []).Select(side => new BarElement(
                            side,
                            (bar.Modulus - beam.Concrete.Modulus) * bar.Area
                        ))
                ),
            ],
            Loads = [.. builder.Loads()],
            Restraints = [.. builder.Restraints()],
        };
    }

    public static int[] CellsOf(Mesh mesh, int layer) => mesh.Group(Layer.Names[layer])?.Cells ?? [];

    public static Box Bounds(Mesh mesh, int[] cells)
    {
        var box = Box.Empty;
        foreach (int cell in cells)
        {
            foreach (int node in mesh.Cells[cell].Nodes.AsSpan(0, mesh.Cells[cell].Element.Corners))
            {
                box = box.With(mesh.Nodes[node]);
            }
        }

        return box;
    }

    private static Region[] Regions(Beam beam)
    {
        var plate = beam.Plate;
        var concrete = Material.Isotropic(beam.Concrete.Modulus, beam.Concrete.Poisson);
        return
        [
            new(Layer.Names[Layer.Concrete], concrete, beam.Width),
            new(Layer.Names[Layer.Flange], concrete, beam.Flange?.Width ?? beam.Width),
            new(
                Layer.Names[Layer.Adhesive],
                Material.Isotropic(beam.Adhesive.Modulus, beam.Adhesive.Poisson),
                plate.Width
            ),
            new(
                Layer.Names[Layer.Plate],
                Material.Orthotropic(plate.Modulus, plate.TransverseModulus, plate.ShearModulus, plate.Poisson),
                plate.Width
            ),
        ];
    }

    private IEnumerable<EdgeLoad> Loads() =>
        [
            .. statics.Patches.SelectMany(patch => Pressure(top, patch.From, patch.To, -patch.Intensity)),
            .. holdsLeft ? Reaction(leftFace, 0, statics.LeftReaction) : [],
            .. holdsRight ? Reaction(rightFace, beam.Span, statics.RightReaction) : [],
        ];

    private IEnumerable<EdgeLoad> Reaction(List<Side> face, double support, double force)
    {
        if (beam.Bearing is { Width: var width })
        {
            return Pressure(soffit, support - (width / 2), support + (width / 2), force / width);
        }

        var outline = beam.Outline;
        double inertia = outline.Gross.Inertia;
        return face.Select(side => new EdgeLoad(side, (at, _) =>
            new(0, force * outline.FirstMomentAbove(at.Y) / inertia)
        )); // VQ/I
    }

    // Loads only the part of each side that lies in the stretch, so a load needs no grid line of its own.
    private IEnumerable<EdgeLoad> Pressure(List<Side> face, double from, double to, double upward)
    {
        foreach (var side in face)
        {
            var (start, end) = mesh.Ends(side);
            double a = Math.Clamp((from - start.X) / (end.X - start.X), 0, 1),
                b = Math.Clamp((to - start.X) / (end.X - start.X), 0, 1);
            if (a != b)
            {
                yield return new(side, (_, _) => new(0, upward), Math.Min(a, b), Math.Max(a, b));
            }
        }
    }

    // Loads and reactions balance, so these only stop rigid-body motion, or keep a half beam's cut face plane.
    private IEnumerable<Restraint> Restraints()
    {
        int left = SoffitNodeNearest(0),
            right = SoffitNodeNearest(beam.Span);
        if (holdsLeft && holdsRight)
        {
            return [new(left, 0), new(left, 1), new(right, 1)];
        }

        var midspan = Enumerable
            .Range(0, mesh.Nodes.Length)
            .Where(node => Math.Abs(mesh.Nodes[node].X - (beam.Span / 2)) < 1e-9 * beam.Span);
        return [new(holdsLeft ? left : right, 1), .. midspan.Select(node => new Restraint(node, 0))];
    }

    private int SoffitNodeNearest(double x) =>
        soffit.SelectMany(mesh.NodesOf).MinBy(node => Math.Abs(mesh.Nodes[node].X - x));
}

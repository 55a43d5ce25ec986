using FrpFem.Beams;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Fracture;

namespace FrpFem.PlateEnd;

/// <summary>Puts a beam's materials, bars, loads and restraints on a mesh from an <see cref="IMeshFamily"/>.</summary>
internal sealed class BeamModel
{
    private readonly Beam beam;
    private readonly Mesh mesh;
    private readonly HostFaces faces;

    private BeamModel(Beam beam, Mesh mesh)
    {
        this.beam = beam;
        this.mesh = mesh;
        List<int> host = [];
        foreach (int layer in Layer.Host)
        {
            host.AddRange(CellsOf(mesh, layer));
        }

        faces = new(mesh, [.. host]);
    }

    private bool HoldsLeft => faces.Box.Left < beam.Span / 4;

    private bool HoldsRight => faces.Box.Right > 3 * beam.Span / 4;

    public static Model Of(CutoffSection section, Mesh mesh)
    {
        var builder = new BeamModel(section.Original, mesh);
        var model = new Model(mesh, BeamMaterials.Regions(section.Original), CellRegions(mesh))
        {
            Bars = builder.Bars(),
            Loads = builder.Loads(),
            Restraints = builder.Restraints(),
        };
        return FlexuralCracks.Open(model, section);
    }

    public static int[] CellsOf(Mesh mesh, int layer) => mesh.Group(Layer.Names[layer])?.Cells ?? [];

    /// <summary>Each cell's <see cref="Layer"/>.</summary>
    public static int[] CellRegions(Mesh mesh)
    {
        var regions = new int[mesh.Cells.Length];
        for (int layer = 0; layer < Layer.Names.Count; layer++)
        {
            foreach (int cell in CellsOf(mesh, layer))
            {
                regions[cell] = layer;
            }
        }

        return regions;
    }

    /// <summary>The box round the corners of some cells.</summary>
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

    private List<BarElement> Bars()
    {
        double thermalStrain = BeamMaterials.HostStrain(beam).Xx;
        List<BarElement> elements = [];
        for (int index = 0; index < beam.Bars.Count; index++)
        {
            // The host's cells fill the bars' place already, so a bar adds only its extra stiffness.
            var bar = beam.Bars[index];
            double stiffness = (bar.Modulus - beam.Concrete.Modulus) * bar.Area;
            foreach (var side in mesh.Group(Layer.Bars(index))?.Sides ?? [])
            {
                elements.Add(new(side, stiffness) { InitialStrain = thermalStrain });
            }
        }

        return elements;
    }

    private List<EdgeLoad> Loads()
    {
        var statics = Statics.Of(beam);
        List<EdgeLoad> loads = [];
        foreach (var patch in statics.Patches)
        {
            loads.AddRange(Pressure(faces.Top, patch.From, patch.To, -patch.Intensity));
        }

        if (HoldsLeft)
        {
            loads.AddRange(Reaction(faces.Left, 0, statics.LeftReaction));
            loads.AddRange(EndMoment(faces.Left, -1, statics.LeftMoment));
        }

        if (HoldsRight)
        {
            loads.AddRange(Reaction(faces.Right, beam.Span, statics.RightReaction));
            loads.AddRange(EndMoment(faces.Right, 1, statics.RightMoment));
        }

        return loads;
    }

    private IEnumerable<EdgeLoad> Reaction(List<Side> face, double support, double force)
    {
        if (beam.Bearing is { Width: var width })
        {
            return Pressure(faces.Soffit, support - (width / 2), support + (width / 2), force / width);
        }

        var outline = beam.Outline;
        double inertia = outline.Gross.Inertia;
        Point ShearFlow(Point at, Point normal) => new(0, force * outline.FirstMomentAbove(at.Y) / inertia); // VQ/I

        return face.Select(side => new EdgeLoad(side, ShearFlow));
    }

    // The gross section's linear stress, M·y/I, times the width of the part that each side belongs to.
    private IEnumerable<EdgeLoad> EndMoment(List<Side> face, int outward, double sagging)
    {
        if (sagging == 0)
        {
            yield break;
        }

        var gross = beam.Outline.Gross;
        foreach (var side in face)
        {
            var (start, end) = mesh.Ends(side);
            double width = beam.Outline.WidthAt((start.Y + end.Y) / 2);
            double gradient = outward * width * sagging / gross.Inertia;
            yield return new(side, (at, _) => new(gradient * (gross.Centroid - at.Y), 0));
        }
    }

    // Loads only the part of each side that lies in the stretch, so a load needs no grid line of its own.
    private IEnumerable<EdgeLoad> Pressure(List<Side> face, double from, double to, double upward)
    {
        foreach (var side in face)
        {
            var (start, end) = mesh.Ends(side);
            double first = Math.Clamp((from - start.X) / (end.X - start.X), 0, 1);
            double second = Math.Clamp((to - start.X) / (end.X - start.X), 0, 1);
            if (first != second)
            {
                yield return new(side, (_, _) => new(0, upward), Math.Min(first, second), Math.Max(first, second));
            }
        }
    }

    // Loads and reactions balance, so these only stop rigid-body motion, or keep a half beam's cut face plane.
    private List<Restraint> Restraints()
    {
        const int Along = 0;
        const int Up = 1;
        if (HoldsLeft && HoldsRight)
        {
            int left = SoffitNodeNearest(0);
            return [new(left, Along), new(left, Up), new(SoffitNodeNearest(beam.Span), Up)];
        }

        List<Restraint> restraints = [new(SoffitNodeNearest(HoldsLeft ? 0 : beam.Span), Up)];
        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            if (Math.Abs(mesh.Nodes[node].X - (beam.Span / 2)) < 1e-9 * beam.Span)
            {
                restraints.Add(new(node, Along));
            }
        }

        return restraints;
    }

    private int SoffitNodeNearest(double x) =>
        faces.Soffit.SelectMany(mesh.NodesOf).MinBy(node => Math.Abs(mesh.Nodes[node].X - x));
}

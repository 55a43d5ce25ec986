using FrpFem.Beams;
using FrpFem.PlateEnd;

namespace FrpFem.Solid;

/// <summary>Puts a beam's materials, bars, loads and restraints on a grid from <see cref="SolidGrid"/>.</summary>
internal sealed class SolidModel
{
    private const int X = 0;
    private const int Y = 1;
    private const int Z = 2;

    private readonly Beam beam;
    private readonly Statics statics;
    private readonly BrickGrid grid;
    private readonly bool holdsLeft;
    private readonly bool holdsRight;

    private SolidModel(CutoffSection section, BrickGrid grid)
    {
        this.grid = grid;
        beam = section.Original;
        statics = Statics.Of(beam);
        holdsLeft = !section.IsSymmetric || section.End == BeamEnd.Left;
        holdsRight = !section.IsSymmetric || section.End == BeamEnd.Right;
    }

    public static BrickModel Of(CutoffSection section, BrickGrid grid, bool coupled = true)
    {
        var builder = new SolidModel(section, grid);
        var modes = new BrickModes(grid);
        return new(grid, modes, Regions(section.Beam, coupled))
        {
            Sheets = [.. section.Beam.Bars.SelectMany(builder.Sheets)],
            Loads = builder.Loads(),
            Held = builder.Held(modes),
        };
    }

    /// <summary>
    /// In the order of <see cref="SolidGrid"/>'s constants, and in the initial states of the plane model.
    /// </summary>
    public static SolidRegion[] Regions(Beam beam, bool coupled = true)
    {
        var plane = BeamMaterials.Regions(beam);
        SolidRegion Region(string name, int layer, SolidMaterial material) =>
            new(name, material)
            {
                FreeStrainAlong = plane[layer].InitialStrain.Xx,
                FreeStrainAcross = plane[layer].InitialStrain.Yy,
                Prestress = plane[layer].InitialStress.Xx,
            };

        SolidMaterial Material(double e1, double? e2, double? g12, double poisson) =>
            new(e1, e2, g12, poisson, coupled);

        var host = beam.Concrete;
        var plate = beam.Plate;
        var ofHost = Material(host.Modulus, host.TransverseModulus, host.ShearModulus, host.Poisson);
        var ofAdhesive = Material(beam.Adhesive.Modulus, null, null, beam.Adhesive.Poisson);
        var ofPlate = Material(plate.Modulus, plate.TransverseModulus, plate.ShearModulus, plate.Poisson);
        return
        [
            Region(beam.HostName, Layer.Concrete, ofHost),
            Region("adhesive", Layer.Adhesive, ofAdhesive),
            Region("plate", Layer.Plate, ofPlate),
        ];
    }

    // A layer of bars lies across the web, on top of the bricks under it.
    private IEnumerable<BarSheet> Sheets(Bar bar)
    {
        int line = Math.Max(grid.NearestLine(Y, beam.Depth - bar.Depth), grid.NearestLine(Y, 0) + 1);
        int webSide = grid.NearestLine(Z, beam.Width / 2);
        double stiffness = (bar.Modulus - beam.Concrete.Modulus) * bar.Area / beam.Width;
        double freeStrain = BeamMaterials.HostStrain(beam).Xx;
        var under = HostFace(Y, 1, line).Where(brick => grid.Bricks[brick].K < webSide);
        return under.Select(brick => new BarSheet(brick, stiffness, freeStrain));
    }

    private List<FaceLoad> Loads()
    {
        List<FaceLoad> loads = [];
        double topWidth = beam.Flange?.Width ?? beam.Width;
        foreach (var patch in statics.Patches)
        {
            loads.AddRange(Pressure(1, beam.Depth, patch.From, patch.To, -patch.Intensity / topWidth));
        }

        if (holdsLeft)
        {
            loads.AddRange(AtSupport(0, statics.LeftReaction, statics.LeftMoment));
        }

        if (holdsRight)
        {
            loads.AddRange(AtSupport(1, statics.RightReaction, statics.RightMoment));
        }

        return loads;
    }

    // Side 0 is the left end, and 1 the right.
    private List<FaceLoad> AtSupport(int side, double reaction, double moment)
    {
        List<FaceLoad> loads = [];
        if (beam.Bearing is { Width: var length })
        {
            double centre = side * beam.Span;
            double pressure = reaction / (length * beam.Outline.SoffitWidth);
            loads.AddRange(Pressure(0, 0, centre - (length / 2), centre + (length / 2), pressure));
        }

        var outline = beam.Outline;
        var gross = outline.Gross;
        double outward = side == 0 ? -1 : 1;
        double shearForce = beam.Bearing is null ? reaction : 0;
        Triple Traction(Triple at)
        {
            double bending = moment * (gross.Centroid - at.Y) / gross.Inertia; // M·y/I
            double shearFlow = shearForce * outline.FirstMomentAbove(at.Y) / gross.Inertia; // V·Q/I
            return new(outward * bending, shearFlow / outline.WidthAt(at.Y), 0);
        }

        int line = side == 0 ? 0 : grid.Lines[X].Length - 1;
        loads.AddRange(HostFace(X, side, line).Select(brick => new FaceLoad(brick, X, side, Traction)));
        return loads;
    }

    // Loads only the part of each brick that lies in the stretch, so a load needs no grid line of its own.
    private IEnumerable<FaceLoad> Pressure(int side, double height, double from, double to, double upward)
    {
        foreach (int brick in HostFace(Y, side, grid.NearestLine(Y, height)))
        {
            double start = grid.Low(grid.Bricks[brick]).X;
            double length = grid.Size(grid.Bricks[brick]).X;
            double first = Math.Clamp((from - start) / length, 0, 1);
            double last = Math.Clamp((to - start) / length, 0, 1);
            if (last > first)
            {
                yield return new(brick, Y, side, _ => new(0, upward, 0)) { From = first, To = last };
            }
        }
    }

    // The host's bricks whose low (0) or high (1) side along an axis lies on a grid line.
    private IEnumerable<int> HostFace(int axis, int side, int line)
    {
        for (int index = 0; index < grid.Bricks.Count; index++)
        {
            var brick = grid.Bricks[index];
            if (brick.Region == SolidGrid.Host && brick.Line(axis) + side == line)
            {
                yield return index;
            }
        }
    }

    // Loads and reactions balance, so these only keep the planes of symmetry plane, and stop rigid-body motion.
    private List<int> Held(BrickModes modes)
    {
        List<int> held = [.. modes.NodesOn(Z, 0).Select(node => (3 * node) + Z)];
        int soffit = grid.NearestLine(Y, 0);
        int left = modes.NodeAt(grid.NearestLine(X, 0), soffit, 0);
        int right = modes.NodeAt(grid.NearestLine(X, beam.Span), soffit, 0);
        if (holdsLeft && holdsRight)
        {
            held.AddRange([(3 * left) + X, (3 * left) + Y, (3 * right) + Y]);
            return held;
        }

        held.AddRange(modes.NodesOn(X, grid.NearestLine(X, beam.Span / 2)).Select(node => (3 * node) + X));
        held.Add((3 * (holdsLeft ? left : right)) + Y);
        return held;
    }
}

using System.Buffers;
using FrpFem.Fem.Solving;

namespace FrpFem.Solid;

/// <summary>
/// The bricks' stiffness, as the solver asks for it. A brick is a box, so each of its integrals is a product of three
/// along lines, and nothing is integrated numerically.
/// </summary>
internal sealed class BrickStiffness(BrickModel model) : IStiffness
{
    private readonly ILookup<int, BarSheet> sheets = model.Sheets.ToLookup(sheet => sheet.Brick);

    public int Dimensions => 3;

    public int NodeCount => model.Modes.NodeCount;

    public int CellCount => model.Grid.Bricks.Count;

    public int[] NodesOf(int cell) => model.Modes.Nodes[cell];

    public double Centre(int cell, int axis) => model.Grid.Bricks[cell].Line(axis);

    public void Fill(int cell, Span<double> matrix)
    {
        var modes = model.Modes.Modes[cell];
        var material = model.RegionOf(cell).Material;
        var size = model.Grid.Size(model.Grid.Bricks[cell]);
        int stride = 3 * modes.Length;
        matrix[..(stride * stride)].Clear();
        for (int i = 0; i < modes.Length; i++)
        {
            for (int j = 0; j < modes.Length; j++)
            {
                ref readonly var x = ref LineModes.Product(modes[i].X, modes[j].X);
                ref readonly var y = ref LineModes.Product(modes[i].Y, modes[j].Y);
                ref readonly var z = ref LineModes.Product(modes[i].Z, modes[j].Z);
                if (!x.AreZero && !y.AreZero && !z.AreZero)
                {
                    WriteBlock(material, size, x, y, z, matrix[(3 * ((i * stride) + j))..], stride);
                }
            }
        }

        foreach (var sheet in sheets[cell])
        {
            AddSheet(sheet.Stiffness * size.Z / size.X, modes, matrix);
        }
    }

    /// <summary>K·u.</summary>
    public double[] Times(double[] displacements)
    {
        var onBricks = new double[CellCount][];
        SideBySide.For(CellCount, brick => onBricks[brick] = ForcesOn(brick, displacements));
        var forces = new double[displacements.Length];
        for (int brick = 0; brick < CellCount; brick++)
        {
            int[] nodes = NodesOf(brick);
            for (int i = 0; i < nodes.Length; i++)
            {
                Triple.At(onBricks[brick], i).AddTo(forces, nodes[i]);
            }
        }

        return forces;
    }

    // The 3 × 3 stiffness between two modes. Below, xy is the integral of the first's slope along x times the second's
    // along y, and so on.
    private static void WriteBlock(
        SolidMaterial m,
        Triple size,
        in LineProducts x,
        in LineProducts y,
        in LineProducts z,
        Span<double> block,
        int stride
    )
    {
        double xx = x.Slopes * y.Values * z.Values * size.Y * size.Z / size.X;
        double yy = x.Values * y.Slopes * z.Values * size.Z * size.X / size.Y;
        double zz = x.Values * y.Values * z.Slopes * size.X * size.Y / size.Z;
        double xy = x.SlopeValue * y.ValueSlope * z.Values * size.Z;
        double yx = x.ValueSlope * y.SlopeValue * z.Values * size.Z;
        double xz = x.SlopeValue * y.Values * z.ValueSlope * size.Y;
        double zx = x.ValueSlope * y.Values * z.SlopeValue * size.Y;
        double yz = x.Values * y.SlopeValue * z.ValueSlope * size.X;
        double zy = x.Values * y.ValueSlope * z.SlopeValue * size.X;

        block[0] = (m.C11 * xx) + (m.G12 * yy) + (m.G12 * zz);
        block[1] = (m.C12 * xy) + (m.G12 * yx);
        block[2] = (m.C13 * xz) + (m.G12 * zx);
        block[stride] = (m.C12 * yx) + (m.G12 * xy);
        block[stride + 1] = (m.G12 * xx) + (m.C22 * yy) + (m.G23 * zz);
        block[stride + 2] = (m.C23 * yz) + (m.G23 * zy);
        block[2 * stride] = (m.C13 * zx) + (m.G12 * xz);
        block[(2 * stride) + 1] = (m.C23 * zy) + (m.G23 * yz);
        block[(2 * stride) + 2] = (m.G12 * xx) + (m.G23 * yy) + (m.C33 * zz);
    }

    private static void AddSheet(double stiffness, Mode[] modes, Span<double> matrix)
    {
        for (int i = 0; i < modes.Length; i++)
        {
            for (int j = 0; j < modes.Length; j++)
            {
                if (modes[i].IsOnTop && modes[j].IsOnTop)
                {
                    var x = LineModes.Product(modes[i].X, modes[j].X);
                    var z = LineModes.Product(modes[i].Z, modes[j].Z);
                    matrix[3 * ((3 * modes.Length * i) + j)] += stiffness * x.Slopes * z.Values;
                }
            }
        }
    }

    private double[] ForcesOn(int brick, double[] displacements)
    {
        // Taking out the brick's translation keeps round-off out of thin bricks.
        int[] nodes = NodesOf(brick);
        var translation = Triple.At(displacements, nodes[0]);
        int size = 3 * nodes.Length;
        var moved = new double[size];
        for (int i = 0; i < nodes.Length; i++)
        {
            var own = Triple.At(displacements, nodes[i]);
            (model.Modes.Modes[brick][i].IsCorner ? own - translation : own).AddTo(moved, i);
        }

        double[] matrix = ArrayPool<double>.Shared.Rent(size * size);
        Fill(brick, matrix);
        var forces = new double[size];
        for (int row = 0; row < size; row++)
        {
            forces[row] = Dense.Dot(moved, matrix.AsSpan(row * size, size));
        }

        ArrayPool<double>.Shared.Return(matrix);
        return forces;
    }
}

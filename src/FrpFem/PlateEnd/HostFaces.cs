using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>The cells' sides on the four faces of the host, which loads and reactions act on.</summary>
internal sealed class HostFaces
{
    public HostFaces(Mesh mesh, int[] hostCells)
    {
        Box = BeamModel.Bounds(mesh, hostCells);
        foreach (var side in mesh.SidesOf(hostCells))
        {
            var (start, end) = mesh.Ends(side);
            FaceOf(start, end)?.Add(side);
        }
    }

    public Box Box { get; }

    public List<Side> Soffit { get; } = [];

    public List<Side> Top { get; } = [];

    public List<Side> Left { get; } = [];

    public List<Side> Right { get; } = [];

    // A side runs anticlockwise round its cell, so its direction tells which face it can be on.
    private List<Side>? FaceOf(Point start, Point end)
    {
        // The slack follows the side's own length, or the inner sides of the thinnest corner layers would count too.
        double slack = (1e-7 * (end - start).Length) + (2e-13 * (Box.Width + Box.Height));
        bool AtHeight(double y) => Math.Abs(start.Y - y) + Math.Abs(end.Y - y) < slack;
        bool AtPlace(double x) => Math.Abs(start.X - x) + Math.Abs(end.X - x) < slack;

        if (start.X < end.X && AtHeight(Box.Bottom))
        {
            return Soffit;
        }

        if (start.X > end.X && AtHeight(Box.Top))
        {
            return Top;
        }

        if (start.Y > end.Y && AtPlace(Box.Left))
        {
            return Left;
        }

        return start.Y < end.Y && AtPlace(Box.Right) ? Right : null;
    }
}

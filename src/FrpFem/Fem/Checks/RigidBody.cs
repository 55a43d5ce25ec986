using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Checks;

/// <summary>Whether a body is held.</summary>
internal static class RigidBody
{
    /// <summary>How the restraints leave one connected body free to move, such as "slide along x".</summary>
    public static IEnumerable<string> Freedoms(Mesh mesh, IReadOnlyList<Restraint> restraints)
    {
        Box Held(int direction)
        {
            var inDirection = restraints.Where(restraint => restraint.Direction == direction);
            return Box.Around(inDirection.Select(restraint => mesh.Nodes[restraint.Node]));
        }

        var alongX = Held(0);
        var alongY = Held(1);
        var whole = Box.Around(mesh.Nodes);
        if (alongX == Box.Empty)
        {
            yield return "slide along x";
        }

        if (alongY == Box.Empty)
        {
            yield return "slide along y";
        }

        // Only a couple stops rotation: x held at two heights, or y held at two places along x.
        if (Math.Max(alongX.Height, alongY.Width) <= 1e-8 * (whole.Width + whole.Height))
        {
            yield return alongX == Box.Empty || alongY == Box.Empty
                ? "rotate"
                : $"rotate about {new Point(alongY.Left, alongX.Bottom)}";
        }
    }
}

namespace FrpFem.Formats.Gmsh;

/// <summary>An element as the file lists it, with the physical groups that it belongs to.</summary>
internal sealed record MshElement(long Tag, MshType Type, long[] Nodes, int[] Groups)
{
    /// <summary>A line's two ends, or a point's one node.</summary>
    public long[] Ends => Nodes[..(Type.Dimension + 1)];
}

/// <summary>A node's coordinates as the file gives them.</summary>
internal readonly record struct MshNode(double X, double Y, double Z);

/// <summary>What tells one physical group from another. Numbers start afresh in each dimension.</summary>
internal readonly record struct GroupKey(int Dimension, int Number);

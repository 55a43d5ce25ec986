namespace FrpFem.Fem.Solving;

/// <summary>The sets of unknowns that ties join. One unknown leads each set, and the others follow it.</summary>
internal sealed class TiedUnknowns
{
    private readonly Dictionary<int, int> follows = [];

    public TiedUnknowns(IEnumerable<Tie> ties, int dimensions)
    {
        foreach (var tie in ties)
        {
            int first = LeaderOf((dimensions * tie.Node) + tie.Direction);
            int second = LeaderOf((dimensions * tie.Other) + tie.Direction);
            if (first != second)
            {
                follows[first] = second;
            }
        }
    }

    public IEnumerable<int> Followers => follows.Keys;

    /// <summary>An unknown that is not tied leads itself.</summary>
    public int LeaderOf(int unknown)
    {
        while (follows.TryGetValue(unknown, out int next))
        {
            unknown = next;
        }

        return unknown;
    }
}

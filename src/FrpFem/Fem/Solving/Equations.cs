namespace FrpFem.Fem.Solving;

/// <summary>Each unknown's equation. Tied unknowns share one, and a held unknown has none.</summary>
internal sealed class Equations
{
    /// <summary>In place of the equation of a held unknown.</summary>
    public const int Held = -1;

    private readonly int dimensions;
    private readonly int[] numbers;

    public Equations(IStiffness stiffness, IEnumerable<int> heldUnknowns, IEnumerable<Tie> ties)
    {
        dimensions = stiffness.Dimensions;
        numbers = new int[dimensions * stiffness.NodeCount];
        var tied = new TiedUnknowns(ties, dimensions);
        const int Following = -2;
        foreach (int follower in tied.Followers)
        {
            numbers[follower] = Following;
        }

        foreach (int unknown in heldUnknowns)
        {
            numbers[tied.LeaderOf(unknown)] = Held;
        }

        int count = 0;
        for (int unknown = 0; unknown < numbers.Length; unknown++)
        {
            if (numbers[unknown] is not (Held or Following))
            {
                numbers[unknown] = count++;
            }
        }

        Count = count;
        foreach (int follower in tied.Followers)
        {
            numbers[follower] = numbers[tied.LeaderOf(follower)];
        }
    }

    public int Count { get; }

    public int Unknowns => numbers.Length;

    /// <summary>Writes the equations of some nodes' unknowns, in the order of a cell's matrix.</summary>
    public void Of(int[] nodes, Span<int> equations)
    {
        int[] all = numbers;
        int step = dimensions;
        for (int direction = 0; direction < step; direction++)
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                equations[(step * i) + direction] = all[(step * nodes[i]) + direction];
            }
        }
    }

    /// <summary>Gives each equation a new number.</summary>
    public void Renumber(ReadOnlySpan<int> newNumbers)
    {
        foreach (ref int number in numbers.AsSpan())
        {
            if (number != Held)
            {
                number = newNumbers[number];
            }
        }
    }

    /// <summary>Writes the force in each equation. Forces on held unknowns go to the supports.</summary>
    public void Gather(double[] forces, Span<double> byEquation)
    {
        byEquation.Clear();
        for (int unknown = 0; unknown < numbers.Length; unknown++)
        {
            if (numbers[unknown] != Held)
            {
                byEquation[numbers[unknown]] += forces[unknown];
            }
        }
    }

    /// <summary>Adds each equation's answer to the displacements of its unknowns.</summary>
    public void AddTo(double[] displacements, ReadOnlySpan<double> byEquation)
    {
        for (int unknown = 0; unknown < numbers.Length; unknown++)
        {
            if (numbers[unknown] != Held)
            {
                displacements[unknown] += byEquation[numbers[unknown]];
            }
        }
    }
}

namespace FrpFem.Fem.Solving;

/// <summary>
/// Renumbers the equations in the order of a dissection, and finds each substructure's pivots and border. An equation
/// is eliminated in the smallest substructure that holds all its cells, and halves go before their whole.
/// </summary>
internal sealed class EliminationOrder
{
    private readonly IStiffness stiffness;
    private readonly Equations equations;
    private readonly Dissection dissection;
    private int[] buffer = new int[256];

    private EliminationOrder(IStiffness stiffness, Equations equations, Dissection dissection)
    {
        this.stiffness = stiffness;
        this.equations = equations;
        this.dissection = dissection;
    }

    public static void Apply(IStiffness stiffness, Equations equations, Dissection dissection)
    {
        var order = new EliminationOrder(stiffness, equations, dissection);
        order.NumberPivots();
        foreach (var part in dissection.Parts)
        {
            part.SetBorder(part.IsLeaf ? order.BorderOfCells(part) : order.BorderOfHalves(part));
        }
    }

    // Numbering by first cell keeps neighbours along a cut together, so that borders are made of long runs.
    private void NumberPivots()
    {
        int[] lastPlaces = LastPlaces();
        var owners = new Substructure?[equations.Count];

        // An equation's last place is needed only until it has a number, so the two share an array.
        int[] newNumbers = lastPlaces;
        foreach (var leaf in dissection.Parts.Where(part => part.IsLeaf))
        {
            foreach (int equation in EquationsOf(leaf.From, leaf.To))
            {
                if (equation != Equations.Held && owners[equation] is null)
                {
                    var owner = leaf;
                    while (lastPlaces[equation] >= owner.To)
                    {
                        owner = owner.Parent!;
                    }

                    owners[equation] = owner;
                    newNumbers[equation] = owner.Pivots++;
                }
            }
        }

        int numbered = 0;
        foreach (var part in dissection.Parts)
        {
            part.FirstPivot = numbered;
            numbered += part.Pivots;
        }

        for (int equation = 0; equation < owners.Length; equation++)
        {
            var owner = owners[equation] ?? throw new ArgumentException("The mesh has nodes that no cell uses.");
            newNumbers[equation] += owner.FirstPivot;
        }

        equations.Renumber(newNumbers);
    }

    // For each equation, the place of its last cell in the dissection's order.
    private int[] LastPlaces()
    {
        var lastPlaces = new int[equations.Count];
        for (int place = 0; place < dissection.Cells.Length; place++)
        {
            foreach (int equation in EquationsOf(place, place + 1))
            {
                if (equation != Equations.Held)
                {
                    lastPlaces[equation] = place;
                }
            }
        }

        return lastPlaces;
    }

    // An insertion sort in place, which is quick because the equations come in rising runs.
    private int[] BorderOfCells(Substructure leaf)
    {
        var found = EquationsOf(leaf.From, leaf.To);
        int beyondPivots = leaf.FirstPivot + leaf.Pivots;
        int count = 0;
        foreach (int equation in found)
        {
            bool isNew = equation >= beyondPivots && !found[..count].Contains(equation);
            if (isNew)
            {
                int place = count++;
                while (place > 0 && found[place - 1] > equation)
                {
                    found[place] = found[place - 1];
                    place--;
                }

                found[place] = equation;
            }
        }

        return found[..count].ToArray();
    }

    // Merges the two rising borders, and leaves out the pivots.
    private int[] BorderOfHalves(Substructure part)
    {
        int[] low = part.Halves[0].Border;
        int[] high = part.Halves[1].Border;
        var merged = Buffer(low.Length + high.Length);
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < low.Length || j < high.Length)
        {
            int fromLow = i < low.Length ? low[i] : int.MaxValue;
            int fromHigh = j < high.Length ? high[j] : int.MaxValue;
            merged[count++] = Math.Min(fromLow, fromHigh);
            i += fromLow <= fromHigh ? 1 : 0;
            j += fromHigh <= fromLow ? 1 : 0;
        }

        return merged[part.Pivots..count].ToArray();
    }

    // The equations of a range of the dissection's cells, good until the next call.
    private Span<int> EquationsOf(int from, int to)
    {
        int count = 0;
        foreach (int cell in dissection.Cells.AsSpan(from..to))
        {
            int[] nodes = stiffness.NodesOf(cell);
            int end = count + (stiffness.Dimensions * nodes.Length);
            equations.Of(nodes, Buffer(end)[count..]);
            count = end;
        }

        return Buffer(count);
    }

    private Span<int> Buffer(int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, 2 * length);
        }

        return buffer.AsSpan(0, length);
    }
}

namespace FrpFem.Fem.Solving;

/// <summary>The order in which a stiffness will be factorised, and what that will cost. A plan is cheap.</summary>
internal sealed class FactorPlan
{
    // About a millisecond's work.
    private const double OperationsWorthAThread = 3e7;

    // Beyond this the halves take turns, to save memory: their fronts are large enough to keep the cores busy.
    private const double MaxOperationsForACore = 3e9;

    // Every level of halves that runs side by side needs about as much workspace again.
    private const int MaxThreads = 32;

    private readonly LinearSolver method;
    private long cellEntries;

    /// <summary>Orders the equations.</summary>
    /// <param name="stiffness">The cells and their matrices.</param>
    /// <param name="heldUnknowns">The unknowns that forces do not move.</param>
    /// <param name="ties">Pairs of unknowns that move as one.</param>
    /// <param name="method">Who factorises.</param>
    public FactorPlan(IStiffness stiffness, IEnumerable<int> heldUnknowns, IEnumerable<Tie> ties, LinearSolver method)
    {
        this.method = Enum.IsDefined(method) ? method : throw new ArgumentOutOfRangeException(nameof(method));
        Stiffness = stiffness;
        Equations = new(stiffness, heldUnknowns, ties);
        var dissection = new Dissection(stiffness);
        Cells = dissection.Cells;
        Parts = dissection.Parts;
        EliminationOrder.Apply(stiffness, Equations, dissection);

        foreach (var part in Parts)
        {
            part.FactorStart = FactorLength;
            FactorLength += part.Shape.FactorLength;
            LargestFront = Math.Max(LargestFront, part.Shape.Size);
            part.Operations += part.Shape.Operations;
            part.Parent?.Operations += part.Operations;
        }

        // More jobs than cores, since halves are never quite equal.
        PlanWorkspace(Root, SideBySide.Cores == 1 ? 1 : Math.Min(2 * SideBySide.Cores, MaxThreads));
    }

    public IStiffness Stiffness { get; }

    /// <summary>Numbered in the order of elimination.</summary>
    public Equations Equations { get; }

    /// <summary>The cells, ordered so that every substructure holds a range of them.</summary>
    public int[] Cells { get; }

    /// <summary>All substructures, with halves before their whole.</summary>
    public List<Substructure> Parts { get; }

    public Substructure Root => Parts[^1];

    /// <summary>The numbers that the factor holds.</summary>
    public long FactorLength { get; }

    /// <summary>The rows of the largest dense matrix.</summary>
    public int LargestFront { get; }

    /// <summary>The floating-point operations of the dissection.</summary>
    public double Operations => Root.Operations;

    /// <summary>The memory that factorising takes: exact for the dissection, and an estimate for CSparse.</summary>
    public double Bytes =>
        method == LinearSolver.CSparse
            ? CSparseFactor.Bytes(cellEntries, FactorLength)
            : (double)sizeof(double) * (FactorLength + Root.Workspace);

    public bool FitsInMemory => Bytes <= MemoryLimit;

    private double MemoryLimit =>
        method == LinearSolver.CSparse ? Math.Min(SizeLimit.Memory, CSparseFactor.MaxBytes) : SizeLimit.Memory;

    /// <summary>Factorises the stiffness, and reports the fraction done.</summary>
    /// <exception cref="InputException">The factor would not fit in memory, or the stiffness is singular.</exception>
    public IFactor Factorise(IProgress<double>? progress, CancellationToken cancel)
    {
        if (!FitsInMemory)
        {
            string remedy = method == LinearSolver.CSparse ? "the default solver or a coarser mesh" : "a coarser mesh";
            throw new InputException(
                Invariant($"Solving for {Equations.Unknowns:N0} unknowns would need {Bytes / 1e9:N1} GB, ")
                    + Invariant($"and {MemoryLimit / 1e9:N1} GB can be had. Use {remedy}.")
            );
        }

        var meter = new WorkMeter(Operations, progress, cancel);
        return method == LinearSolver.CSparse
            ? new CSparseFactor(Stiffness, Equations, meter)
            : new DissectionFactor(this, meter);
    }

    // A substructure's workspace is its halves' workspaces or some scratch, and after that its own front.
    private void PlanWorkspace(Substructure part, int threads)
    {
        bool isMiddling =
            part.Operations > OperationsWorthAThread && part.Operations < MaxOperationsForACore * SideBySide.Cores;
        part.HalvesSideBySide = !part.IsLeaf && threads > 1 && isMiddling;
        long beforeFront = 0;
        foreach (var half in part.Halves)
        {
            PlanWorkspace(half, part.HalvesSideBySide ? (threads + 1) / 2 : threads);
            beforeFront = part.HalvesSideBySide ? beforeFront + half.Workspace : Math.Max(beforeFront, half.Workspace);
        }

        for (int place = part.From; part.IsLeaf && place < part.To; place++)
        {
            int size = Stiffness.Dimensions * Stiffness.NodesOf(Cells[place]).Length;
            cellEntries += size * (size + 1L) / 2;
            beforeFront = Math.Max(beforeFront, (long)size * Dense.WholeTiles(size));
        }

        part.Workspace = Math.Max(beforeFront, PartialCholesky.ScratchLength(part.Shape)) + part.Shape.Length;
    }
}

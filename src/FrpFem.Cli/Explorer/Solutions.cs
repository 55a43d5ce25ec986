using FrpFem.Convergence;
using FrpFem.Fem.Meshes;
using FrpFem.Fracture;
using FrpFem.PlateEnd;
using Microsoft.Extensions.Caching.Memory;

namespace FrpFem.Cli.Explorer;

/// <summary>The converged energy release rate of a scene's debond, and what there is to say of it.</summary>
internal sealed record SettledDebond(Estimate Rate, IReadOnlyList<string> Warnings);

/// <summary>
/// Solves scenes within the explorer's limit on size. It remembers recent solutions, so that a pinned one is solved
/// once.
/// </summary>
internal sealed class Solutions : IDisposable
{
    public const int MaxDofs = 300_000;

    private readonly MemoryCache recent = new(
        new MemoryCacheOptions { SizeLimit = 10 * MaxDofs, CompactionPercentage = 0.5 }
    );

    private enum Work
    {
        Stresses,
        Peaks,
        ReleaseRate,
    }

    /// <summary>Refuses a scene that is too large, before anything is solved.</summary>
    public static void Require(Scene scene)
    {
        IMeshFamily grid = new BeamGrid(scene.Section);
        string limit = Invariant($"and the explorer stops at {MaxDofs:N0}.");
        double needed = grid.Dofs(grid.Ladder.ElementAt(Settling.MinValues - 1));
        if (needed > MaxDofs)
        {
            throw new InputException(
                Invariant($"This beam needs about {needed:N0} unknowns, {limit} Use frpfem solve for it.")
            );
        }

        double chosen = Math.Max(grid.Dofs(scene.Mesh), DebondDofs(scene));
        if (chosen > MaxDofs)
        {
            throw Link.Problem(
                Link.LevelKey,
                Invariant($"this mesh has about {chosen:N0} unknowns, {limit} Lower the level or the order.")
            );
        }
    }

    /// <summary>Whether the scene can be shown in full without solving anything.</summary>
    public bool Holds(Scene scene)
    {
        List<Key> keys = [new(scene, Work.Stresses, null), new(scene, Work.Stresses, scene.Mesh)];
        if (scene.OtherEnd is { } other)
        {
            keys.Add(new(other, Work.Peaks, null));
        }

        if (scene.DebondLength is not null)
        {
            keys.AddRange([new(scene, Work.ReleaseRate, null), new(scene, Work.ReleaseRate, scene.Mesh)]);
        }

        return keys.TrueForAll(key => recent.TryGetValue(key, out _));
    }

    public PlateEndField OnMesh(Scene scene, MeshSpec mesh, CancellationToken cancel)
    {
        PlateEndField Solve() =>
            PlateEndField.Solve(scene.Section, mesh, new BeamGrid(scene.Section), LinearSolver.Dissection, cancel);
        return Remembered(new(scene, Work.Stresses, mesh), Solve, field => field.Dofs);
    }

    public FeResult Converged(Scene scene, CancellationToken cancel) => Converged(scene, Work.Stresses, cancel);

    /// <summary>Refines only until the plate end's peaks have settled, which is all that the other end shows.</summary>
    public FeResult ConvergedPeaks(Scene scene, CancellationToken cancel) => Converged(scene, Work.Peaks, cancel);

    /// <summary>G on the scene's own level and order, or null if it has no debond.</summary>
    public double? ReleaseRateOnMesh(Scene scene, CancellationToken cancel)
    {
        if (scene.DebondLength is not { } length)
        {
            return null;
        }

        double Solve() => DebondField.Solve(scene.Section, length, scene.Mesh, cancel).ReleaseRate;
        return Remembered(new(scene, Work.ReleaseRate, scene.Mesh), Solve, _ => 1);
    }

    /// <summary>Null if the scene has no debond.</summary>
    public SettledDebond? ConvergedDebond(Scene scene, CancellationToken cancel)
    {
        if (scene.DebondLength is not { } length)
        {
            return null;
        }

        SettledDebond Solve()
        {
            var debond = ReleaseRate.Solve(scene.Section, length, new AnalysisOptions(), cancel);
            return new SettledDebond(debond.Rate, [.. debond.Warnings()]);
        }

        return Remembered(new(scene, Work.ReleaseRate, null), Solve, _ => 1);
    }

    public void Dispose() => recent.Dispose();

    /// <summary>
    /// About how many unknowns the debond's own mesh has. Halving the cells' sides gives four times as many.
    /// </summary>
    private static double DebondDofs(Scene scene)
    {
        if (scene.DebondLength is not { } length)
        {
            return 0;
        }

        var line = new BondLine(scene.Section);
        var coarsest = line.MeshGradedAt([length], line.AdhesiveThickness / 2, MeshSpec.AtLevel(0, scene.Order));
        return 2 * coarsest.Nodes.Length * Math.Pow(4, scene.Level);
    }

    private FeResult Converged(Scene scene, Work work, CancellationToken cancel)
    {
        var meshes = new ShortLadder(new BeamGrid(scene.Section));
        var options = new AnalysisOptions { PeaksOnly = work == Work.Peaks };
        FeResult Solve() => FeResult.Solve(scene.Section, options, meshes, cancel);
        return Remembered(new(scene, work, null), Solve, fe => fe.Steps.Sum(step => step.Dofs));
    }

    private T Remembered<T>(Key key, Func<T> solve, Func<T, int> size)
    {
        if (recent.TryGetValue(key, out object? known))
        {
            return (T)known!;
        }

        var solution = solve();
        recent.Set(key, solution, new MemoryCacheEntryOptions { Size = size(solution) });
        return solution;
    }

    /// <summary>One piece of work on one end of one beam. The converged answer has no mesh.</summary>
    private sealed record Key((string Case, BeamEnd End) Subject, Work Work, MeshSpec? Mesh)
    {
        public Key(Scene scene, Work work, MeshSpec? mesh)
            : this(scene.Subject, work, mesh) { }
    }

    /// <summary>The built-in meshes, as far as the limit allows.</summary>
    private sealed class ShortLadder(IMeshFamily grid) : IMeshFamily
    {
        public IEnumerable<MeshSpec> Ladder => grid.Ladder.TakeWhile(spec => grid.Dofs(spec) <= MaxDofs);

        public Mesh Base(MeshSpec spec) => grid.Base(spec);

        public Mesh Build(MeshSpec spec) => grid.Build(spec);

        public double Dofs(MeshSpec spec) => grid.Dofs(spec);
    }
}

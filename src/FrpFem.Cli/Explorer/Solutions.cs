using FrpFem.Convergence;
using FrpFem.Fem.Meshes;
using FrpFem.PlateEnd;
using Microsoft.Extensions.Caching.Memory;

namespace FrpFem.Cli.Explorer;

/// <summary>Solves scenes within the explorer's limit on size, and remembers recent solutions, so that a pinned one is solved once.</summary>
internal sealed class Solutions : IDisposable
{
    public const int MaxDofs = 300_000;

    private readonly MemoryCache recent = new(
        new MemoryCacheOptions { SizeLimit = 10 * MaxDofs, CompactionPercentage = 0.5 }
    );

    /// <summary>Refuses a scene that is too large, before anything is solved.</summary>
    public static void Require(Scene scene)
    {
        var grid = new BeamGrid(scene.Section);
        if (Dofs(grid, grid.Ladder.ElementAt(Settling.MinValues - 1)) is > MaxDofs and var needed)
        {
            throw new InputException(
                Invariant(
                    $"This beam needs about {needed:N0} unknowns, and the explorer stops at {MaxDofs:N0}. Use frpfem solve for it."
                )
            );
        }

        if (Dofs(grid, scene.Mesh) is > MaxDofs and var chosen)
        {
            throw Link.Problem(
                "mesh.level",
                Invariant(
                    $"this mesh has about {chosen:N0} unknowns, and the explorer stops at {MaxDofs:N0}. Lower the level or the order."
                )
            );
        }
    }

    public bool Holds(Scene scene) =>
        recent.TryGetValue(scene.Toml, out _) && recent.TryGetValue((scene.Toml, scene.Mesh), out _);

    public PlateEndField OnMesh(Scene scene, MeshSpec mesh, CancellationToken cancel) =>
        Remembered(
            (scene.Toml, mesh),
            () => PlateEndField.Solve(scene.Section, mesh, null, cancel),
            field => field.Dofs
        );

    public FeResult Converged(Scene scene, CancellationToken cancel) =>
        Remembered(
            scene.Toml,
            () => FeResult.Solve(scene.Section, new(), new ShortLadder(new(scene.Section)), cancel),
            fe => fe.Steps.Sum(step => step.Dofs)
        );

    public void Dispose() => recent.Dispose();

    private static double Dofs(BeamGrid grid, MeshSpec spec) =>
        Remesh.Dofs(grid.Base(spec), spec.Divisions, spec.ElementFor);

    private T Remembered<T>(object key, Func<T> solve, Func<T, int> size) => recent.GetOrCreate(key, entry =>
        {
            var solution = solve();
            entry.Size = size(solution);
            return solution;
        })!;

    /// <summary>The built-in meshes, as far as the limit allows.</summary>
    private sealed class ShortLadder(BeamGrid grid) : IMeshFamily
    {
        public IEnumerable<MeshSpec> Ladder => grid.Ladder.TakeWhile(spec => Dofs(grid, spec) <= MaxDofs);

        public Mesh Base(MeshSpec spec) => grid.Base(spec);
    }
}

using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>The points at which keys are varied: every combination of their levels, or a Latin hypercube.</summary>
internal sealed class Sampling
{
    private readonly List<Variation> variations;
    private readonly LatinHypercube? cube;

    /// <exception cref="InputException">The variations are faulty, or do not suit a grid or samples.</exception>
    public Sampling(IEnumerable<string> vary, int? samples, int? seed)
    {
        if (seed is not null && samples is null)
        {
            throw new InputException("--seed: only samples have a seed. Add --samples N, or leave it out.");
        }

        variations = InputException.Gather(vary, text => new Variation(text));
        cube = samples is { } count ? new(count, seed ?? 1) : null;
        InputException.ThrowIfAny(Problems());
    }

    /// <summary>A double, because a careless grid can have more points than an integer holds.</summary>
    public double Count =>
        cube?.Count ?? variations.Aggregate(1.0, (points, variation) => points * variation.Count!.Value);

    public IEnumerable<string> Keys => variations.Select(variation => variation.Key);

    public IEnumerable<SweepColumn> Columns => variations.SelectMany(variation => variation.Columns);

    public IEnumerable<string> Description
    {
        get
        {
            var lines = variations.Select(variation => $"--vary {variation}");
            return cube is null ? lines : lines.Append(Invariant($"--samples {cube.Count} --seed {cube.Seed}"));
        }
    }

    /// <summary>Sets one point's keys.</summary>
    public void Apply(int point, RowDraft row, Values values)
    {
        object[] chosen = cube is null ? OnGrid(point) : Sampled(cube, point);

        // Ratios come last, since they use the other keys.
        foreach (int axis in Enumerable.Range(0, variations.Count).OrderBy(axis => variations[axis].IsRatio))
        {
            variations[axis].Apply(chosen[axis], row, values);
        }
    }

    // The last key changes fastest.
    private object[] OnGrid(int point)
    {
        var chosen = new object[variations.Count];
        for (int axis = variations.Count - 1; axis >= 0; axis--)
        {
            int levels = variations[axis].Count!.Value;
            chosen[axis] = variations[axis].Level(point % levels);
            point /= levels;
        }

        return chosen;
    }

    private object[] Sampled(LatinHypercube samples, int point) =>
        [.. variations.Select((variation, axis) => variation.At(samples.Coordinate(point, axis)))];

    private IEnumerable<string> Problems()
    {
        if (cube?.Count < 1)
        {
            yield return "--samples: give a count of 1 or more.";
        }

        if (cube is not null && variations.Count == 0)
        {
            yield return "--samples: there is nothing to sample. Add --vary KEY=from:to.";
        }

        for (int index = 0; index < variations.Count; index++)
        {
            var variation = variations[index];
            if (cube is null && variation.Count is null)
            {
                yield return $"--vary: {variation.Name}: a grid needs from:to:count. "
                    + "Add a count, or sample the range with --samples N.";
            }

            if (variations[..index].Exists(earlier => earlier.Key == variation.Key))
            {
                yield return $"--vary: {variation.Key}: varied twice. Keep one of the two.";
            }

            var needed = variations[index..].Find(later => later.IsRatio && variation.Divisors.Contains(later.Key));
            if (needed is not null)
            {
                yield return $"--vary: {variation.Name}: {needed.Key} is not yet known. "
                    + "Put the ratio that sets it before this one.";
            }
        }
    }
}

using FrpFem.Formats.Input;

namespace FrpFem.Studies.Sweeps;

/// <summary>The points at which keys are varied: every combination of their levels, or a Latin hypercube.</summary>
internal sealed class Sampling
{
    private readonly IReadOnlyList<Variation> variations;
    private readonly LatinHypercube? cube;

    public Sampling(IReadOnlyList<Variation> variations, LatinHypercube? cube)
    {
        (this.variations, this.cube) = (variations, cube);
        InputException.ThrowIfAny(Problems());
    }

    /// <summary>A double, because a careless grid can have more points than an integer holds.</summary>
    public double Count =>
        cube?.Count ?? variations.Aggregate(1.0, (points, variation) => points * variation.Count!.Value);

    public IEnumerable<string> Keys => variations.Select(variation => variation.Key);

    public IEnumerable<SweepColumn> Columns => variations.SelectMany(variation => variation.Columns);

    public IEnumerable<string> Description =>
        [
            .. variations.Select(variation => $"--vary {variation}"),
            .. cube is null ? Array.Empty<string>() : [Invariant($"--samples {cube.Count} --seed {cube.Seed}")],
        ];

    /// <summary>Sets one point's keys. In a grid the last key changes fastest.</summary>
    public void Apply(int point, RowDraft row, Values values)
    {
        var chosen = new object[variations.Count];
        for (int axis = variations.Count - 1, rest = point; axis >= 0; axis--)
        {
            int levels = variations[axis].Count ?? 1;
            chosen[axis] = cube is null
                ? variations[axis].Level(rest % levels)
                : variations[axis].At(cube.Coordinate(point, axis));
            rest /= levels;
        }

        foreach (var (axis, variation) in variations.Index().OrderBy(entry => entry.Item.Divisors.Count > 0))
        {
            variation.Apply(chosen[axis], row, values);
        }
    }

    private IEnumerable<string> Problems()
    {
        if (cube is not null && variations.Count == 0)
        {
            yield return "--samples: there is nothing to sample. Add --vary KEY=from:to.";
        }

        foreach (var (index, variation) in variations.Index())
        {
            if (cube is null && variation.Count is null)
            {
                yield return $"--vary: {variation.Name}: a grid needs from:to:count. Add a count, or sample the range with --samples N.";
            }

            if (variations.Take(index).Any(earlier => earlier.Key == variation.Key))
            {
                yield return $"--vary: {variation.Key}: varied twice. Keep one of the two.";
            }

            if (
                variations
                    .Skip(index)
                    .FirstOrDefault(later => later.Divisors.Count > 0 && variation.Divisors.Contains(later.Key)) is
                { } needed
            )
            {
                yield return $"--vary: {variation.Name}: {needed.Key} is not yet known. Put the ratio that sets it before this one.";
            }
        }
    }
}

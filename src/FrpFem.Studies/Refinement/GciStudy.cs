using FrpFem.Convergence;
using FrpFem.Formats.Tables;

namespace FrpFem.Studies;

/// <summary>The order, limit and grid convergence index of any solver's results on three or more meshes.</summary>
public sealed class GciStudy
{
    // Celik et al. advise at least this ratio between two meshes' sizes.
    private const double SmallestRatio = 1.3;

    // A series is of no use if its GCI passes the first of these, or the second with an order below the third.
    private const double UselessGci = 0.25;
    private const double WideGci = 0.05;
    private const double SlowOrder = 0.5;

    private readonly List<string> warnings;

    private GciStudy(
        string title,
        IReadOnlyList<double> sizes,
        IEnumerable<KeyValuePair<string, IReadOnlyList<double>>> quantities,
        double? tolerance,
        IEnumerable<string> tableWarnings
    )
    {
        Title = title;
        warnings = [.. tableWarnings];
        int[] coarseToFine = [.. Enumerable.Range(0, sizes.Count).OrderByDescending(mesh => sizes[mesh])];
        double[] Sorted(IReadOnlyList<double> values) => Array.ConvertAll(coarseToFine, mesh => values[mesh]);

        Sizes = Sorted(sizes);
        WarnOfCloseMeshes();
        Quantities = [.. quantities.Select(quantity => Judge(quantity.Key, Sorted(quantity.Value), tolerance))];
    }

    /// <summary>The meshes' sizes, from coarse to fine.</summary>
    public IReadOnlyList<double> Sizes { get; }

    /// <summary>What the meshes say of each quantity.</summary>
    public IReadOnlyList<StudiedQuantity> Quantities { get; }

    /// <summary>Whether every quantity has converged.</summary>
    public bool Passed => Quantities.All(quantity => quantity.Verdict == Verdict.Converged);

    /// <summary>What the reader of these results should know.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal string Title { get; }

    /// <summary>Judges a table with one row a mesh: a column h or cells, and one column for each quantity.</summary>
    /// <exception cref="InputException">The table cannot be read, or holds no such study.</exception>
    public static GciStudy Run(string path, GciOptions? options = null)
    {
        options ??= new();
        if (options.Dimension is < 1 or > 3)
        {
            throw new InputException("A mesh's dimension is 1, 2 or 3.");
        }

        RequireTolerance(options.Tolerance);
        var table = new GciTable(path, options.Table, options.Dimension, options.Quantities);
        return new(Path.GetFileName(path), table.Sizes, table.Quantities, options.Tolerance, table.Warnings);
    }

    /// <summary>Judges one quantity, named "value", on meshes in any order.</summary>
    /// <param name="sizes">Each mesh's cell size.</param>
    /// <param name="values">The quantity on each mesh.</param>
    /// <param name="tolerance">The largest GCI that counts as converged, as a fraction.</param>
    /// <exception cref="InputException">There are not three distinct sizes above zero, each with a value.</exception>
    public static GciStudy Run(IReadOnlyList<double> sizes, IReadOnlyList<double> values, double? tolerance = null)
    {
        if (sizes.Count < Richardson.MinMeshes || values.Count != sizes.Count)
        {
            throw new InputException("Give the sizes of three or more meshes, and one value for each.");
        }

        if (!sizes.All(size => size > 0 && double.IsFinite(size)) || sizes.Distinct().Count() < sizes.Count)
        {
            throw new InputException("The meshes' sizes must be above zero, and differ from one another.");
        }

        RequireTolerance(tolerance);
        return new("Grid convergence", sizes, [new("value", values)], tolerance, []);
    }

    private static void RequireTolerance(double? tolerance)
    {
        if (tolerance is not (null or > 0))
        {
            throw new InputException("The tolerance is a fraction above zero; 0.01 means 1%.");
        }
    }

    // An error's norm tends to zero, and so has a large GCI however well it converges.
    private static bool IsOfNoUse(GridConvergence result, double finest)
    {
        if (result.Order < SlowOrder)
        {
            return result.Gci is null or > WideGci;
        }

        bool tendsToZero = result.Extrapolated is { } limit && Math.Abs(limit) < Math.Abs(finest) / 2;
        return result.Gci > UselessGci && !tendsToZero;
    }

    private StudiedQuantity Judge(string name, double[] values, double? tolerance)
    {
        var result = Richardson.Of(Sizes, values, tolerance ?? double.PositiveInfinity);
        bool isAccepted = tolerance is not null && result.Verdict == Verdict.Converged;
        if (IsOfNoUse(result, values[^1]) && !isAccepted)
        {
            string gci = result.Gci is null ? "" : Invariant($" and its GCI is {100 * result.Gci:F0}%");
            warnings.Add(
                Invariant($"{name}: these meshes show no usable convergence, since its order is {result.Order:F2}")
                    + $"{gci}. Refine further, and check that it is not read at a singular point."
            );
            result = result with
            {
                Verdict = Verdict.NotConverged,
                Reason = "the changes shrink too slowly for the limit to be of use",
                ErrorBar = null,
            };
        }

        return new(name, values, result) { TrustedShare = tolerance ?? StudiedQuantity.UsualTrustedShare };
    }

    private void WarnOfCloseMeshes()
    {
        double ratio = Math.Min(Sizes[^2] / Sizes[^1], Sizes[^3] / Sizes[^2]);
        if (ratio < SmallestRatio)
        {
            warnings.Add(
                Invariant($"Two of the finest meshes differ in size by a factor of only {ratio:F2}. ")
                    + Invariant($"Below {SmallestRatio}, noise in the values can distort the order.")
            );
        }
    }
}

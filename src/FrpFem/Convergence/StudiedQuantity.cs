using FrpFem.Convergence;

namespace FrpFem;

/// <summary>Eça and Hoekstra's estimate from four or more meshes.</summary>
/// <param name="Extrapolated">The fit's limit.</param>
/// <param name="Order">The order that fits best, or null if none above zero does.</param>
/// <param name="Uncertainty">The absolute error bar of the finest value.</param>
public sealed record LeastSquaresEstimate(double Extrapolated, double? Order, double Uncertainty);

/// <summary>What a series of meshes shows of one quantity. A figure is null where it has no meaning.</summary>
public sealed class StudiedQuantity
{
    internal StudiedQuantity(string name, IReadOnlyList<double> values, GridConvergence result)
    {
        Name = name;
        Values = values;
        Result = result;
        Scale = Math.Abs(values[^1]);
    }

    /// <summary>Its name in JSON and CSV.</summary>
    public string Name { get; }

    /// <summary>Its values, from the coarsest mesh to the finest.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Whether the three finest meshes follow one power of h, with a GCI within the tolerance.</summary>
    public Verdict Verdict => Result.Verdict;

    /// <summary>The reason for the verdict, in a few words.</summary>
    public string Reason => Result.Reason;

    /// <summary>The observed order p of the error h^p.</summary>
    public double? Order => Result.Order;

    /// <summary>Richardson's limit.</summary>
    public double? Extrapolated => Result.Extrapolated;

    /// <summary>The grid convergence index of the finest mesh, as a fraction of its value.</summary>
    public double? Gci => Result.Gci;

    /// <summary>For a series that oscillates, the absolute bound that its range gives the finest value.</summary>
    public double? Bound => Result.Bound;

    /// <summary>The fit to all the meshes, if there are four or more.</summary>
    public LeastSquaresEstimate? LeastSquares => Result.LeastSquares;

    /// <summary>The absolute error bar to quote with the finest value.</summary>
    public double? ErrorBar => Result.ErrorBar?.Size;

    /// <summary>A far better value from other meshes, where there is one.</summary>
    public Estimate? Reference { get; internal init; }

    /// <summary>Whether the finest value is known to be within the tolerance, or within 1% if none was given.</summary>
    public bool IsTrusted => KnownError <= TrustedShare * Scale;

    internal GridConvergence Result { get; }

    /// <summary>What errors are shares of: the finest value's size, or that of its like if it tends to zero.</summary>
    internal double Scale { get; init; }

    internal double TrustedShare { get; init; } = UsualTrustedShare;

    internal static double UsualTrustedShare => 0.01;

    /// <summary>The most that the finest value is off by: from the reference, or else by its error bar.</summary>
    internal double? KnownError =>
        Reference is { } best ? Math.Abs(Values[^1] - best.Value) + best.Uncertainty : ErrorBar;

    /// <summary>An absolute error as a share of <see cref="Scale"/>.</summary>
    internal double? Share(double? error) => error == 0 ? 0 : error / Scale;
}

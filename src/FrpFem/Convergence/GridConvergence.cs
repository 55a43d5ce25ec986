namespace FrpFem.Convergence;

/// <summary>Where an error bar comes from.</summary>
internal enum ErrorBarMethod
{
    Gci,
    Range,
    LeastSquares,

    /// <summary>The values do not change.</summary>
    RoundOff,

    /// <summary>The distance from a far better solution, where the series' own bar would be too small.</summary>
    Reference,
}

/// <summary>The absolute error that the finest value is expected to stay within.</summary>
internal sealed record ErrorBar(double Size, ErrorBarMethod Method)
{
    public static ErrorBar RoundOff { get; } = new(0, ErrorBarMethod.RoundOff);
}

/// <summary>What a series of meshes says of one quantity. A figure is null where it has no meaning.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Reason">Why, in a few words.</param>
internal sealed record GridConvergence(Verdict Verdict, string Reason)
{
    /// <summary>What keeps the series from the verdict converged, short enough for a table.</summary>
    public string? Shortfall { get; init; }

    /// <summary>The observed order p of the error h^p.</summary>
    public double? Order { get; init; }

    /// <summary>For a series that grows without limit, s in h^−s.</summary>
    public double? Growth { get; init; }

    /// <summary>Richardson's limit.</summary>
    public double? Extrapolated { get; init; }

    /// <summary>The grid convergence index of the finest mesh, as a fraction of its value.</summary>
    public double? Gci { get; init; }

    /// <summary>The absolute error bar that the three finest meshes give the finest value.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>Whether the order has stopped changing. It takes four meshes to tell.</summary>
    public bool? Asymptotic { get; init; }

    /// <summary>For a series that oscillates, the absolute bound that its range gives.</summary>
    public double? Bound { get; init; }

    /// <summary>The fit to all the meshes, if there are four or more.</summary>
    public LeastSquaresEstimate? LeastSquares { get; init; }

    /// <summary>The bar to quote: the GCI where nothing speaks against it, and else the bound or the fit's.</summary>
    public ErrorBar? ErrorBar { get; init; }
}

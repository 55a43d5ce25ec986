namespace FrpFem.Strength;

/// <summary>The input of each check that a case has data for; the others are null.</summary>
internal sealed record DesignInput(
    FlexureInput? Flexure,
    PlateEndInput? PlateEnd,
    ModesInput? Modes,
    ShearInput? Shear,
    WebInput? Web
)
{
    /// <summary>The concrete and its bars, if any check reads them.</summary>
    public ReinforcedSection? Section => Flexure?.Section ?? Modes?.Section ?? Shear?.Section;
}

internal sealed record DesignOptions
{
    /// <summary>
    /// The closed forms alone, wherever they apply. This is enough to hold them against their papers.
    /// </summary>
    public static DesignOptions Quick { get; } = new() { PlateEndTwin = false, Diagrams = false };

    /// <summary>Which of the plate's ends to report, and how to solve them.</summary>
    public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>Whether to solve the plate's ends by finite elements even where a closed form applies.</summary>
    public bool PlateEndTwin { get; init; } = true;

    /// <summary>Whether to work out the diagrams and the web's finite elements, on which no verdict depends.</summary>
    public bool Diagrams { get; init; } = true;

    public CancellationToken Cancel { get; init; }
}

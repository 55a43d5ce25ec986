namespace FrpFem.Strength;

/// <summary>The input of each check that a case has data for.</summary>
internal sealed record DesignInput(
    FlexureInput? Flexure,
    PlateEndInput? PlateEnd,
    ModesInput? Modes,
    ShearInput? Shear,
    WebInput? Web
);

internal sealed record DesignOptions
{
    /// <summary>Leaves out the finite-element twins and the diagrams, which take nearly all the time.</summary>
    public bool Quick { get; init; }

    /// <summary>Which of the plate's ends to check, and how to solve it.</summary>
    public AnalysisOptions PlateEnd { get; init; } = new();

    public CancellationToken Cancel { get; init; }
}

/// <summary>The results of every check that had data; the others are null.</summary>
internal sealed record Design(
    FlexureCheck? Flexure,
    PlateEndCheck? PlateEnd,
    ModesCheck? Modes,
    ShearCheck? Shear,
    WebCheck? Web
)
{
    public bool IsEmpty => this is (null, null, null, null, null);

    /// <summary>False if any check missed a load or a limit.</summary>
    public bool Passed => Flexure?.Passed != false && PlateEnd?.Passed != false && Shear?.Passed != false;

    /// <summary>Mn/a: the shear at which the beam would fail in flexure, if the bars' yield strength is known.</summary>
    public double? FlexuralShear =>
        Shear?.Input is { } input && input.Section.Bars.All(layer => layer.Yield > 0)
            ? (
                Flexure?.Capacity.State
                ?? new FibreSection(
                    input.Section.Outline,
                    new AciBlock(input.ConcreteStrength),
                    input.Section.Bars
                ).Failure()
            ).Moment / input.ShearSpan
            : null;

    public static Design Run(DesignInput input, DesignOptions options) =>
        new(
            input.Flexure is null ? null : new(input.Flexure, diagrams: !options.Quick),
            input.PlateEnd is null ? null : new(input.PlateEnd, options),
            input.Modes is null ? null : new(input.Modes),
            input.Shear is null ? null : new(input.Shear),
            input.Web is null ? null : new(input.Web, options)
        );

    public IEnumerable<string> Warnings() =>
        [
            .. Flexure?.Warnings() ?? [],
            .. PlateEnd?.Warnings() ?? [],
            .. Modes?.Warnings(Flexure?.FactoredMoment) ?? [],
            .. Shear?.Warnings() ?? [],
            .. Web?.Warnings() ?? [],
        ];
}

using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>A bonded plate as one fibre at a depth below the top face. It carries tension only.</summary>
internal sealed record PlateFibre(double Area, double Depth, double Modulus)
{
    public double Yield { get; init; } = double.PositiveInfinity;

    /// <summary>The stress at which the plate ruptures or peels off.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    /// <summary>The section's strain at this depth when the plate was bonded.</summary>
    public double InitialStrain { get; init; }

    public double Stress(double sectionStrain) => Math.Clamp(Modulus * (sectionStrain - InitialStrain), 0, Yield);
}

/// <summary>A plane strain profile in equilibrium, and the moment that it carries.</summary>
internal readonly record struct SectionState(double NeutralAxis, double Curvature, double Moment)
{
    /// <summary>The shortening of the top face.</summary>
    public double TopStrain => Curvature * NeutralAxis;

    /// <summary>The strain at a depth, positive in tension.</summary>
    public double StrainAt(double depth) => Curvature * (depth - NeutralAxis);
}

/// <summary>
/// The numerical twin of the flexure formulas: plane sections and equilibrium, with no assumption about what yields or
/// fails. As in the papers, bars displace no concrete.
/// </summary>
internal sealed record FibreSection(
    Outline Outline,
    ConcreteLaw Concrete,
    IReadOnlyList<SteelLayer> Bars,
    PlateFibre? Plate = null
)
{
    // Concrete fibres sit at the two Gauss points of each strip, which sum a parabola's force and moment exactly.
    private static readonly double GaussOffset = 0.5 / Math.Sqrt(3);

    /// <summary>The state in which the concrete crushes or the plate reaches its limit, whichever comes first.</summary>
    public SectionState Failure() => Solve(FailureCurvature);

    /// <summary>The state in which a layer starts to yield in tension, or the failure state if that comes first.</summary>
    public SectionState FirstYield(SteelLayer layer) =>
        Solve(c => Math.Min(FailureCurvature(c), Reaching(layer.YieldStrain, layer.Depth - c)));

    public SectionState AtCurvature(double curvature) => Solve(_ => curvature);

    public bool Crushes(SectionState state) => state.TopStrain >= Concrete.CrushingStrain * (1 - 1e-12);

    public double PlateStress(SectionState state) => Plate?.Stress(state.StrainAt(Plate.Depth)) ?? 0;

    private static double Reaching(double strain, double distance) =>
        distance > 0 ? strain / distance : double.PositiveInfinity;

    private double FailureCurvature(double c) =>
        Math.Min(
            Concrete.CrushingStrain / c,
            Plate is null
                ? double.PositiveInfinity
                : Reaching((Plate.Limit / Plate.Modulus) + Plate.InitialStrain, Plate.Depth - c)
        );

    private SectionState Solve(Func<double, double> curvatureAt)
    {
        double deepest = Math.Max(Outline.Depth, Plate?.Depth ?? 0);
        double c = Roots.Rising(trial => -Resultants(trial, curvatureAt(trial)).Tension, 1e-9 * deepest, deepest);
        return new(c, curvatureAt(c), Resultants(c, curvatureAt(c)).Moment);
    }

    private (double Tension, double Moment) Resultants(double c, double curvature)
    {
        double tension = 0,
            moment = 0,
            top = curvature * c,
            bottom = Math.Min(c, Outline.Depth);
        double kink = Math.Clamp(c - (Concrete.Kink(top) / curvature), 0, bottom),
            flange = Math.Min(Outline.Flange?.Depth ?? 0, bottom);
        ReadOnlySpan<double> edges = [0, Math.Min(kink, flange), Math.Max(kink, flange), bottom];
        for (int i = 1; i < edges.Length; i++)
        {
            double height = edges[i] - edges[i - 1],
                middle = edges[i] - (height / 2),
                area = Outline.WidthAt(Outline.Depth - middle) * height / 2;
            foreach (
                double depth in (ReadOnlySpan<double>)[middle - (GaussOffset * height), middle + (GaussOffset * height)]
            )
            {
                Add(-area * Concrete.Stress(curvature * (c - depth), top), depth);
            }
        }

        foreach (var layer in Bars)
        {
            Add(layer.Area * layer.Stress(curvature * (layer.Depth - c)), layer.Depth);
        }

        if (Plate is not null)
        {
            Add(Plate.Area * Plate.Stress(curvature * (Plate.Depth - c)), Plate.Depth);
        }

        return (tension, moment);

        void Add(double force, double depth)
        {
            tension += force;
            moment += force * (depth - c);
        }
    }
}

using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>A bonded plate as one fibre at a depth below the top face. It carries tension only.</summary>
internal sealed record PlateFibre(double Area, double Depth, double Modulus)
{
    public double Yield { get; init; } = double.PositiveInfinity;

    /// <summary>The stress at which the plate ruptures or peels off.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The section's strain at this depth at which the plate is unstressed. Prestress can make it negative.
    /// </summary>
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

    private double Bottom => Math.Max(Outline.Depth, Plate?.Depth ?? 0);

    /// <summary>
    /// The state in which the concrete crushes or the plate reaches its limit, whichever comes first.
    /// </summary>
    public SectionState Failure() => Solve(FailureCurvature, Bottom);

    /// <summary>
    /// The state in which a layer starts to yield in tension, or the failure state if that comes first.
    /// </summary>
    public SectionState FirstYield(SteelLayer layer) =>
        Solve(c => Math.Min(FailureCurvature(c), CurvatureFor(layer.YieldStrain, layer.Depth - c)), Bottom);

    /// <summary>Whether the forces can balance at a curvature without crushing the concrete.</summary>
    public bool Survives(double curvature) => Resultant(DepthAtCrushing(curvature), curvature).Tension <= 0;

    /// <summary>
    /// The state at a curvature that it survives. Under prestress the neutral axis may lie below the beam.
    /// </summary>
    public SectionState AtCurvature(double curvature) => Solve(_ => curvature, DepthAtCrushing(curvature));

    public bool Crushes(SectionState state) => state.TopStrain >= Concrete.CrushingStrain * (1 - 1e-12);

    public double PlateStress(SectionState state) => Plate?.Stress(state.StrainAt(Plate.Depth)) ?? 0;

    /// <summary>The curvature that gives a tensile strain at a distance below the neutral axis.</summary>
    private static double CurvatureFor(double strain, double distance) =>
        distance > 0 ? strain / distance : double.PositiveInfinity;

    private double DepthAtCrushing(double curvature) => Concrete.CrushingStrain / curvature;

    private double FailureCurvature(double c)
    {
        double crushing = Concrete.CrushingStrain / c;
        if (Plate is null)
        {
            return crushing;
        }

        double sectionStrainAtLimit = (Plate.Limit / Plate.Modulus) + Plate.InitialStrain;
        return Math.Min(crushing, CurvatureFor(sectionStrainAtLimit, Plate.Depth - c));
    }

    /// <summary>
    /// Finds the depth c of the neutral axis at which the forces balance, given the curvature for each c.
    /// </summary>
    private SectionState Solve(Func<double, double> curvatureAt, double deepest)
    {
        double NetCompression(double c) => -Resultant(c, curvatureAt(c)).Tension;
        double neutralAxis = Roots.Rising(NetCompression, 1e-9 * Bottom, deepest);
        double curvature = curvatureAt(neutralAxis);
        return new SectionState(neutralAxis, curvature, Resultant(neutralAxis, curvature).Moment);
    }

    private Forces Resultant(double c, double curvature)
    {
        var sum = ConcreteResultant(c, curvature);
        foreach (var layer in Bars)
        {
            double lever = layer.Depth - c;
            sum = sum.Plus(layer.Area * layer.Stress(curvature * lever), lever);
        }

        if (Plate is not null)
        {
            double lever = Plate.Depth - c;
            sum = sum.Plus(Plate.Area * Plate.Stress(curvature * lever), lever);
        }

        return sum;
    }

    private Forces ConcreteResultant(double c, double curvature)
    {
        // The compression zone is cut into strips wherever the law or the outline changes.
        double h = Outline.Depth;
        double topStrain = curvature * c;
        double kink = c - (Concrete.Kink(topStrain) / curvature);
        Span<double> edges = [0, kink, h - Outline.WebHeight, h - Outline.WebBottom, h];
        foreach (ref double edge in edges)
        {
            edge = Math.Clamp(edge, 0, Math.Min(c, h));
        }

        edges.Sort();

        Forces sum = default;
        for (int i = 1; i < edges.Length; i++)
        {
            double height = edges[i] - edges[i - 1];
            double middle = edges[i] - (height / 2);
            double fibreArea = Outline.WidthAt(h - middle) * height / 2;
            ReadOnlySpan<double> fibres = [middle - (GaussOffset * height), middle + (GaussOffset * height)];
            foreach (double depth in fibres)
            {
                double compression = fibreArea * Concrete.Stress(curvature * (c - depth), topStrain);
                sum = sum.Plus(-compression, depth - c);
            }
        }

        return sum;
    }

    /// <summary>A net tension, and its moment about the neutral axis.</summary>
    private readonly record struct Forces(double Tension, double Moment)
    {
        public Forces Plus(double tension, double lever) => new(Tension + tension, Moment + (tension * lever));
    }
}

/// <summary>A fibre section's failure.</summary>
internal sealed record FibreFailure(SectionState State, bool Crushes, double PlateStress)
{
    public static string ModeName(bool crushes) => crushes ? "crushing" : "rupture";

    public static FibreFailure Of(FibreSection section)
    {
        var state = section.Failure();
        return new FibreFailure(state, section.Crushes(state), section.PlateStress(state));
    }
}

using FrpFem.Beams;

namespace FrpFem;

/// <summary>A simple span with a plate glued under it. Units are N, mm, MPa and K throughout.</summary>
public sealed record Beam
{
    internal const string ConcreteName = "concrete";

    /// <summary>The distance between the supports.</summary>
    public required double Span { get; init; }

    /// <summary>The width of the web.</summary>
    public required double Width { get; init; }

    /// <summary>The overall depth, without adhesive and plate.</summary>
    public required double Depth { get; init; }

    /// <summary>The top flange of a T or I section, or null if there is none.</summary>
    public Flange? Flange { get; init; }

    /// <summary>The bottom flange of an I section, or null if there is none.</summary>
    public Flange? BottomFlange { get; init; }

    /// <summary>The bearings, or null to bring each reaction in as shear flow on the end face.</summary>
    public Bearing? Bearing { get; init; }

    /// <summary>
    /// The material of the host, which is the beam that the plate is glued to. It need not be concrete.
    /// </summary>
    public required Concrete Concrete { get; init; }

    /// <summary>What reports call the host: "concrete", "steel", "timber" or "host".</summary>
    public string HostName { get; init; } = ConcreteName;

    /// <summary>The layers of longitudinal bars.</summary>
    public IReadOnlyList<Bar> Bars { get; init; } = [];

    /// <summary>The layer between host and plate. It is as wide as the plate.</summary>
    public required Adhesive Adhesive { get; init; }

    /// <summary>The bonded plate.</summary>
    public required Plate Plate { get; init; }

    /// <summary>The loads applied after bonding.</summary>
    public required IReadOnlyList<Load> Loads { get; init; }

    /// <summary>The flexural cracks above the plate.</summary>
    public IReadOnlyList<Crack> Cracks { get; init; } = [];

    /// <summary>The length of a crack between host and adhesive that starts at the reported end, or null.</summary>
    public double? DebondLength { get; init; }

    /// <summary>The strength and toughness of the bond to the host, which the onset of debonding needs.</summary>
    public BondInterface? Interface { get; init; }

    /// <summary>
    /// Replaces the computed distance from the transformed centroid to the plate's centre, in closed forms only.
    /// </summary>
    public double? PlateOffset { get; init; }

    /// <summary>Replaces the computed transformed second moment of area, in closed forms only.</summary>
    public double? TransformedInertia { get; init; }

    internal bool IsConcrete => HostName == ConcreteName;

    internal double RightCutoff => Plate.RightCutoff ?? Plate.Cutoff;

    internal double PlateLength => Span - (Plate.Cutoff + RightCutoff);

    internal double Overhang => Bearing?.Overhang ?? 0;

    internal Outline Outline => new(Width, Depth, Flange) { BottomFlange = BottomFlange };

    /// <summary>The sum of the temperature loads.</summary>
    internal double TemperatureChange => Loads.OfType<TemperatureLoad>().Sum(load => load.Change);

    /// <summary>The sum of the prestress loads.</summary>
    internal double PrestressForce => Loads.OfType<PrestressLoad>().Sum(load => load.Force);

    /// <summary>How much too short temperature and prestress leave the plate for its host, as a strain.</summary>
    internal double MismatchStrain
    {
        get
        {
            double expansionGap = (Concrete.Expansion ?? 0) - (Plate.Expansion ?? 0);
            double prestrain = PrestressForce == 0 ? 0 : PrestressForce / (Plate.Modulus * Plate.Area);
            return (expansionGap * TemperatureChange) + prestrain;
        }
    }
}

/// <summary>A flange of a T or I section.</summary>
/// <param name="Width">Its full width.</param>
/// <param name="Depth">Its thickness.</param>
public sealed record Flange(double Width, double Depth);

/// <summary>A uniform pressure under the soffit at each support.</summary>
/// <param name="Width">Its length along the beam.</param>
/// <param name="Overhang">The distance from its centre to the beam's end.</param>
public sealed record Bearing(double Width, double Overhang);

/// <summary>A layer of bars along the whole beam. It expands with the host.</summary>
/// <param name="Area">The layer's total area.</param>
/// <param name="Depth">Its distance below the top face.</param>
/// <param name="Modulus">Young's modulus.</param>
public sealed record Bar(double Area, double Depth, double Modulus);

/// <summary>A flexural crack, from the plate's upper face up through the adhesive and into the host.</summary>
/// <param name="Position">Its distance from the left support.</param>
/// <param name="Height">The height of its tip above the soffit.</param>
public sealed record Crack(double Position, double Height);

/// <summary>What it takes to break the bond between adhesive and host.</summary>
/// <param name="TensileStrength">ft: the strength in peel.</param>
/// <param name="ShearStrength">fs: the strength in shear.</param>
/// <param name="Toughness">Gc: the energy that a unit area of crack takes, in N/mm.</param>
public sealed record BondInterface(double TensileStrength, double ShearStrength, double Toughness);

/// <summary>One of the plate's two ends.</summary>
public enum BeamEnd
{
    /// <summary>The end near the left support.</summary>
    Left,

    /// <summary>The end near the right support.</summary>
    Right,
}

namespace FrpFem;

/// <summary>
/// Loads and shapes that a closed form must say it represents, in <see cref="IPlateEndModel.Handles"/>.
/// </summary>
[Flags]
public enum BeamFeatures
{
    /// <summary>A long, square-ended plate under downward loads, with no point load close to its end.</summary>
    None = 0,

    /// <summary>A change of temperature.</summary>
    Temperature = 1 << 0,

    /// <summary>A prestressed plate.</summary>
    Prestress = 1 << 1,

    /// <summary>Moments at the supports.</summary>
    EndMoments = 1 << 2,

    /// <summary>A uniform load on part of the span.</summary>
    PartLoads = 1 << 3,

    /// <summary>Loads that act upward.</summary>
    UpwardLoads = 1 << 4,

    /// <summary>An I section.</summary>
    BottomFlange = 1 << 5,

    /// <summary>A plate that thins toward its end.</summary>
    Taper = 1 << 6,

    /// <summary>A fillet of adhesive on the plate's end.</summary>
    Fillet = 1 << 7,

    /// <summary>A debond at the plate's end.</summary>
    Debond = 1 << 8,

    /// <summary>
    /// Cracks across the beam. A model that lacks this answers, with a note, if they are far from the end.
    /// </summary>
    Cracks = 1 << 9,

    /// <summary>A host such as timber. A model that lacks this answers with a note.</summary>
    OrthotropicHost = 1 << 10,

    /// <summary>
    /// A load that starts or stops close to the cut-off. A model that lacks this answers with a warning.
    /// </summary>
    NearbyLoads = 1 << 11,

    /// <summary>A plate so short that its two ends interact. A model that lacks this answers with a warning.</summary>
    ShortPlate = 1 << 12,
}

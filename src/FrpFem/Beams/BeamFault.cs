namespace FrpFem.Beams;

/// <summary>The records that a beam is made of.</summary>
internal enum BeamPart
{
    Beam,
    Flange,
    BottomFlange,
    Bearing,
    Concrete,
    Bars,
    Adhesive,
    Plate,
    Loads,
    Cracks,
    Interface,
}

/// <summary>One of a beam's values: a property of one of its records.</summary>
/// <param name="Part">The record.</param>
/// <param name="Property">The property's name, or nothing for the record as a whole.</param>
/// <param name="Index">The record's place in its list, for bars, loads and cracks.</param>
internal sealed record BeamValue(BeamPart Part, string Property = "", int? Index = null)
{
    /// <summary>As in "plate.cutoff" or "bars[0].area".</summary>
    public override string ToString()
    {
        string part = LowerFirst(Part.ToString()) + (Index is null ? "" : Invariant($"[{Index}]"));
        return Property == "" ? part : $"{part}.{LowerFirst(Property)}";
    }

    private static string LowerFirst(string name) => char.ToLowerInvariant(name[0]) + name[1..];
}

/// <summary>What probably led to a fault. Whoever read the input can advise on it in that input's own terms.</summary>
internal enum Slip
{
    None,
    LengthUnit,
    StressUnit,
    SwappedModuli,
    LeftOut,
}

/// <summary>What is wrong with one value, and what would be right.</summary>
internal sealed record BeamFault(BeamValue Value, string Message, Slip Slip = Slip.None)
{
    public override string ToString() => $"{Value}: {Message}";
}

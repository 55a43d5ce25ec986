namespace FrpFem.Beams;

/// <summary>The conditions under which a beam can be analysed.</summary>
internal static class BeamFaults
{
    public static void Require(Beam beam) => InputException.ThrowIfAny(Of(beam).Select(fault => fault.ToString()));

    public static IReadOnlyList<BeamFault> Of(Beam beam)
    {
        var outOfRange = RangeFaults.Of(beam);
        return outOfRange.Count > 0 ? outOfRange : Conflicts(beam);
    }

    /// <summary>Values that are each possible, but not together. A value that is NaN conflicts with none.</summary>
    public static IReadOnlyList<BeamFault> Conflicts(Beam beam) =>
        [
            .. HostFaults.OfSection(beam.Outline, beam.Bars, beam.Concrete.Modulus),
            .. HostFaults.OfMaterial(beam.Concrete),
            .. PlateFaults.Of(beam),
            .. LoadFaults.Of(beam),
            .. CrackFaults.Of(beam),
        ];
}

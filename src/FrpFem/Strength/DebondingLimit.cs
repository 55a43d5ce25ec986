namespace FrpFem.Strength;

/// <summary>
/// ACI 440.2R's limit on the strain of bonded FRP, beyond which it may come off from a flexural crack.
/// </summary>
/// <param name="Strain">εfd: the plate's whole strain at the limit.</param>
/// <param name="IsExceeded">Whether the plate's strain at the full-bond Mn is larger.</param>
/// <param name="Moment">
/// Mn with the plate's strain held to the limit. It is the full-bond Mn if that is never reached.
/// </param>
internal sealed record DebondingLimit(double Strain, bool IsExceeded, double Moment)
{
    /// <summary>The share of its rupture strain that the guide lets a plate reach.</summary>
    public const double ShareOfRupture = 0.9;

    /// <summary>The limit, or null for a steel plate, which the guide does not cover.</summary>
    public static DebondingLimit? Of(FlexureInput input, FlexuralCapacity fullBond)
    {
        var plate = input.Plate;
        if (plate.Yields)
        {
            return null;
        }

        // The bond fails under the strain that the loads add. An even prestrain needs bond only at the plate's ends.
        double fromLoads = 0.41 * Math.Sqrt(input.Concrete.Strength / (plate.Modulus * plate.Thickness));
        double prestrain = Math.Max(0, input.MismatchStrain);
        double strain = Math.Min(prestrain + fromLoads, ShareOfRupture * plate.LimitStrain);
        if (fullBond.PlateStrain <= strain)
        {
            return new DebondingLimit(strain, IsExceeded: false, fullBond.State.Moment);
        }

        // The paper's rupture cases, with the plate giving way at the limit.
        var debonding = input with { Plate = plate with { Strength = plate.Modulus * strain } };
        return new DebondingLimit(strain, IsExceeded: true, FlexuralCapacity.Of(debonding).State.Moment);
    }
}

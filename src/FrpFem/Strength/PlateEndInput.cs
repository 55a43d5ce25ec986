namespace FrpFem.Strength;

/// <summary>What the plate-end check needs.</summary>
/// <param name="Beam">The plated beam, under all that is added after bonding.</param>
/// <param name="ConcreteStrength">f′c.</param>
/// <param name="EarlierLoad">The factored uniform load that the plate takes no part in.</param>
internal sealed record PlateEndInput(Beam Beam, double ConcreteStrength, double EarlierLoad)
{
    /// <summary>ftu.</summary>
    public double TensileStrength => 0.295 * Math.Pow(ConcreteStrength, 2.0 / 3); // Eq. 23
}

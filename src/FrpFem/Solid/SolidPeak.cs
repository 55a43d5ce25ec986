namespace FrpFem;

/// <summary>One stress's peaks on the adhesive's mid-plane of a solid.</summary>
/// <param name="Centre">The peak on the beam's centre line.</param>
/// <param name="Mean">The peak of the mean across the plate.</param>
/// <param name="Largest">The peak anywhere, the plate's sides included.</param>
public sealed record SolidPeak(Estimate Centre, Estimate Mean, Estimate Largest)
{
    internal Estimate[] All => [Centre, Mean, Largest];
}

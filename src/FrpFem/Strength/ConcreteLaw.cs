namespace FrpFem.Strength;

/// <summary>Concrete in compression, which is positive here. No law carries tension.</summary>
internal abstract record ConcreteLaw(string Name, double CrushingStrain)
{
    /// <summary>The stress at a strain. Only a stress block depends on the strain at the top face.</summary>
    public abstract double Stress(double strain, double topStrain);

    /// <summary>The strain at which the law changes its formula.</summary>
    public abstract double Kink(double topStrain);
}

/// <summary>ACI 318's rectangular block. Malek and Saadatmanesh use it whether or not the concrete crushes.</summary>
internal sealed record AciBlock(double Strength) : ConcreteLaw("aci-block", 0.003)
{
    public double Beta1 => Math.Clamp(0.85 - (0.05 * (Strength - 28) / 7), 0.65, 0.85);

    public override double Stress(double strain, double topStrain) => strain > Kink(topStrain) ? 0.85 * Strength : 0;

    public override double Kink(double topStrain) => (1 - Beta1) * topStrain;
}

/// <summary>BS 8110's parabola and plateau, without a material factor, as Hassanen and Raoof use it.</summary>
internal sealed record Bs8110(double CubeStrength) : ConcreteLaw("bs8110", 0.0035)
{
    public double Modulus => 5500 * Math.Sqrt(CubeStrength);

    /// <summary>β: the strain at which the plateau starts.</summary>
    public double Beta => 2.44e-4 * Math.Sqrt(CubeStrength);

    public double K1 => ((0.67 * CubeStrength) - (Modulus * Beta)) / (Beta * Beta);

    public override double Stress(double strain, double topStrain) =>
        strain < Beta ? (Modulus + (K1 * strain)) * strain : 0.67 * CubeStrength;

    public override double Kink(double topStrain) => Beta;
}

/// <summary>
/// Hognestad's parabola up to f′c, then a line that would lose 15% by a strain of 0.0038. It ends at ACI's 0.003.
/// </summary>
internal sealed record Hognestad(double Strength, double Modulus) : ConcreteLaw("hognestad", 0.003)
{
    private double PeakStrain => 2 * Strength / Modulus;

    public override double Stress(double strain, double topStrain)
    {
        bool onParabola = strain <= PeakStrain || PeakStrain >= CrushingStrain;
        if (onParabola)
        {
            return Strength * (2 - (strain / PeakStrain)) * strain / PeakStrain;
        }

        return Strength * (1 - (0.15 * (strain - PeakStrain) / (0.0038 - PeakStrain)));
    }

    public override double Kink(double topStrain) => PeakStrain;
}

/// <summary>Eurocode 2's parabola and rectangle for normal-strength concrete, without a material factor.</summary>
internal sealed record ParabolaRectangle(double Strength) : ConcreteLaw("parabola-rectangle", 0.0035)
{
    private const double PeakStrain = 0.002;

    public override double Stress(double strain, double topStrain) =>
        Strength * (1 - Math.Pow(1 - Math.Min(1, strain / PeakStrain), 2));

    public override double Kink(double topStrain) => PeakStrain;
}

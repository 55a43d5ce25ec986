namespace FrpFem.Strength;

/// <summary>
/// Khalifa and Nanni (2000), Eq. 9, with the terms that it takes from ENV 1992-1-1, 4.3.2. f′c stands for fck.
/// </summary>
/// <param name="Concrete">VRd1.</param>
/// <param name="Stirrups">Vwd.</param>
/// <param name="Crushing">VRd2.</param>
/// <param name="Frp">Vfd.</param>
internal sealed record EurocodeShear(double Concrete, double Stirrups, double Crushing, double Frp)
{
    private const double GammaC = 1.5;
    private const double GammaS = 1.15;
    private const double GammaF = 1.3;

    public double Resistance => Math.Min(Concrete + Stirrups + Frp, Crushing);

    /// <summary>
    /// Takes the wrap's shear by Eq. 3 before its limit, since (1 + cot β)·sin β is that equation's sin β + cos β.
    /// </summary>
    public static EurocodeShear Of(ShearInput input, double unlimitedVf)
    {
        double bw = input.Section.Outline.Width;
        double d = input.Section.Tension.Depth;
        double fck = input.ConcreteStrength;
        double tauRd = 0.25 * 0.7 * 0.3 * Math.Pow(fck, 2.0 / 3) / GammaC;
        double k = Math.Max(1, 1.6 - (d / 1000));
        double rhoL = Math.Min(0.02, input.Section.Tension.Area / (bw * d));
        double nu = Math.Max(0.5, 0.7 - (fck / 200));

        double VRd1 = tauRd * k * (1.2 + (40 * rhoL)) * bw * d;
        double VRd2 = 0.5 * nu * (fck / GammaC) * bw * 0.9 * d;
        double Vwd = (input.Stirrups?.YieldFlow ?? 0) / GammaS * 0.9 * d;
        double Vfd = Math.Min(0.9 * unlimitedVf / GammaF, Math.Max(0, VRd2 - (VRd1 + Vwd))); // Eq. 9
        return new EurocodeShear(VRd1, Vwd, VRd2, Vfd);
    }
}

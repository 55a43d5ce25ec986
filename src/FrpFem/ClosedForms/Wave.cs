namespace FrpFem.ClosedForms;

/// <summary>
/// e^(−βx)·(Cos·cos βx + Sin·sin βx): how a disturbance dies out along a beam on an elastic foundation.
/// </summary>
internal readonly record struct Wave(double Beta, double Cos, double Sin)
{
    public Wave Derivative => new(Beta, Beta * (Sin - Cos), -Beta * (Sin + Cos));

    public double At(double x) => Math.Exp(-Beta * x) * ((Cos * Math.Cos(Beta * x)) + (Sin * Math.Sin(Beta * x)));
}

using FrpFem.Fem;
using MathNet.Numerics.Integration;

namespace FrpFem.Strength;

/// <summary>The laminate's share of the shear force in a linear beam, in its two parts.</summary>
/// <param name="Coupling">From Q̄16 and Q̄26 acting on the bending strain. It grows with M/V.</param>
/// <param name="Gradient">From the shear flow that the moment's gradient sets up.</param>
internal readonly record struct WebShare(double Coupling, double Gradient)
{
    public double Total => Coupling + Gradient;

    public static WebShare Of(WebInput input, double angle, bool cracked)
    {
        // The neutral axis is where the first moment of the whole section's stiffness vanishes.
        double h = input.Section.Outline.Depth;
        double Imbalance(double axis) => -new LinearWeb(input, angle, axis, cracked).FirstMomentAbove(h);
        double neutralAxis = Roots.Rising(Imbalance, 0, h);
        return new LinearWeb(input, angle, neutralAxis, cracked).Share();
    }
}

/// <summary>
/// A linear beam with laminates on its web; y runs down from the top face. Sections stay plane. At each depth the
/// concrete and the laminate share one strain, and together carry the shear flow and no vertical force. Cracked
/// concrete loses its stiffness along the beam and keeps the rest.
/// </summary>
internal sealed class LinearWeb(WebInput input, double angle, double neutralAxis, bool cracked)
{
    private readonly double h = input.Section.Outline.Depth;
    private readonly Material laminate = input.Laminate.Rotated(angle).Times(input.Laminate.Thickness);
    private readonly Material concrete = Material.Isotropic(input.Concrete.Modulus, input.Concrete.Poisson);

    public double FirstMomentAbove(double depth) => MomentAbove(depth, power: 1);

    /// <summary>The laminate's shear force under a unit shear force on the section.</summary>
    public WebShare Share()
    {
        double EI = MomentAbove(h, power: 2);

        double FromBending(double y)
        {
            double axial = input.MomentOverShear * (y - neutralAxis) / EI;
            return laminate.StressAt(StrainAt(y, axial, flow: 0)).Xy;
        }

        double FromShearFlow(double y)
        {
            double flow = -FirstMomentAbove(y) / EI;
            return laminate.StressAt(StrainAt(y, axial: 0, flow)).Xy;
        }

        double coupling = Integrate(FromBending, input.LaminateTop, h);
        double gradient = Integrate(FromShearFlow, input.LaminateTop, h);
        return new WebShare(coupling, gradient);
    }

    private bool IsCracked(double y) => cracked && y > neutralAxis;

    /// <summary>The stiffness of the section's whole width at a depth.</summary>
    private Material Membrane(double y)
    {
        var material = IsCracked(y) ? concrete with { Q11 = 0, Q12 = 0, Q22 = input.Concrete.Modulus } : concrete;
        var web = material.Times(input.Section.Outline.WidthAt(h - y));
        return y > input.LaminateTop ? web.Plus(laminate) : web;
    }

    /// <summary>The strain that has this axial part, carries this shear flow and needs no vertical force.</summary>
    private Strain StrainAt(double y, double axial, double flow)
    {
        // Two equations in εy and γ, solved by Cramer's rule.
        var A = Membrane(y);
        double verticalForce = -A.Q12 * axial;
        double shearForce = flow - (A.Q16 * axial);
        double determinant = (A.Q22 * A.Q66) - (A.Q26 * A.Q26);
        double vertical = ((A.Q66 * verticalForce) - (A.Q26 * shearForce)) / determinant;
        double shear = ((A.Q22 * shearForce) - (A.Q26 * verticalForce)) / determinant;
        return new Strain(axial, vertical, shear);
    }

    /// <summary>The first or second moment, about the neutral axis, of the axial stiffness above a depth.</summary>
    private double MomentAbove(double depth, int power)
    {
        double AxialStiffness(double y) => Membrane(y).StressAt(StrainAt(y, axial: 1, flow: 0)).Xx;
        double moment = Integrate(y => AxialStiffness(y) * Math.Pow(y - neutralAxis, power), 0, depth);
        foreach (var bars in input.Section.Bars.Where(bars => bars.Depth < depth))
        {
            double displaced = IsCracked(bars.Depth) ? 0 : input.Concrete.Modulus;
            moment += (bars.Modulus - displaced) * bars.Area * Math.Pow(bars.Depth - neutralAxis, power);
        }

        return moment;
    }

    // Between the section's changes every integrand is a parabola at most, which two Gauss points sum exactly.
    private double Integrate(Func<double, double> f, double from, double to)
    {
        var inside = input.Changes.Append(neutralAxis).Where(y => y > from && y < to);
        double[] edges = [from, .. inside.Order(), to];
        double sum = 0;
        for (int i = 1; i < edges.Length; i++)
        {
            sum += GaussLegendreRule.Integrate(f, edges[i - 1], edges[i], order: 2);
        }

        return sum;
    }
}

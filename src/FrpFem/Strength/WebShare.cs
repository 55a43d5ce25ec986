using FrpFem.Fem;
using MathNet.Numerics.Integration;

namespace FrpFem.Strength;

/// <summary>The laminate's share of the shear force in a linear beam, in its two parts.</summary>
/// <param name="Coupling">From Q̄16 and Q̄26 acting on the bending strain. It is there even in pure bending, and grows with M/V.</param>
/// <param name="Gradient">From the shear flow that the moment's gradient sets up.</param>
internal readonly record struct WebShare(double Coupling, double Gradient)
{
    public double Total => Coupling + Gradient;

    /// <summary>
    /// Sections stay plane. At each depth the concrete and the laminate share one strain, and together carry the shear
    /// flow and no vertical force. Cracked concrete loses its stiffness along the beam and keeps the rest.
    /// </summary>
    public static WebShare Of(WebInput input, double angle, bool cracked)
    {
        double h = input.Section.Outline.Depth;
        double axis = Roots.Rising(
            trial => -new LinearWeb(input, angle, trial, cracked).FirstMomentAbove(h),
            1e-9 * h,
            h
        );
        return new LinearWeb(input, angle, axis, cracked).Share();
    }

    private sealed class LinearWeb(WebInput input, double angle, double axis, bool cracked)
    {
        private readonly double h = input.Section.Outline.Depth;
        private readonly Material laminate = input.Laminate.Rotated(angle).Times(input.Laminate.Thickness);
        private readonly Material concrete = Material.Isotropic(input.Concrete.Modulus, input.Concrete.Poisson);

        public double FirstMomentAbove(double depth) => MomentAbove(depth, 1);

        public WebShare Share()
        {
            double EI = MomentAbove(h, 2),
                top = input.LaminateTop;
            double coupling = Integrate(
                y => laminate.StressAt(StrainAt(y, input.MomentOverShear * (y - axis) / EI, 0)).Xy,
                top,
                h
            );
            double gradient = Integrate(y => laminate.StressAt(StrainAt(y, 0, -FirstMomentAbove(y) / EI)).Xy, top, h);
            return new(coupling, gradient);
        }

        private bool IsCracked(double y) => cracked && y > axis;

        private Material Membrane(double y)
        {
            var web = (
                IsCracked(y) ? concrete with { Q11 = 0, Q12 = 0, Q22 = input.Concrete.Modulus } : concrete
            ).Times(input.Section.Outline.WidthAt(h - y));
            return y > input.LaminateTop ? web.Plus(laminate) : web;
        }

        /// <summary>The strain that has this axial part, carries this shear flow and needs no vertical force.</summary>
        private Strain StrainAt(double y, double axial, double flow)
        {
            var A = Membrane(y);
            double vertical = -A.Q12 * axial,
                shear = flow - (A.Q16 * axial),
                determinant = (A.Q22 * A.Q66) - (A.Q26 * A.Q26);
            return new(
                axial,
                ((A.Q66 * vertical) - (A.Q26 * shear)) / determinant,
                ((A.Q22 * shear) - (A.Q26 * vertical)) / determinant
            );
        }

        /// <summary>The first or second moment, about the neutral axis, of the axial stiffness above a depth.</summary>
        private double MomentAbove(double depth, int power) =>
            Integrate(y => Membrane(y).StressAt(StrainAt(y, 1, 0)).Xx * Math.Pow(y - axis, power), 0, depth)
            + input
                .Section.Bars.Where(bars => bars.Depth < depth)
                .Sum(bars =>
                    (bars.Modulus - (IsCracked(bars.Depth) ? 0 : input.Concrete.Modulus))
                    * bars.Area
                    * Math.Pow(bars.Depth - axis, power)
                );

        // Every integrand is a parabola at most between these edges.
        private double Integrate(Func<double, double> f, double from, double to)
        {
            double[] edges = [from, .. input.Changes.Append(axis).Where(y => y > from && y < to).Order(), to];
            return edges.Zip(edges.Skip(1), (upper, lower) => GaussLegendreRule.Integrate(f, upper, lower, 2)).Sum();
        }
    }
}

using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Solving;
using MathNet.Numerics;

namespace FrpFem.Verification;

/// <summary>Holds the two factorisations against each other.</summary>
internal static class SolverAgreement
{
    /// <summary>
    /// The largest difference in displacement, relative to the largest displacement, on a distorted square with a bar
    /// along its top. Every unknown is loaded. Nothing is refined, since that would hide a small fault in a factor.
    /// </summary>
    public static double OnSquare(Element element, int divisions)
    {
        var mesh = TestMeshes.Distorted(element.IsTriangle).Refined(element, divisions);
        var model = mesh.Model(Material.Orthotropic(165e3, 9e3, 4.5e3, 0.28)) with
        {
            Bars = [.. mesh.Sides("top").Select(side => new BarElement(side, 1e4))],
        };
        int[] held = [.. mesh.Hold("left", _ => default, 0, 1).Select(restraint => restraint.Dof)];
        double[] forces = Generate.LinearRangeMap(0, 1, model.Dofs - 1, unknown => 1 + Math.Sin(unknown));
        double[] SolveBy(LinearSolver method)
        {
            var plan = new FactorPlan(new ModelStiffness(model), held, ties: [], method);
            using var factor = plan.Factorise(progress: null, CancellationToken.None);
            return factor.Solve(forces);
        }

        double[] ours = SolveBy(LinearSolver.Dissection);
        double[] theirs = SolveBy(LinearSolver.CSparse);
        return Distance.Chebyshev(ours, theirs) / theirs.Max(Math.Abs);
    }
}

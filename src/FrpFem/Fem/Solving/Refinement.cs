namespace FrpFem.Fem.Solving;

/// <summary>Iterative refinement: solves again for what round-off left unbalanced, while that matters.</summary>
/// <param name="Unbalanced">The applied forces less the internal ones. On held unknowns, minus the reactions.</param>
/// <param name="Residual">The relative error that is left, in the energy norm.</param>
internal sealed record Refinement(double[] Unbalanced, double Residual)
{
    private const double RefinedEnough = 1e-8;
    private const int MaxCorrections = 8;

    /// <summary>Corrects displacements in place.</summary>
    /// <param name="factor">The factorised stiffness.</param>
    /// <param name="displacements">Zero but for prescribed values at first, and the answer afterwards.</param>
    /// <param name="unbalanced">The unbalanced forces at first.</param>
    /// <param name="unbalancedAt">The applied forces less the internal forces of some displacements.</param>
    public static Refinement Solve(
        IFactor factor,
        double[] displacements,
        double[] unbalanced,
        Func<double[], double[]> unbalancedAt
    )
    {
        // The residual sets the work of the next correction against the largest so far, which is that of the loads.
        double energy = 0;
        for (int corrections = 0; ; corrections++)
        {
            double negligible =
                corrections == MaxCorrections ? double.PositiveInfinity : RefinedEnough * RefinedEnough * energy;
            double work = factor.AddResponse(unbalanced, displacements, negligible);
            energy = Math.Max(energy, work);
            if (work <= negligible || double.IsNaN(work))
            {
                return new(unbalanced, energy == 0 ? 0 : Math.Sqrt(work / energy));
            }

            unbalanced = unbalancedAt(displacements);
        }
    }
}

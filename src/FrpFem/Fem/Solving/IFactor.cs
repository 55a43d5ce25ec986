namespace FrpFem.Fem.Solving;

/// <summary>A factorised stiffness K. It solves any number of load cases, and never moves a held unknown.</summary>
internal interface IFactor : IDisposable
{
    /// <summary>The number of unknowns, held and tied ones included.</summary>
    int Unknowns { get; }

    /// <summary>
    /// Returns the work f·K⁻¹·f of some forces. Unless that is negligible, adds K⁻¹·f to the displacements.
    /// </summary>
    double AddResponse(double[] forces, double[] displacements, double negligibleWork);

    /// <summary>The displacements K⁻¹·f.</summary>
    double[] Solve(double[] forces)
    {
        var displacements = new double[Unknowns];
        AddResponse(forces, displacements, negligibleWork: 0);
        return displacements;
    }
}

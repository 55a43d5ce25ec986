namespace FrpFem.Studies;

internal static class StudyAnalysis
{
    /// <summary>A study changes the beam's sizes, and needs converged peaks.</summary>
    /// <exception cref="InputException">The options ask for one mesh, or are out of range.</exception>
    public static void RequireConverging(this AnalysisOptions options)
    {
        options.Require();
        if (options.Mesh is not null || options.ChosenMesh is not null)
        {
            throw new InputException(
                "A study solves each of its beams to a tolerance, on the built-in mesh. "
                    + "Leave out the options' Mesh, Order and Divisions."
            );
        }
    }
}

namespace FrpFem.Tests.Fracture;

/// <summary>Options that solve one end alone.</summary>
internal static class Ends
{
    public static AnalysisOptions Left { get; } = new() { End = BeamEnd.Left, SolveOtherEnd = false };

    public static AnalysisOptions Right { get; } = Left with { End = BeamEnd.Right };
}

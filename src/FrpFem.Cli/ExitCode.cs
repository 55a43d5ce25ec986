namespace FrpFem.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A check or a tolerance was missed.</summary>
    public const int Missed = 1;

    public const int BadInput = 2;

    /// <summary>A fault in frpfem itself.</summary>
    public const int Fault = 70;

    public const int Interrupted = 130;
}

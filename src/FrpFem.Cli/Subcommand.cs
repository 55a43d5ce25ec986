using System.CommandLine;

namespace FrpFem.Cli;

/// <summary>A command: its options, and what it does with them.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>Returns the exit code.</summary>
    public abstract int Execute(Run run);
}

using System.Runtime.InteropServices;

namespace FrpFem.Benchmark;

/// <summary>Builds the executables that were not given, each in an empty folder, and returns their paths.</summary>
internal static class Builds
{
    private const string FirstRelease = "c181c30";

    /// <summary>This machine's archive, unpacked.</summary>
    public static string Archive(string folder)
    {
        Console.Error.WriteLine("Building the archive");
        string platform = $"linux-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();
        Processes.Run(null, "scripts/release", folder, platform);
        string archive = Directory.GetFiles(folder, "*.tar.gz").Single();
        Processes.Run(folder, "tar", "-xzf", archive, "--strip-components=1");
        return Path.Combine(folder, "frpfem");
    }

    /// <summary>The dotnet tool, installed as the README says.</summary>
    public static string Tool(string folder)
    {
        Console.Error.WriteLine("Packing and installing the tool");
        string feed = Path.Combine(folder, "feed");
        Processes.Run(null, "dotnet", "pack", "FrpFem.sln", "-o", feed, "--disable-build-servers");
        Processes.Run(folder, "dotnet", "tool", "install", "FrpFem.Cli", "--source", "feed", "--tool-path", "tool");
        return Path.Combine(folder, "tool", "frpfem");
    }

    /// <summary>Version 0.1.0 from the repository's history, published with ReadyToRun.</summary>
    public static string Earlier(string folder)
    {
        Console.Error.WriteLine("Building version 0.1.0");
        Processes.Run(null, "git", "archive", "-o", Path.Combine(folder, "source.tar"), FirstRelease);
        Processes.Run(folder, "tar", "-xf", "source.tar");
        Processes.Run(folder, "dotnet", "publish", "src/FrpFem.Cli", "-o", "bin", "--disable-build-servers");
        return Path.Combine(folder, "bin", "frpfem");
    }
}

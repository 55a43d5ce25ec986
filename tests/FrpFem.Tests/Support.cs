using System.Diagnostics;
using System.Text.Json.Nodes;
using FrpFem.Cli;
using FrpFem.Formats;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;

namespace FrpFem.Tests;

internal static class Repo
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string File(string relative) => Path.Combine(Root, relative);

    public static string Example(string name) => File($"examples/{name}.toml");

    public static Beam Beam(string example) => CaseFile.Load(Example(example)).Beam;

    /// <summary>The independent solver's results for an example.</summary>
    public static JsonNode Reference(string example) =>
        JsonNode.Parse(System.IO.File.ReadAllText(File($"validation/reference/{example}.json")))!;

    private static string FindRoot(string folder) =>
        Path.Exists(Path.Combine(folder, "FrpFem.sln"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("FrpFem.sln"));
}

/// <summary>What a command printed and returned.</summary>
internal sealed record Ran(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out) ?? throw new InvalidDataException(Error);

    /// <summary>Runs frpfem in this process.</summary>
    public static Ran Frpfem(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int code = App.Run(args, new Terminal(output, error));
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>The JSON value at a dotted path such as fe.peak_shear.value or meshes.0.dofs.</summary>
    public JsonNode? At(string path)
    {
        var node = (JsonNode?)Json;
        foreach (string part in path.Split('.'))
        {
            node = node is JsonArray array ? array[int.Parse(part, null)] : node?[part];
        }

        return node;
    }

    public double Number(string path) => At(path)?.GetValue<double>() ?? throw new KeyNotFoundException(path);

    public string? Text(string path) => At(path)?.GetValue<string>();
}

/// <summary>A temporary folder that is removed afterwards.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("frpfem-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>Other programs that tests call. Use them from a [SkippableFact].</summary>
internal static class Programs
{
    /// <summary>The built command, for tests that need their own process: dotnet followed by this path.</summary>
    public static string FrpfemDll => typeof(App).Assembly.Location;

    /// <summary>The program's path. Where it is missing the test skips, or fails in CI.</summary>
    public static string Require(string name)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        Available(path is not null, name);
        return path!;
    }

    /// <summary>For tests that draw figures, which a machine with no font cannot.</summary>
    public static void RequireFont()
    {
        var chart = new Chart(new Axis("x"), new Axis("y"), [new Series("a", [0, 1], [0, 1])]);
        var failure = Record.Exception(() => new FigureRenderer().Svg(chart));
        Available(failure is not CannotDrawException, "A font");
    }

    /// <summary>Debian's Python, which sees Debian's modules, once it is known to have these.</summary>
    public static string RequirePython(string modules)
    {
        const string Python = "/usr/bin/python3";
        Available(File.Exists(Python) && Run(Python, ["-c", $"import {modules}"]).Code == 0, $"Python with {modules}");
        return Python;
    }

    public static void Available(bool found, string name)
    {
        Assert.True(found || Environment.GetEnvironmentVariable("CI") != "true", $"{name} must be installed in CI.");
        Skip.IfNot(found, $"{name} is not installed.");
    }

    public static Ran Run(
        string program,
        IEnumerable<string> args,
        string? folder = null,
        IReadOnlyDictionary<string, string>? environment = null
    )
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? "",
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}

internal static class Expect
{
    /// <summary>Asserts that a value is within a fraction of the expected one. NaN fails.</summary>
    public static void Near(double expected, double? actual, double fraction) =>
        Assert.True(
            Math.Abs((actual ?? double.NaN) - expected) <= fraction * Math.Abs(expected),
            Invariant($"Expected {expected:R} within {fraction:P4}, got {actual:R}.")
        );

    /// <summary>Asserts that a command refused its input, printed no result, and said each of these.</summary>
    public static void Refused(Ran ran, params string[] phrases)
    {
        Assert.True(ran is { Code: 2, Out: "" }, Invariant($"Exit code {ran.Code}: {ran.Out}{ran.Error}"));
        Assert.All(phrases, phrase => Assert.Contains(phrase, ran.Error));
    }
}

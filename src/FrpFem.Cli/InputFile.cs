using FrpFem.Formats;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>A file that holds either a beam or a general problem, with --set applied.</summary>
internal sealed class InputFile(Run run, string path)
{
    private readonly IReadOnlyList<Setting> written = Load(path);

    public bool IsGeneral => ProblemFile.Describes(written);

    public CaseFile Case()
    {
        if (IsGeneral)
        {
            throw new InputException(
                $"{path}: this is a general problem, and this command needs a beam. Use solve or converge."
            );
        }

        var file = new CaseFile(path, [.. written, .. run.Overrides]);
        run.Warn(file.Warnings);
        return file;
    }

    /// <summary>The general problem. Options for a beam are refused, since they would have no effect.</summary>
    public ProblemFile Problem(MeshOption mesh, IEnumerable<string> beamOptions)
    {
        InputException.ThrowIfAny(
            beamOptions.Select(name =>
                $"{name}: this option is for a beam, and {path} is a general problem. Leave it out."
            )
        );
        var file = ProblemFile.Read(path, [.. written, .. run.Overrides], mesh.Path(run));
        run.Warn(file.Warnings);
        return file;
    }

    private static IReadOnlyList<Setting> Load(string path)
    {
        string? mistake = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".msh" => "a mesh has no materials or loads. Name a case file, and give the mesh with --mesh.",
            ".csv" or ".tsv" or ".xls" or ".xlsx" => "this is a table, not a case. Name a case file, "
                + "and give beams to sweep with --table, or stresses to compare with --curve.",
            _ => null,
        };
        return mistake is null ? TomlSettings.Load(path) : throw new InputException($"{path}: {mistake}");
    }
}

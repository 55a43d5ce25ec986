using FrpFem.Formats.Input;
using FrpFem.Formats.Problems;
using FrpFem.Problems;

namespace FrpFem.Formats;

/// <summary>A general plane problem, read from TOML and checked against its mesh.</summary>
public sealed class ProblemFile
{
    private ProblemFile(Values values, ImportedMesh mesh)
    {
        var reader = new ProblemReader(new(values, mesh));
        Values = values;
        Mesh = mesh;
        Problem = reader.Read();
        Warnings = [.. values.Warnings, .. mesh.Warnings, .. reader.Warnings];
    }

    /// <summary>The file's title, or its name if it has none.</summary>
    public string Title => Values.Text("title") ?? Path.GetFileNameWithoutExtension(Values.Source);

    /// <summary>The mesh that the problem is stated on.</summary>
    public ImportedMesh Mesh { get; }

    /// <summary>What is legal in the file or its mesh, but may not be meant.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal static Schema Schema => ProblemSchema.Schema;

    internal Values Values { get; }

    internal Problem Problem { get; }

    /// <summary>Reads a general problem, on the mesh that it names or on another.</summary>
    /// <param name="path">The TOML file.</param>
    /// <param name="meshPath">A Gmsh mesh to use in place of the file's own.</param>
    /// <param name="settings">Overrides, each written like <c>regions.1.modulus=70 GPa</c>.</param>
    /// <exception cref="InputException">The file or the mesh has mistakes, or the body is free to move.</exception>
    public static ProblemFile Load(string path, string? meshPath = null, IEnumerable<string>? settings = null)
    {
        var overrides = (settings ?? []).Select(text => Setting.Parse(text, new(nameof(settings))));
        return Read(path, [.. TomlSettings.Load(path), .. overrides], meshPath);
    }

    /// <summary>Whether a file holds a general problem and not a beam.</summary>
    internal static bool Describes(IReadOnlyList<Setting> settings)
    {
        var tables = settings.Select(setting => setting.Key.Split('.')[0].Trim());
        var names = tables.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return names.Overlaps(["mesh", "regions", "restraints", "tractions"]) && !names.Contains("beam");
    }

    internal static ProblemFile Read(string source, IEnumerable<Setting> settings, string? otherMesh = null)
    {
        string folder = Path.GetDirectoryName(source) ?? "";
        if (!string.IsNullOrEmpty(otherMesh))
        {
            // The resolved input names the mesh that was used.
            string relative = Path.GetRelativePath(Path.GetFullPath(Path.Combine(folder, ".")), otherMesh);
            settings = settings.Append(new("mesh", relative, new("--mesh")));
        }

        var values = Schema.Read(source, settings);
        var needs = new Needs(values);
        string name = needs.Text("mesh");
        if (values.Text("mesh") is null)
        {
            InputException.ThrowIfAny(needs.Problems);
        }

        return new(values, LoadMesh(otherMesh ?? Path.Combine(folder, name.Replace('\\', '/')), values));
    }

    // The file's own mistakes are named along with the mesh's.
    private static ImportedMesh LoadMesh(string path, Values values)
    {
        try
        {
            var mesh = MeshFile.Load(path);
            return mesh.WhyUngrouped is null ? mesh : throw new InputException($"{path}: {mesh.WhyUngrouped}");
        }
        catch (InputException error)
        {
            throw new InputException([.. values.Problems, .. error.Problems]);
        }
    }
}

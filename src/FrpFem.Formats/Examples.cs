using System.Text.RegularExpressions;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Formats;

/// <summary>Files to start from, which are built into the library: a commented case, and every example.</summary>
public static partial class Examples
{
    private const string Folder = "examples/";

    /// <summary>The examples' file names, such as cfrp-udl.toml.</summary>
    public static IReadOnlyList<string> Names =>
        [
            .. typeof(Examples)
                .Assembly.GetManifestResourceNames()
                .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
                .Select(resource => resource[Folder.Length..])
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Writes a file to start from. An example that needs a mesh gets it in the same folder.</summary>
    /// <param name="path">The file to write. Nothing is ever overwritten.</param>
    /// <param name="example">
    /// One of <see cref="Names"/>, with or without its extension; null for the commented case.
    /// </param>
    /// <returns>The paths that were written.</returns>
    /// <exception cref="InputException">There is no such example, or a file is in the way.</exception>
    public static IReadOnlyList<string> Write(string path, string? example = null)
    {
        string text = example is null ? Embedded.Text(typeof(Examples), "NewCase.toml") : Text(Find(example));
        List<(string Path, string Text)> files = [];
        var meshLine = MeshLine().Match(text);
        if (meshLine.Success)
        {
            string mesh = meshLine.Groups["name"].Value;
            text = text.Replace(meshLine.Value, $"mesh = \"{mesh}\"");
            string meshPath = Path.Combine(Path.GetDirectoryName(path) ?? "", mesh);
            files.Add((meshPath, Embedded.Text(typeof(Examples), "meshes/" + mesh)));
        }

        files.Insert(0, (path, text));
        WriteNew(files);
        return files.ConvertAll(file => file.Path);
    }

    /// <summary>The file name of the example that a user means by this.</summary>
    internal static string Find(string example)
    {
        string typed = example.Trim().Split('/', '\\')[^1].ToLowerInvariant();
        string? name = Names.FirstOrDefault(name => name == typed);
        name ??= Names.OrderBy(name => !IsToml(name)).FirstOrDefault(name => Stem(name) == typed);
        if (name is not null)
        {
            return name;
        }

        string remedy = Spelling.Nearest(Stem(typed), Names.Select(Stem)) is { } near
            ? $"Did you mean {near}?"
            : $"Choose one of {string.Join(", ", Names.Select(Stem))}.";
        throw new InputException($"\"{example}\" is not an example. {remedy}");
    }

    internal static string Text(string name) => Embedded.Text(typeof(Examples), Folder + name);

    /// <summary>Writes files into one folder, and refuses if any of them exists.</summary>
    internal static void WriteNew(IReadOnlyList<(string Path, string Text)> files)
    {
        foreach (var (path, _) in files)
        {
            if (Path.Exists(path))
            {
                throw new InputException($"{path}: already exists. Choose another name or folder.");
            }

            if (Path.GetFileName(path).Length == 0)
            {
                throw new InputException($"{path}: is not a file's name. Choose another name.");
            }
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(files[0].Path))!;
        ResultsFolder.Write(folder, files.Select(file => OutputFile.Text(Path.GetFileName(file.Path), file.Text)));
    }

    private static string Stem(string name) => Path.GetFileNameWithoutExtension(name);

    private static bool IsToml(string name) => Path.GetExtension(name) == ".toml";

    [GeneratedRegex("^mesh = \"([^\"]*/)?(?<name>[^\"/]+)\"", RegexOptions.Multiline)]
    private static partial Regex MeshLine();
}

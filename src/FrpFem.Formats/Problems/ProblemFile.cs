using FrpFem.Fem.Meshes;
using FrpFem.Formats.Gmsh;
using FrpFem.Formats.Input;
using FrpFem.Problems;

namespace FrpFem.Formats.Problems;

/// <summary>A general plane-stress problem, read from TOML and checked against its mesh.</summary>
internal sealed record ProblemFile(Values Values, ImportedMesh Mesh, Problem Problem, IReadOnlyList<string> Warnings)
{
    private const double Far = 1e12;

    public static Schema Schema { get; } =
        new([
            new TextKey("title"),
            Schema.Format,
            new TextKey("mesh"),
            new TextKey("regions.#.group"),
            Modulus("regions.#.modulus"),
            new NumberKey("regions.#.poisson", Dimension.None, 0, 0.5),
            new NumberKey("regions.#.thickness", Dimension.Length, 1e-9, 1e9),
            Modulus("regions.#.transverse_modulus"),
            Modulus("regions.#.shear_modulus"),
            new TextKey("restraints.#.group"),
            Signed("restraints.#.x", Dimension.Length),
            Signed("restraints.#.y", Dimension.Length),
            new TextKey("tractions.#.group"),
            Signed("tractions.#.normal", Dimension.Stress),
            Signed("tractions.#.x", Dimension.Stress),
            Signed("tractions.#.y", Dimension.Stress),
            new TextKey("probes.#.name"),
            new ListKey(Signed("probes.#.at", Dimension.Length), 2, "[2000, 0]"),
            new TextKey("probes.#.group"),
        ]);

    public string Title => Values.Text("title") ?? Path.GetFileNameWithoutExtension(Values.Source);

    /// <summary>Whether a file holds a general problem and not a beam.</summary>
    public static bool Describes(IReadOnlyList<Setting> settings)
    {
        HashSet<string> tables = new(
            settings.Select(setting => setting.Key.Split('.')[0].Trim()),
            StringComparer.OrdinalIgnoreCase
        );
        return tables.Overlaps(["mesh", "regions", "restraints", "tractions"]) && !tables.Contains("beam");
    }

    /// <summary>Reads the problem on the mesh that it names, or on another.</summary>
    /// <exception cref="InputException">The file or the mesh has mistakes, or the body is free to move.</exception>
    public static ProblemFile Read(string source, IEnumerable<Setting> settings, string? otherMesh = null)
    {
        string folder = Path.GetDirectoryName(source) ?? "";
        if (otherMesh is not null)
        {
            settings = settings.Append(
                new("mesh", Path.GetRelativePath(Path.GetFullPath(Path.Combine(folder, ".")), otherMesh), new("--mesh"))
            );
        }

        var values = Schema.Read(source, settings);
        var needs = new Needs(values);
        string name = needs.Text("mesh");
        InputException.ThrowIfAny(values.Text("mesh") is null ? needs.Problems : []);
        ImportedMesh mesh;
        try
        {
            mesh = MshReader.Load(otherMesh ?? Path.Combine(folder, name.Replace('\\', '/')));
        }
        catch (InputException error)
        {
            throw new InputException([.. values.Problems, .. error.Problems]);
        }

        var reader = new ProblemReader(needs, mesh);
        var problem = reader.Read();
        return new(values, mesh, problem, [.. mesh.Warnings, .. reader.Warnings]);
    }

    private static NumberKey Modulus(string key) => new(key, Dimension.Stress, 1e-9, 1e15);

    private static NumberKey Signed(string key, Dimension dimension) => new(key, dimension, -Far, Far);
}

using FrpFem.Formats.Gmsh;
using FrpFem.Formats.Input;

namespace FrpFem.Formats;

/// <summary>Reads a user's own mesh.</summary>
public static class MeshFile
{
    private const long MaxBytes = 500_000_000;

    /// <summary>Reads and checks a plane Gmsh mesh: MSH 2.2 or 4.1, text or binary, in mm.</summary>
    /// <exception cref="InputException">The file cannot be read, or its mesh cannot be solved.</exception>
    public static ImportedMesh Load(string path) => MshReader.Read(TextFile.ReadBytes(path, MaxBytes), path);
}

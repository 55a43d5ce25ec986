using System.Text;

namespace FrpFem.Formats.Gmsh;

/// <summary>Says what a file that is no Gmsh mesh seems to be, and how to get a mesh from it.</summary>
internal static class OtherFormats
{
    private const int BytesSearched = 100_000;

    public static string Refusal(byte[] bytes, string source)
    {
        string extension = Path.GetExtension(source).ToLowerInvariant();
        if (extension == ".inp" || HasAbaqusKeyword(bytes))
        {
            return "this is an Abaqus or CalculiX input file, not a Gmsh mesh. Convert it with meshio, as in "
                + "meshio convert FILE.inp NEW.msh --output-format gmsh22. That drops its sets, which FrpFem's script "
                + "meshes/from_abaqus.py keeps as groups.";
        }

        if (extension is ".unv" or ".bdf" or ".nas" or ".med" or ".vtk" or ".mesh")
        {
            return $"this is not a Gmsh mesh, but Gmsh can convert it: gmsh FILE{extension} -save -o NEW.msh.";
        }

        return "this is not a Gmsh mesh: it has no $MeshFormat. Make one from a .geo file with gmsh -2 FILE.geo.";
    }

    private static bool HasAbaqusKeyword(byte[] bytes)
    {
        string start = "\n" + Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, BytesSearched));
        return start.Contains("\n*node", StringComparison.OrdinalIgnoreCase)
            || start.Contains("\n*heading", StringComparison.OrdinalIgnoreCase);
    }
}

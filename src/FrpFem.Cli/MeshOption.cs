using System.CommandLine;
using FrpFem.Formats;

namespace FrpFem.Cli;

/// <summary>--mesh: a user's own mesh in place of the built-in one.</summary>
internal sealed class MeshOption : Option<string?>
{
    private const int QuickCells = 10_000;

    public MeshOption()
        : base("--mesh")
    {
        Description =
            "A Gmsh mesh to use. For a beam, its groups are concrete, adhesive, plate, flange, and bars.1, bars.2, …";
        HelpName = "FILE";
    }

    public string? Path(Run run) =>
        run.Get(this) is "" ? throw new InputException("--mesh: the file's name is empty.") : run.Get(this);

    /// <summary>The file's mesh, or null for the built-in ones.</summary>
    public ImportedMesh? Load(Run run)
    {
        if (Path(run) is not { } path)
        {
            return null;
        }

        var imported = MeshFile.Load(path);
        run.Warn(imported.Warnings);
        int cells = imported.Mesh.Cells.Length;
        if (cells > QuickCells)
        {
            run.Progress(
                Invariant($"Solving {cells:N0} cells at three orders or more. ")
                    + "A few hundred would be as accurate, and far quicker."
            );
        }

        return imported;
    }
}

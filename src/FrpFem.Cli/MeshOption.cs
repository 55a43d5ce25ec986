using System.CommandLine;
using FrpFem.Formats.Gmsh;
using FrpFem.PlateEnd;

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

    /// <summary>The meshes made from the file, or null for the built-in ones.</summary>
    public IMeshFamily? Family(Run run, CutoffSection section)
    {
        if (Path(run) is not { } path)
        {
            return null;
        }

        var imported = MshReader.Load(path);
        run.Warn(imported.Warnings);
        var family = new ImportedBeam(section, imported);
        run.Warn(family.Warnings);
        if (imported.Mesh.Cells.Length > QuickCells)
        {
            run.Progress(
                Invariant(
                    $"Solving {imported.Mesh.Cells.Length:N0} cells at three orders or more. A few hundred would be as accurate, and far quicker."
                )
            );
        }

        return family;
    }
}

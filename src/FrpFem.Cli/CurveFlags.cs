using System.CommandLine;
using FrpFem.Formats;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>The options that add curves from other programs and from tests.</summary>
internal sealed class CurveFlags
{
    private readonly Option<string[]> files = new("--curve")
    {
        Description =
            "A table or a solver's path export of x against shear, peel or plate strain, to score. Repeatable.",
        HelpName = "FILE",
    };

    private readonly Option<double?> origin = CommonOptions.Number(
        "--curve-origin",
        "The curves' x at the plate's end, in mm or with a unit. Default: 0.",
        -1e9,
        1e9,
        Dimension.Length
    );

    private readonly TableFlags table;

    public CurveFlags(Command command)
    {
        command.Add(files);
        command.Add(origin);
        table = new(command);
    }

    /// <summary>The curves as models, with their warnings shown.</summary>
    public IReadOnlyList<IPlateEndModel> Models(Run run, Beam beam)
    {
        if (run.Get(files) is not { Length: > 0 } paths)
        {
            table.Refuse(run, files.Name, origin);
            return [];
        }

        var curves = CurveFile.LoadAll(paths, beam, table.Read(run), run.Get(origin));
        run.Warn(curves.SelectMany(curve => curve.Warnings));
        return curves.ConvertAll(curve => curve.Model);
    }
}

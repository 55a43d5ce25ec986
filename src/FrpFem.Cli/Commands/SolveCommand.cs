using System.CommandLine;
using FrpFem.Fem.Elements;
using FrpFem.Formats;
using FrpFem.Formats.Fields;
using FrpFem.Formats.Problems;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Meshes;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Cli.Commands;

internal sealed class SolveCommand : Subcommand
{
    private readonly Argument<string> path = new("FILE") { Description = "A case file, or a general problem." };
    private readonly MeshOption mesh = new();
    private readonly Option<int?> level = CommonOptions.Integer(
        "--level",
        "Solve one mesh: the base mesh with its cells halved N times.",
        0,
        12
    );
    private readonly Option<int?> divisions = CommonOptions.Integer(
        "--divisions",
        "In place of --level: cut each side of a base cell into N parts.",
        1,
        4096
    );
    private readonly Option<int?> order = CommonOptions.Integer(
        "--order",
        "Solve one mesh, with elements of this order. Default with --level: 2, or a general problem's own.",
        1,
        Element.MaxOrder
    );
    private readonly AnalysisFlags analysis;

    public SolveCommand()
        : base("solve", "Give one solution, converged or on a chosen mesh, and its fields.")
    {
        Add(path);
        Add(mesh);
        Add(level);
        Add(divisions);
        Add(order);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var input = run.Open(run.Get(path));
        return run.Finish(
            input.IsGeneral ? Solve(run, input.Problem(mesh, analysis.Given(run))) : Solve(run, input.Case()),
            run.Get(path)
        );
    }

    private int? Divisions(Run run) =>
        run.Get(level) is null || run.Get(divisions) is null
            ? run.Get(divisions) ?? (1 << run.Get(level))
            : throw new InputException("--level and --divisions both set the mesh's size. Keep one of the two.");

    private Outcome Solve(Run run, CaseFile file)
    {
        var options = analysis.Read(run);
        var section = new CutoffSection(file.Beam, options.End);
        var family = mesh.Family(run, section);
        RequireKept(run, mesh.Path(run));
        bool chosen = (Divisions(run) ?? run.Get(order)) is not null;
        var fe = chosen
            ? FeResult.OnMesh(section, new(run.Get(order) ?? 2, Divisions(run) ?? 1), options, family, run.Cancel)
            : FeResult.Solve(section, options, family, run.Cancel);
        run.Warn(PlateEndText.Shortfall(fe));
        return new("solve", file.Values, new() { ["mesh"] = mesh.Path(run), ["fe"] = PlateEndResults.Fe(fe) }, () =>
            SolveReport.Of(file.Title, file.Beam, fe, run.Display)
        )
        {
            Files = () => [PlateEndResults.Profiles(fe, [], []), .. FieldFiles.Of(fe, file.Title, file.Values)],

            // A chosen mesh is not asked to converge.
            Passed = fe.Converged || chosen,
        };
    }

    private Outcome Solve(Run run, ProblemFile file)
    {
        RequireKept(run, file.Mesh.Source);
        var solved = file.Problem.Solve(
            Divisions(run) ?? 1,
            run.Get(order) is { } chosen ? element => element.WithOrder(chosen) : null,
            run.Cancel
        );
        return new("solve", file.Values, ProblemResults.Of(solved), () =>
            ProblemReport.Of(file.Title, solved, run.Display)
        )
        {
            Files = () => [ProblemResults.Probes(solved), .. FieldFiles.Of(solved, file.Title, file.Values)],
        };
    }

    private void RequireKept(Run run, string? meshPath)
    {
        if (
            meshPath is not null
            && run.Folder(run.Get(path)) is { } folder
            && Path.GetRelativePath(folder, meshPath).Equals(FieldFiles.MeshName, StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new InputException(
                $"{meshPath}: the results would overwrite this mesh with their own {FieldFiles.MeshName}. Choose another folder with --out."
            );
        }
    }
}

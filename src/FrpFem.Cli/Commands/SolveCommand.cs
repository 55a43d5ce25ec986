using System.CommandLine;
using FrpFem.Fem.Elements;
using FrpFem.Formats;
using FrpFem.Formats.Fields;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Meshes;
using FrpFem.Reports.PlateEnd;
using FrpFem.Studies;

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
        AnalysisOptions.MaxDivisions
    );
    private readonly Option<int?> order = CommonOptions.Integer(
        "--order",
        "Solve one mesh, with elements of this order. Default with --level: 2, or a general problem's own.",
        1,
        Element.MaxOrder
    );
    private readonly SolidOption solid = new();
    private readonly AnalysisFlags analysis;

    public SolveCommand()
        : base("solve", "Give one solution, converged or on a chosen mesh, and its fields.")
    {
        Add(path);
        Add(mesh);
        Add(level);
        Add(divisions);
        Add(order);
        Add(solid);
        analysis = new AnalysisFlags(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var input = run.Open(run.Get(path));
        var outcome = input.IsGeneral
            ? SolveProblem(run, input.Problem(mesh, BeamOptions(run)))
            : SolveBeam(run, input.Case());
        return run.Finish(outcome, run.Get(path));
    }

    private Outcome SolveBeam(Run run, CaseFile file)
    {
        var beam = file.Beam;
        var options = analysis.Read(run) with
        {
            Mesh = mesh.Load(run),
            Divisions = Divisions(run),
            Order = run.Get(order),
        };
        RequireKept(run, options.Mesh);
        var solidOptions = solid.Read(run, beam, options, analysis.HasTolerance(run));
        var fe = FeResult.Solve(beam, options, run.Cancel);
        return SolveOutcome.Of(file, fe, run.Display, SolidOption.Solve(run, beam, solidOptions));
    }

    private IEnumerable<string> BeamOptions(Run run) =>
        run.Get(solid) ? analysis.Given(run).Append(solid.Name) : analysis.Given(run);

    private Outcome SolveProblem(Run run, ProblemFile file)
    {
        RequireKept(run, file.Mesh);
        var options = new ProblemOptions
        {
            Divisions = Divisions(run) ?? 1,
            Order = run.Get(order),
            Solver = analysis.Read(run).Solver,
        };
        return ProblemOutcome.Of(ProblemResult.Solve(file, options, run.Cancel), run.Display);
    }

    private int? Divisions(Run run)
    {
        if (run.Has(level) && run.Has(divisions))
        {
            throw new InputException("--level and --divisions both set the mesh's size. Keep one of the two.");
        }

        return run.Get(divisions) ?? (1 << run.Get(level));
    }

    private void RequireKept(Run run, ImportedMesh? imported)
    {
        if (imported is not null && run.Folder(run.Get(path)) is { } folder)
        {
            FieldFiles.RequireKept(imported.Source, folder);
        }
    }
}

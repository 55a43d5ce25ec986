using System.CommandLine;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Cli.Commands;

internal sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> path = new("CASE") { Description = "A case file." };
    private readonly ModelFlags models;
    private readonly CurveFlags curves;
    private readonly MeshOption mesh = new();
    private readonly SolidOption solid = new();
    private readonly AnalysisFlags analysis;

    public CompareCommand()
        : base("compare", "Check the closed forms against converged finite elements and three nested meshes.")
    {
        Add(path);
        models = new ModelFlags(this);
        curves = new CurveFlags(this);
        Add(mesh);
        Add(solid);
        analysis = new AnalysisFlags(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var file = run.OpenCase(run.Get(path));
        IPlateEndModel[] own = [.. models.Formulas(run), .. curves.Models(run, file.Beam)];
        var limit = models.Limit(run, own.Select(model => model.Name));
        var options = analysis.Read(run) with { Mesh = mesh.Load(run) };
        var solidOptions = solid.Read(run, file.Beam, options, analysis.HasTolerance(run));

        var comparison = Comparison.Run(file.Beam, [.. Comparison.BuiltInModels, .. own], options, run.Cancel);
        var solved = SolidOption.Solve(run, file.Beam, solidOptions);
        return run.Finish(CompareOutcome.Of(file, comparison, limit, run.Display, solved), run.Get(path));
    }
}

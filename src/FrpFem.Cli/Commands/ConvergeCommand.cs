using System.CommandLine;
using FrpFem.Convergence;
using FrpFem.Fem.Elements;
using FrpFem.Reports.Convergence;
using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Refinement;

namespace FrpFem.Cli.Commands;

internal sealed class ConvergeCommand : Subcommand
{
    private const string Summary =
        "Run a refinement study: observed order, Richardson limit and GCI. "
        + "With --tolerance, exit 1 if the peaks miss it.";

    private readonly Argument<string> path = new("FILE") { Description = "A case file, or a general problem." };
    private readonly MeshOption mesh = new();

    private readonly Option<string?> by = CommonOptions.Choice(
        "--by",
        "Refine by shrinking the cells (the default) or by raising the order.",
        "size",
        "order"
    );

    private readonly Option<int?> levels = CommonOptions.Integer(
        "--levels",
        "The number of meshes. Default: 4, or 3 if the fourth would pass a million unknowns.",
        Richardson.MinMeshes,
        RefinementPlan.MaxLevels
    );

    private readonly Option<int?> order = CommonOptions.Integer(
        "--order",
        "The elements' order, or the first order with --by order. Default: 2, or a general problem's own.",
        1,
        Element.MaxOrder
    );

    private readonly Option<double?> ratio = CommonOptions.Number(
        "--ratio",
        "The ratio of one mesh's cell size to the next one's. Default: 2.",
        RefinementPlan.MinRatio,
        RefinementPlan.MaxRatio
    );

    private readonly Option<bool> uniform = new("--uniform")
    {
        Description = "Start from a grid that is not graded toward the cut-off.",
    };

    private readonly Option<string?> element = CommonOptions.Choice(
        "--element",
        "The quadrilaterals: Lagrange (the default), or the eight-node one of order 2.",
        "lagrange",
        "q8"
    );

    private readonly AnalysisFlags analysis;

    public ConvergeCommand()
        : base("converge", Summary)
    {
        Add(path);
        Add(mesh);
        Add(by);
        Add(levels);
        Add(order);
        Add(ratio);
        Add(uniform);
        Add(element);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var input = run.Open(run.Get(path));
        return run.Finish(input.IsGeneral ? StudyProblem(run, input) : StudyBeam(run, input), run.Get(path));
    }

    private static ProgressLine<string> Progress(Run run) => new(run, step => step);

    private Outcome StudyBeam(Run run, InputFile input)
    {
        var file = input.Case();
        var options = Read(run) with { Mesh = mesh.Load(run) };
        var study = RefinementStudy.Run(file.Beam, options, Progress(run), run.Cancel);
        return ConvergeOutcome.Of(file, study, run.Display);
    }

    private Outcome StudyProblem(Run run, InputFile input)
    {
        List<string> forBeams = [.. analysis.Given(run).Except(["--tolerance"])];
        if (run.Get(uniform))
        {
            forBeams.Add(uniform.Name);
        }

        var study = ProblemStudy.Run(input.Problem(mesh, forBeams), Read(run), Progress(run), run.Cancel);
        return ConvergeOutcome.Of(study, run.Display);
    }

    private RefinementOptions Read(Run run)
    {
        var common = analysis.Read(run);
        return new()
        {
            ByOrder = run.Get(by) == "order",
            Levels = run.Get(levels),
            Order = run.Get(order),
            Ratio = run.Get(ratio),
            EightNode = run.Get(element) is { } name ? name == "q8" : null,
            Uniform = run.Get(uniform),
            Tolerance = analysis.HasTolerance(run) ? common.Tolerance : null,
            Solver = common.Solver,
            End = common.End,
            AveragingDepth = common.AveragingDepth,
        };
    }
}

using System.CommandLine;
using FrpFem.Convergence;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Problems;
using FrpFem.Formats.Results;
using FrpFem.PlateEnd;
using FrpFem.Problems;
using FrpFem.Reports.Convergence;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Meshes;

namespace FrpFem.Cli.Commands;

internal sealed class ConvergeCommand : Subcommand
{
    private const int DefaultLevels = 4,
        DefaultDofs = 1_000_000;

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
        100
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
        1.1,
        10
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
        : base(
            "converge",
            "Run a refinement study: observed order, Richardson limit and GCI. With --tolerance, exit 1 if the peaks miss it."
        )
    {
        Add(path);
        foreach (var option in (Option[])[mesh, by, levels, order, ratio, uniform, element])
        {
            Add(option);
        }

        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var input = run.Open(run.Get(path));
        var beamOptions = analysis.Given(run).Except(["--tolerance"]).Concat(run.Get(uniform) ? [uniform.Name] : []);
        return input.IsGeneral ? Study(run, input.Problem(mesh, beamOptions)) : Study(run, input.Case());
    }

    private int Study(Run run, CaseFile file)
    {
        var options = analysis.Read(run);
        var section = new CutoffSection(file.Beam, options.End);
        var family = mesh.Family(run, section) ?? new BeamGrid(section);
        var plan = Plan(run, Element.Quadrilateral(2), family.Base);
        var study = RefinementStudy.Run(section, plan, options, family, run.Progress, run.Cancel);
        var report = new ConvergeReport(study, run.Display);
        var json = new JsonMap
        {
            ["mesh"] = mesh.Path(run),
            ["meshes"] = study.Fields.Select(PlateEndResults.Mesh),
            ["quantities"] = ConvergenceResults.Quantities(study.Quantities),
            ["fe"] = PlateEndResults.Fe(study.Reference),
        };
        return run.Finish(
            new Outcome("converge", file.Values, json, () => report.Build(file.Title, file.Beam))
            {
                Files = () =>
                    [
                        ConvergenceResults.Verdicts(study.Quantities),
                        ConvergenceResults.Meshes(plan.Sizes, study.Quantities),
                        Latex.File("convergence.tex", () => report.Tables),
                        PlateEndResults.Profiles(
                            study.Reference,
                            study.Fields.Select((field, i) => (Invariant($"mesh{i + 1}"), field)),
                            []
                        ),
                    ],
                Passed = study.PeaksConverged || !analysis.HasTolerance(run),
            },
            run.Get(path)
        );
    }

    private int Study(Run run, ProblemFile file)
    {
        var problem = file.Problem;
        var plan = Plan(run, problem.Mesh.Cells.MaxBy(cell => cell.Nodes.Length)!.Element, _ => problem.Mesh);
        var solutions = plan.Run(
            problem.Mesh,
            spec => problem.Solve(spec.Divisions, spec.ElementFor, run.Cancel),
            run.Progress
        );
        var study = new ProblemStudy(plan, solutions, analysis.Read(run).Tolerance);
        var report = new ProblemStudyReport(study, run.Display);
        var json = new JsonMap
        {
            ["meshes"] = solutions.Select(ProblemResults.Of),
            ["quantities"] = ConvergenceResults.Quantities(study.Quantities),
        };
        return run.Finish(
            new Outcome("converge", file.Values, json, () => report.Build(file.Title))
            {
                Files = () =>
                    [
                        ConvergenceResults.Verdicts(study.Quantities),
                        ConvergenceResults.Meshes(plan.Sizes, study.Quantities),
                        Latex.File("convergence.tex", () => report.Tables),
                    ],
                Passed = study.Converged || !analysis.HasTolerance(run),
            },
            run.Get(path)
        );
    }

    // The usual element is the one to start from where no option names another.
    private RefinementPlan Plan(Run run, Element usual, Func<MeshSpec, Mesh> baseMesh)
    {
        bool byOrder = run.Get(by) == "order",
            keepsUsual = !byOrder && run.Get(element) is null && run.Get(order) is null;
        bool q8 = run.Get(element) == "q8" || (keepsUsual && usual == Element.Q8);
        var first = new MeshSpec(run.Get(order) ?? (q8 ? 2 : usual.Order))
        {
            Uniform = run.Get(uniform),
            Serendipity = q8,
        };
        if (first.Serendipity && (byOrder || first.Order != 2))
        {
            throw new InputException(
                "--element: Q8 has order 2 only. Remove --order and --by order, or remove --element."
            );
        }

        if (byOrder && run.Get(ratio) is not null)
        {
            throw new InputException("--ratio: a study by order keeps one grid. Remove --ratio or --by order.");
        }

        RefinementPlan With(int count) =>
            byOrder
                ? RefinementPlan.RisingOrder(first, count)
                : RefinementPlan.BySize(first, count, run.Get(ratio) ?? 2);
        var plan = With(run.Get(levels) ?? DefaultLevels);
        var finest = plan.Specs[^1];
        return
            run.Get(levels) is null && Remesh.Dofs(baseMesh(first), finest.Divisions, finest.ElementFor) > DefaultDofs
            ? With(Richardson.MinMeshes)
            : plan;
    }
}

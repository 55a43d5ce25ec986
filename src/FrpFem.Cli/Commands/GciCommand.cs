using System.CommandLine;
using FrpFem.Convergence;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Formats.Tables;
using FrpFem.PlateEnd;
using FrpFem.Reports.Convergence;
using FrpFem.Reports.Documents;

namespace FrpFem.Cli.Commands;

internal sealed class GciCommand : Subcommand
{
    private readonly Argument<string> path = new("TABLE")
    {
        Description = "A table with one row a mesh: a column h or cells, and one column for each quantity.",
    };
    private readonly Option<int?> dimension = CommonOptions.Integer(
        "--dimension",
        "The meshes' dimension, which turns the column cells into a size.",
        1,
        3
    );
    private readonly Option<double?> tolerance = CommonOptions.Number(
        "--tolerance",
        "The largest GCI that counts as converged, as a fraction. Default: any.",
        1e-15,
        10
    );

    public GciCommand()
        : base(
            "gci",
            "Find the order, limit and grid convergence index of any solver's results. Exit 1 unless every quantity converges."
        )
    {
        Add(path);
        Add(dimension);
        Add(tolerance);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var table = GciTable.Load(run.Get(path), run.Get(dimension));
        run.Warn(table.Warnings);
        List<Studied> quantities =
        [
            .. table.Quantities.Select(column => new Studied(
                column.Name,
                column.Values,
                Richardson.Of(table.Sizes, column.Values, run.Get(tolerance) ?? double.PositiveInfinity)
            )),
        ];

        var blocks = new StudyBlocks(quantities.ConvertAll(quantity => new Shown(quantity, quantity.Key)), run.Display);
        var json = new JsonMap
        {
            ["input"] = ConvergenceResults.Input(table),
            ["quantities"] = ConvergenceResults.Quantities(quantities),
        };
        return run.Finish(
            new Outcome("gci", null, json, () => blocks.OfTable(Path.GetFileName(run.Get(path)), table.Sizes))
            {
                Files = () =>
                    [ConvergenceResults.Verdicts(quantities), Latex.File("convergence.tex", () => [blocks.Verdicts()])],
                Passed = quantities.TrueForAll(quantity => quantity.Result.Verdict == Verdict.Converged),
            },
            null
        );
    }
}

using System.CommandLine;
using FrpFem.Reports.Convergence;
using FrpFem.Studies;

namespace FrpFem.Cli.Commands;

internal sealed class GciCommand : Subcommand
{
    private const string Summary =
        "Find the order, limit and grid convergence index of any solver's results. "
        + "Exit 1 unless every quantity converges.";

    private readonly Argument<string> path = new("TABLE")
    {
        Description = "A table with one row a mesh: a column h or cells, and one column for each quantity.",
    };

    private readonly Option<string[]> quantities = new("--quantity")
    {
        Description = "A column to judge, by name or as #3. Repeatable. Default: every column of numbers.",
        HelpName = "NAME",
    };

    private readonly Option<int?> dimension = CommonOptions.Integer(
        "--dimension",
        "The meshes' dimension, which turns the column cells into a size.",
        1,
        3
    );

    private readonly Option<double?> tolerance = CommonOptions.Number(
        "--tolerance",
        "The largest GCI that counts as converged, as a fraction. Default: any that is of use.",
        1e-15,
        10
    );

    private readonly TableFlags table;

    public GciCommand()
        : base("gci", Summary)
    {
        Add(path);
        Add(quantities);
        Add(dimension);
        Add(tolerance);
        table = new(this);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var options = new GciOptions
        {
            Quantities = run.Get(quantities) ?? [],
            Dimension = run.Get(dimension),
            Tolerance = run.Get(tolerance),
            Table = table.Read(run),
        };
        var study = GciStudy.Run(run.Get(path), options);
        return run.Finish(GciOutcome.Of(study, study.Title), null);
    }
}

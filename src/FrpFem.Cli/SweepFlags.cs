using System.CommandLine;
using FrpFem.Studies;

namespace FrpFem.Cli;

/// <summary>The options that say which beams a sweep runs, and what it does with each.</summary>
internal sealed class SweepFlags
{
    private readonly Option<string[]> vary = new("--vary")
    {
        Description =
            "Vary a key, as plate.thickness=1:8:12 (from:to:count), 1:8:12:log or 1,2,4; "
            + "or a ratio, as plate.width/beam.width=0.5,1. Repeatable.",
        HelpName = "KEY=VALUES",
    };

    private readonly Option<int?> samples = CommonOptions.Integer(
        "--samples",
        "Draw this many beams by Latin hypercube, from ranges given as KEY=from:to.",
        1,
        int.MaxValue
    );

    private readonly Option<int?> seed = CommonOptions.Integer(
        "--seed",
        "The seed of the samples. Default: 1.",
        0,
        int.MaxValue
    );

    private readonly Option<string> table = new("--table")
    {
        Description = "A CSV or xlsx table with one beam a row. Its headers are case keys, or --column makes them so.",
        HelpName = "FILE",
    };

    private readonly Option<bool> design = new("--design")
    {
        Description = "Run the strength checks in place of the comparison.",
    };

    private readonly Option<bool> fracture = new("--fracture")
    {
        Description = "Add the corner's intensity H. A [debond] adds H and G, and an [interface] the load factor.",
    };

    private readonly Option<string[]> tests = new("--test")
    {
        Description =
            "Compare a column of test results with a prediction, as in V_test=shear.nominal_shear. Repeatable.",
        HelpName = "COLUMN=RESULT",
    };

    private readonly SolidOption solid = new();
    private readonly TableFlags tableFlags;
    private readonly ModelFlags models;
    private readonly AnalysisFlags analysis;

    public SweepFlags(Command command)
    {
        command.Add(vary);
        command.Add(samples);
        command.Add(seed);
        command.Add(table);
        tableFlags = new(command);
        command.Add(design);
        command.Add(tests);
        command.Add(fracture);
        command.Add(solid);
        models = new(command);
        analysis = new(command);
    }

    public SweepOptions Read(Run run)
    {
        if (run.Get(table) is null)
        {
            tableFlags.Refuse(run, "--table");
        }

        var plane = analysis.Read(run);
        return new()
        {
            Vary = run.Get(vary) ?? [],
            Samples = run.Get(samples),
            Seed = run.Get(seed),
            Table = run.Get(table),
            TableOptions = tableFlags.Read(run),
            Tests = run.Get(tests) ?? [],
            Design = run.Get(design),
            Fracture = run.Get(fracture),
            Models = models.Formulas(run),
            MaxError = models.Limit(run, [])?.Fraction,
            Analysis = plane,
            Solid = solid.Read(run, beam: null, plane, analysis.HasTolerance(run)),
        };
    }
}

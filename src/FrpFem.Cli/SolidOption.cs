using System.CommandLine;
using FrpFem.Solid;

namespace FrpFem.Cli;

/// <summary>--solid: the same beam in three dimensions, beside plane stress.</summary>
internal sealed class SolidOption : Option<bool>
{
    public SolidOption()
        : base("--solid") =>
        Description = "Also solve the beam in 3D, to 1% unless --tolerance is given. It takes a few seconds.";

    /// <summary>The solid's options, or null if it was not asked for. What it cannot take is refused at once.</summary>
    public SolidOptions? Read(Run run, Beam? beam, AnalysisOptions plane, bool hasTolerance)
    {
        if (!run.Get(this))
        {
            return null;
        }

        if (plane.Mesh is not null)
        {
            throw new InputException("--solid makes its own bricks, and cannot use a --mesh. Keep one of the two.");
        }

        var options = new SolidOptions { End = plane.End, Solver = plane.Solver };
        options = hasTolerance ? options with { Tolerance = plane.Tolerance } : options;
        SolidLimits.Require(options);
        if (beam is not null)
        {
            SolidLimits.Require(beam);
        }

        return options;
    }

    public static SolidResult? Solve(Run run, Beam beam, SolidOptions? options) =>
        options is null ? null : SolidResult.Solve(beam, options, Progress(run), run.Cancel);

    public static ProgressLine<SolidProgress> Progress(Run run) => new(run, Text);

    private static string Text(SolidProgress step) =>
        Invariant($"Solving the solid at order {step.Order}, {step.Dofs:N0} unknowns: {100 * step.Fraction:F0}%");
}

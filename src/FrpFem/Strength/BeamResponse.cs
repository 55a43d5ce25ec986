using MathNet.Numerics.Interpolation;

namespace FrpFem.Strength;

/// <summary>A section's moment against its curvature, from zero to failure.</summary>
internal sealed class MomentCurvature
{
    private const int Steps = 80;
    private readonly LinearSpline rising;

    public MomentCurvature(FibreSection section)
    {
        // The steps are finest at the start, and each layer's first yield is a point, so that the knee is sharp.
        double last = section.Failure().Curvature;
        var steps = Enumerable.Range(1, Steps).Select(i => last * i * i / (Steps * Steps));
        var knees = section
            .Bars.Select(layer => section.FirstYield(layer).Curvature)
            .Where(curvature => curvature < 0.999 * last);
        States = [default, .. steps.Concat(knees).Order().Select(section.AtCurvature)];

        List<SectionState> path = [default];
        foreach (var state in States)
        {
            if (state.Moment > path[^1].Moment)
            {
                path.Add(state);
            }
        }

        PeakMoment = path[^1].Moment;
        rising = LinearSpline.InterpolateSorted(
            [.. path.Select(state => state.Moment)],
            [.. path.Select(state => state.Curvature)]
        );
    }

    public IReadOnlyList<SectionState> States { get; }

    public double PeakMoment { get; }

    /// <summary>The curvature at which a rising moment is first reached.</summary>
    public double Curvature(double moment) => rising.Interpolate(Math.Min(moment, PeakMoment));
}

/// <summary>The total load on the span against the deflection at mid-span, up to the first section's failure.</summary>
internal sealed record LoadDeflection(IReadOnlyList<double> Load, IReadOnlyList<double> Deflection)
{
    private const int Slices = 200,
        Steps = 80;

    /// <summary>Scales all the factored loads together, and sums the curvature by virtual work.</summary>
    public static LoadDeflection Of(Loading loading, Func<double, MomentCurvature> sectionAt)
    {
        var statics = loading.Factored;
        double L = loading.Span,
            total = statics.LeftReaction + statics.RightReaction;
        var slices = Enumerable.Range(0, Slices).Select(i => Slice((i + 0.5) * L / Slices)).ToList();
        double ultimate = slices
            .Append(Slice(loading.PeakPosition))
            .Where(slice => slice.Moment > 0)
            .Min(slice => slice.Section.PeakMoment / slice.Moment);

        // The steps close up towards failure, where yielding bars make the deflection run away.
        double[] factors =
        [
            .. Enumerable.Range(0, Steps + 1).Select(i => ultimate * (1 - Math.Pow(1 - ((double)i / Steps), 2))),
        ];
        return new(
            [.. factors.Select(factor => factor * total)],
            [
                .. factors.Select(factor =>
                    slices.Sum(slice => slice.Section.Curvature(factor * slice.Moment) * slice.Lever * L / Slices)
                ),
            ]
        );

        (double Moment, double Lever, MomentCurvature Section) Slice(double x) =>
            (statics.Moment(x), Math.Min(x, L - x) / 2, sectionAt(x));
    }
}

/// <summary>The diagrams before and after strengthening. Those of load and deflection need loads to give their shape.</summary>
internal sealed record BeamResponse(
    MomentCurvature SectionBefore,
    MomentCurvature SectionAfter,
    LoadDeflection? Before,
    LoadDeflection? After
)
{
    public static BeamResponse Of(FlexureInput input)
    {
        var unplated = new MomentCurvature(input.Unplated(input.Law));
        Dictionary<double, MomentCurvature> plated = [];
        return input.Loading is { } loading
            ? new(
                unplated,
                Plated(input.InitialStrain),
                LoadDeflection.Of(loading, _ => unplated),
                LoadDeflection.Of(loading, x => After(loading, x))
            )
            : new(unplated, Plated(0), null, null);

        // Each section keeps its own initial strain, and those beyond the cut-offs have no plate.
        MomentCurvature After(Loading loads, double x) =>
            Math.Min(x, loads.Span - x) < input.Cutoff
                ? unplated
                : Plated(input.Cracked?.SoffitStrain(loads.ServiceMoment(x)) ?? 0);

        MomentCurvature Plated(double initialStrain) =>
            plated.TryGetValue(initialStrain, out var known)
                ? known
                : plated[initialStrain] = new(input.Plated(input.Law, initialStrain));
    }
}

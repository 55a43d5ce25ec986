using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>A studied quantity with the name and the kind of unit that people read it in.</summary>
internal sealed record Shown(Studied Studied, string Name, Dimension Dimension = Dimension.None);

/// <summary>The tables and the error figure of any series of meshes.</summary>
internal sealed class StudyBlocks(IReadOnlyList<Shown> quantities, Display display)
{
    public const string Method = "The GCI follows Celik et al. (2008), with a safety factor of 1.25.";

    private static readonly Marker[] Markers =
    [
        Marker.Circle,
        Marker.Square,
        Marker.Triangle,
        Marker.Diamond,
        Marker.Cross,
    ];
    private static readonly Stroke[] Strokes =
    [
        Stroke.Solid,
        Stroke.Dashed,
        Stroke.DashDot,
        Stroke.Dotted,
        Stroke.LongDash,
        Stroke.DashDotDot,
    ];

    /// <summary>One column a mesh, under a heading row and any further rows that describe the meshes.</summary>
    public Table Values(string caption, IReadOnlyList<string> heading, params IReadOnlyList<string>[] rows) =>
        new(
            caption,
            [.. heading.Select((text, i) => new Column(text, i > 0))],
            [
                .. rows,
                .. quantities.Select(
                    IReadOnlyList<string> (q) =>
                        [Label(q), .. q.Studied.Values.Select(value => display.Number(value, q.Dimension, 6))]
                ),
            ]
        );

    public Table Values(RefinementPlan plan, IReadOnlyList<double> dofs) =>
        Values(
            plan.ByOrder
                ? "Rising order on one grid"
                : Invariant(
                    $"{(plan.Specs[0].Uniform ? "Uniform" : "Ever finer")} meshes of order {plan.Specs[0].Order}{(plan.Specs[0].Serendipity ? " (Q8)" : "")}"
                ),
            ["Unknowns", .. dofs.Select(count => Invariant($"{count:N0}"))],
            [
                plan.ByOrder ? "Order" : "Parts to a base cell's side",
                .. plan.Specs.Select(spec => Invariant($"{(plan.ByOrder ? spec.Order : spec.Divisions)}")),
            ]
        );

    public Table Verdicts() =>
        new(
            "From the three finest meshes",
            [
                new("Quantity", false),
                new("Finest"),
                new("Order"),
                new("Limit"),
                new("GCI"),
                new("Asymptotic", false),
                new("Verdict", false),
            ],
            [
                .. quantities.Select(
                    IReadOnlyList<string> (q) =>
                        [
                            Label(q),
                            display.Number(q.Studied.Values[^1], q.Dimension, 6),
                            Display.Digits(q.Studied.Result.Order, 3),
                            display.Number(q.Studied.Result.Extrapolated, q.Dimension, 6),
                            q.Studied.Result.Gci is { } gci ? Display.Digits(100 * gci, 3) + "%" : "–",
                            q.Studied.Result switch
                            {
                                { Order: null } => "–",
                                { Asymptotic: { } yes } => yes ? "yes" : "no",
                                _ => "unknown",
                            },
                            q.Studied.Result.Verdict.Name(),
                        ]
                ),
            ]
        );

    /// <summary>A sentence for each verdict that needs one.</summary>
    public IEnumerable<Paragraph> Reasons() =>
        [
            .. quantities
                .Where(q =>
                    q.Studied.Result
                        is { Verdict: not Verdict.Singular }
                            and ({ Verdict: not Verdict.Converged } or { Order: null })
                )
                .Select(q => new Paragraph(
                    $"{q.Name}: {q.Studied.Result.Reason}{(q.Studied.Result.Growth is > 0.001 and var s ? Invariant($"; it grows as h^−{s:F2}") : "")}."
                )),
            .. quantities.Any(q => q.Studied.Result.Asymptotic == false)
                ?
                [
                    new(
                        "Outside the asymptotic range the order is still changing, and the limit and the GCI are only rough guides."
                    ),
                ]
                : (Paragraph[])[],
            .. quantities.Any(q => q.Studied.Result is { Order: not null, Asymptotic: null })
                ?
                [
                    new(
                        "Three meshes always fit some order. It takes a fourth to show that they are in the asymptotic range."
                    ),
                ]
                : (Paragraph[])[],
        ];

    /// <summary>Each quantity's error against its reference value or else its limit; nothing if no quantity has either.</summary>
    public IEnumerable<Figure> Errors(string axis, IReadOnlyList<double> abscissae, string caption)
    {
        List<Series> series = [];
        foreach (var q in quantities.Where(_ => series.Count < 10))
        {
            if (
                (q.Studied.Reference?.Value ?? q.Studied.Result.Extrapolated) is { } limit and not 0
                && q.Studied.Values.Any(value => value != limit)
            )
            {
                double[] errors =
                [
                    .. q.Studied.Values.Select(value =>
                        value == limit ? double.NaN : 100 * Math.Abs((value / limit) - 1)
                    ),
                ];
                series.Add(
                    new(q.Name, abscissae, errors)
                    {
                        Marker = Markers[series.Count % Markers.Length],
                        Stroke = Strokes[series.Count % Strokes.Length],
                        Colour = series.Count,
                    }
                );
            }
        }

        return series.Count == 0
            ? []
            : [new("error", caption, new Chart(new(axis, Log: true), new("Error (%)", Log: true), series))];
    }

    /// <summary>How many quantities got which verdict.</summary>
    public string Tally() =>
        string.Join(
            "; ",
            quantities
                .GroupBy(q => q.Studied.Result.Verdict)
                .OrderBy(same => same.Key)
                .Select(same =>
                    $"{same.Key.Name()}: {(same.Count() > 6 ? Invariant($"{same.Count()} quantities") : string.Join(", ", same.Select(q => q.Name)))}"
                )
        );

    /// <summary>The whole report on a table from another solver.</summary>
    public Report OfTable(string title, IReadOnlyList<double> sizes) =>
        new(
            title,
            $"By verdict, {Tally()}.",
            [
                Values("The values, from coarse to fine", ["h", .. sizes.Select(h => Display.Digits(h))]) with
                {
                    PageOnly = sizes.Count > 6,
                },
                Verdicts(),
                .. Reasons(),
                .. Errors("Cell size h", sizes, "Each quantity's distance from its Richardson limit."),
            ]
        )
        {
            Assumptions = [Method],
        };

    private string Label(Shown quantity) => display.Label(quantity.Name, quantity.Dimension);
}

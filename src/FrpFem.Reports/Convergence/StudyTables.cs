using FrpFem.Convergence;
using FrpFem.Reports.Documents;
using FrpFem.Studies.Refinement;

namespace FrpFem.Reports.Convergence;

/// <summary>The tables of any series of meshes, and the remarks under them.</summary>
internal sealed class StudyTables(IReadOnlyList<Shown> quantities, Display display)
{
    public const string Method =
        "The GCI follows Celik et al. (2008), with a safety factor of 1.25. "
        + "The least-squares estimate follows Eça and Hoekstra (2014).";

    private const string NotAsymptotic =
        "Outside the asymptotic range the order is still changing, and the limit and the GCI are only rough guides.";

    private const string OnlyThree =
        "Three meshes always fit some order. It takes a fourth to show that they are in the asymptotic range.";

    private const string VerdictAndTrust =
        "A verdict judges the series: whether its changes follow one power of the cell size, as the GCI assumes. "
        + "Trust judges the finest value, which can be close although they do not.";

    /// <summary>One column a mesh, under a heading row and any further rows that describe the meshes.</summary>
    public Table Values(string caption, IReadOnlyList<string> heading, params IReadOnlyList<string>[] meshRows)
    {
        List<IReadOnlyList<string>> rows = [.. meshRows];
        foreach (var shown in quantities)
        {
            rows.Add([Label(shown), .. shown.Studied.Values.Select(value => Number(value, shown))]);
        }

        return new(caption, [.. heading.Select((text, i) => new Column(text, Numeric: i > 0))], rows);
    }

    public Table Values(RefinementPlan plan, IReadOnlyList<int> dofs)
    {
        string[] heading = ["Unknowns", .. dofs.Select(count => Invariant($"{count:N0}"))];
        if (plan.ByOrder)
        {
            string[] orders = ["Order", .. plan.Specs.Select(spec => Invariant($"{spec.Order}"))];
            return Values("Rising order on one grid", heading, orders);
        }

        var first = plan.Specs[0];
        string kind = first.Uniform ? "Uniform" : "Ever finer";
        string element = first.Serendipity ? " (Q8)" : "";
        string[] parts = ["Parts to a base cell's side", .. plan.Specs.Select(spec => Invariant($"{spec.Divisions}"))];
        return Values(Invariant($"{kind} meshes of order {first.Order}{element}"), heading, parts);
    }

    public Table Verdicts()
    {
        Column[] columns =
        [
            new("Quantity", Numeric: false),
            new("Finest"),
            new("Order"),
            new("Limit"),
            new("GCI"),
            new("Asymptotic", Numeric: false),
            new("Verdict", Numeric: false),
        ];
        return new("From the three finest meshes", columns, [.. quantities.Select(VerdictRow)]);
    }

    public Table Trust()
    {
        bool hasFit = quantities.Any(shown => shown.Studied.LeastSquares is not null);
        bool hasReference = quantities.Any(shown => shown.Studied.Reference is not null);
        List<Column> columns = [new("Quantity", Numeric: false), new("Error bar"), new("From", Numeric: false)];
        if (hasFit)
        {
            columns.Add(new("Least squares"));
        }

        if (hasReference)
        {
            columns.Add(new("True error"));
        }

        columns.Add(new("Trust", Numeric: false));
        var rows = quantities.Select(shown => TrustRow(shown, hasFit, hasReference));
        return new("How far the finest values can be trusted", columns, [.. rows]);
    }

    /// <summary>A sentence for each verdict that needs one. Those on trusted values stay off the terminal.</summary>
    public IEnumerable<Paragraph> Remarks()
    {
        foreach (var shown in quantities.Where(shown => NeedsReason(shown.Studied)))
        {
            var studied = shown.Studied;
            string growth =
                studied.Result.Growth > 0.001 ? Invariant($"; it grows as h^−{studied.Result.Growth:F2}") : "";
            bool isHarmless = studied.IsTrusted && studied.Verdict != Verdict.Converged;
            yield return new($"{shown.Title}: {studied.Reason}{growth}.") { PageOnly = isHarmless };
        }

        var all = quantities.Select(shown => shown.Studied).ToList();
        if (all.Exists(studied => studied.IsTrusted && studied.Verdict != Verdict.Converged))
        {
            yield return new(VerdictAndTrust);
        }

        if (all.Exists(studied => studied.Result.Asymptotic == false))
        {
            bool isHarmless = all.TrueForAll(studied => studied.IsTrusted || studied.Order is null);
            yield return new(NotAsymptotic) { PageOnly = isHarmless };
        }

        if (all.Exists(studied => studied.Order is not null && studied.Result.Asymptotic is null))
        {
            yield return new(OnlyThree);
        }
    }

    private static bool NeedsReason(StudiedQuantity studied) =>
        studied.Verdict == Verdict.Converged ? studied.Order is null : studied.Verdict != Verdict.Singular;

    private static string Share(Shown shown, double? error) => Shown.Percent(shown.Studied.Share(error));

    private static string Source(ErrorBar? bar) =>
        bar?.Method switch
        {
            ErrorBarMethod.Gci => "GCI",
            ErrorBarMethod.Range => "range",
            ErrorBarMethod.LeastSquares => "least squares",
            ErrorBarMethod.RoundOff => "round-off",
            ErrorBarMethod.Reference => "true error",
            _ => "–",
        };

    private static string TrustWord(StudiedQuantity studied)
    {
        if (studied.IsTrusted)
        {
            return "yes";
        }

        return TrustText.HasNoLimit(studied) ? "no" : "not yet";
    }

    // Beside a value that can be trusted, "not-converged" would mislead, so the series' shortfall is named.
    private static string VerdictWords(StudiedQuantity studied) =>
        studied.Verdict == Verdict.NotConverged && studied.IsTrusted
            ? studied.Result.Shortfall ?? "no steady order"
            : studied.Verdict.Name();

    private static string Asymptotic(StudiedQuantity studied) =>
        studied.Result.Asymptotic switch
        {
            _ when studied.Order is null => "–",
            true => "yes",
            false => "no",
            null => "unknown",
        };

    private string[] VerdictRow(Shown shown)
    {
        var studied = shown.Studied;
        return
        [
            Label(shown),
            Number(studied.Values[^1], shown),
            Display.Digits(studied.Order, 3),
            Number(studied.Extrapolated, shown),
            studied.Gci is null ? "–" : Display.Digits(100 * studied.Gci, 3) + "%",
            Asymptotic(studied),
            VerdictWords(studied),
        ];
    }

    private List<string> TrustRow(Shown shown, bool hasFit, bool hasReference)
    {
        var studied = shown.Studied;
        List<string> cells = [Label(shown), Share(shown, studied.ErrorBar), Source(studied.Result.ErrorBar)];
        if (hasFit)
        {
            cells.Add(Fit(shown));
        }

        if (hasReference)
        {
            cells.Add(Share(shown, studied.Reference is null ? null : studied.KnownError));
        }

        cells.Add(TrustWord(studied));
        return cells;
    }

    private string Fit(Shown shown) =>
        shown.Studied.LeastSquares is { } fit
            ? $"{Number(fit.Extrapolated, shown)} ± {Share(shown, fit.Uncertainty)}"
            : "–";

    private string Number(double? value, Shown shown) => display.Number(value, shown.Dimension, 6);

    private string Label(Shown shown) =>
        shown.OwnUnit is null ? display.Label(shown.Title, shown.Dimension) : $"{shown.Title} ({shown.OwnUnit})";
}

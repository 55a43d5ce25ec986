using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>Says in plain words which of a study's finest values can be used.</summary>
internal sealed class TrustText(IReadOnlyList<Shown> quantities, Display display)
{
    private const int MostNamed = 6;
    private const int MostQuoted = 3;

    public static bool HasNoLimit(StudiedQuantity quantity) =>
        quantity.Verdict is Verdict.Singular or Verdict.Divergent;

    public string Finding()
    {
        List<Shown> trusted = [.. quantities.Where(shown => shown.Studied.IsTrusted)];
        List<Shown> others = [.. quantities.Except(trusted)];
        string?[] sentences =
        [
            Trusted(trusted),
            Rough(others.FindAll(shown => shown.Studied.KnownError is not null)),
            Unknown(others.FindAll(shown => shown.Studied.KnownError is null && !HasNoLimit(shown.Studied))),
            Divergent(others.FindAll(shown => shown.Studied.Verdict == Verdict.Divergent)),
            Singular(others.FindAll(shown => shown.Studied.Verdict == Verdict.Singular)),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string Names(List<Shown> group, bool any = false)
    {
        List<string> names = [.. group.Select(shown => shown.Name)];
        if (names.Count > MostNamed)
        {
            names = [.. names.Take(MostQuoted), Invariant($"{names.Count - MostQuoted} more")];
        }

        return any ? Phrase.Or(names) : Phrase.And(names);
    }

    private static string Worst(List<Shown> group) =>
        Shown.Percent(group.Max(shown => shown.Studied.Share(shown.Studied.KnownError)));

    private static string? Unknown(List<Shown> group) =>
        group.Count == 0 ? null : $"Do not rely on {Names(group, any: true)}: these meshes show no usable convergence.";

    private static string? Divergent(List<Shown> group)
    {
        if (group.Count == 0)
        {
            return null;
        }

        string its = group.Count == 1 ? "its" : "their";
        return $"Do not quote {Names(group, any: true)}: {its} changes do not shrink, as at a singular point.";
    }

    private static string? Singular(List<Shown> group)
    {
        if (group.Count == 0)
        {
            return null;
        }

        string itGrows = group.Count == 1 ? "it grows" : "they grow";
        return $"Never quote {Names(group, any: true)}: {itGrows} without limit as the mesh is refined.";
    }

    private string? Trusted(List<Shown> group)
    {
        if (group.Count == 0)
        {
            return null;
        }

        if (group.Exists(shown => shown.Studied.Reference is not null))
        {
            string each = group.Count == 1 ? "it" : "each";
            return $"Trust the finest mesh for {Names(group)}: {each} is within {Worst(group)} "
                + "of the converged solution.";
        }

        string sentence =
            group.Count <= MostQuoted
                ? $"Trust {Phrase.And(group.ConvertAll(Quoted))}."
                : $"Trust the finest mesh for {Names(group)}, each to {Worst(group)} or better.";
        var swinging = group.FindAll(shown => shown.Studied.Verdict == Verdict.Oscillatory);
        return swinging.Count == 0
            ? sentence
            : $"{sentence} The meshes swing about the limit of {Names(swinging)}, which gives a bound but no order.";
    }

    private string? Rough(List<Shown> group)
    {
        if (group.Count == 0)
        {
            return null;
        }

        bool quotesValues = group.Count <= MostQuoted && group[0].Studied.Reference is null;
        string names = quotesValues ? Phrase.And(group.ConvertAll(Quoted)) : Names(group);
        string upTo = group.Count == 1 ? "" : "up to ";
        return $"Refine further for {names}, which may still be off by {upTo}{Worst(group)}.";
    }

    private string Quoted(Shown shown)
    {
        double value = display.Convert(shown.Studied.Values[^1], shown.Dimension);
        double bar = display.Convert(shown.Studied.KnownError ?? 0, shown.Dimension);
        string number = bar == 0 ? Display.Digits(value, 6) : Estimate.PlusMinus(value, bar);
        string unit = shown.Dimension == Dimension.None ? "" : " " + display.Unit(shown.Dimension);
        return $"{shown.Name} = {number}{unit}";
    }
}

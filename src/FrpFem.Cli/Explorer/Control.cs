using System.Globalization;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Reports.Figures;

namespace FrpFem.Cli.Explorer;

/// <summary>A slider and its number field. The slider steps through round values; the field takes any.</summary>
/// <param name="Label">Its name within its group.</param>
/// <param name="Key">The key that it sets.</param>
/// <param name="Unit">The unit that it shows, or empty.</param>
/// <param name="Value">Its starting value, in N, mm, MPa and K.</param>
internal sealed record Control(string Label, string Key, string Unit, double Value)
{
    // csharpier-ignore
    private static readonly int[] RoundDigits =
        [10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90];

    /// <summary>The slider's values in its own unit, besides the starting one.</summary>
    public IReadOnlyList<double> Stops { get; init; } = [];

    /// <summary>The type of the load that this control adds to a case that lacks it.</summary>
    public string? NewLoad { get; init; }

    private double Factor => Unit.Length == 0 ? 1 : Units.Find(Unit)!.Factor;

    /// <summary>With stops that rise by about a tenth each, between two positive values.</summary>
    public Control ByRatio(double low, double high)
    {
        List<double> stops = [];
        for (int decade = -6; decade < 10; decade++)
        {
            stops.AddRange(RoundDigits.Select(digits => Rounded(digits * Math.Pow(10, decade))));
        }

        bool Within(double stop) => stop * Factor >= low * (1 - 1e-12) && stop * Factor <= high * (1 + 1e-12);
        return this with { Stops = stops.FindAll(Within) };
    }

    /// <summary>With some twenty to fifty evenly spaced stops.</summary>
    public Control Evenly(double low, double high)
    {
        double step = AxisScale.RoundStep((high - low) / Factor / 50);
        List<double> stops = [];
        for (double count = Math.Ceiling(low / Factor / step); count * step * Factor <= high * (1 + 1e-12); count++)
        {
            stops.Add(Rounded(count * step));
        }

        return this with
        {
            Stops = stops,
        };
    }

    public Control OrZero() => this with { Stops = [0, .. Stops] };

    public Control Negated() => this with { Stops = [.. Stops.Select(stop => -stop)] };

    public JsonMap ToJson(ControlGroup group)
    {
        double shown = RoundedTowardZero(Value / Factor);
        var needs = new JsonMap();
        if (NewLoad is not null)
        {
            needs[Key[..Key.LastIndexOf('.')] + ".type"] = NewLoad;
        }

        return new JsonMap
        {
            ["group"] = group.Name,
            ["fold"] = group.Fold.ToString().ToLowerInvariant(),
            ["label"] = Label,
            ["key"] = Key,
            ["unit"] = Unit,
            ["value"] = shown,
            ["stops"] = Stops.Append(shown).Distinct().Order(),
            ["needs"] = needs,
        };
    }

    // A plate as wide as the soffit must not grow wider by being shown in inches.
    private static double RoundedTowardZero(double value)
    {
        double rounded = Rounded(value);
        if (Math.Abs(rounded) <= Math.Abs(value) * (1 + 1e-12))
        {
            return rounded;
        }

        double lastDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 5);
        return Rounded(rounded - Math.CopySign(lastDigit, value));
    }

    // Adding zero turns −0 into 0.
    private static double Rounded(double value) =>
        double.Parse(Invariant($"{value:G6}"), CultureInfo.InvariantCulture) + 0.0;
}

/// <summary>How a group of controls first appears.</summary>
internal enum Fold
{
    /// <summary>It is always on show.</summary>
    None,

    /// <summary>It shows only its name until it is clicked.</summary>
    Closed,

    /// <summary>It can be folded away, but the case uses it.</summary>
    Open,
}

internal sealed record ControlGroup(string Name, IReadOnlyList<Control> Controls, Fold Fold = Fold.None);

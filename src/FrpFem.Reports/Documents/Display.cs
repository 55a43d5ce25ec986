using System.Globalization;
using FrpFem.Formats.Input;

namespace FrpFem.Reports.Documents;

/// <summary>The units and digits that people read. Files of numbers stay in N, mm and MPa.</summary>
internal sealed record Display(bool Us)
{
    public static Display Si { get; } = new(false);

    /// <summary>A number to a count of significant digits, without an exponent where it is readable so.</summary>
    public static string Digits(double? number, int digits = 4)
    {
        if (number is not { } value || !double.IsFinite(value))
        {
            return "–";
        }

        int magnitude = value == 0 ? digits - 1 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
        string format = magnitude is < -4 or > 6
            ? "0." + new string('0', digits - 1) + "e0"
            : Invariant($"F{Math.Max(0, digits - 1 - magnitude)}");
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A fraction as a signed percentage.</summary>
    public static string SignedPercent(double? fraction) =>
        fraction is { } value && double.IsFinite(value) ? Invariant($"{100 * value:+0.0;-0.0;0.0}%") : "–";

    public string Unit(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length when Us => "in",
            Dimension.Area when Us => "in²",
            Dimension.Inertia when Us => "in⁴",
            Dimension.Stress when Us => "psi",
            Dimension.Temperature when Us => "°F",
            Dimension.Expansion => Us ? "µε/°F" : "µε/K",
            Dimension.Toughness when Us => "lbf/in",
            Dimension.Force => Us ? "kip" : "kN",
            Dimension.LineLoad => Us ? "kip/ft" : "kN/m",
            Dimension.Moment => Us ? "kip·ft" : "kN·m",
            _ => Units.Base(dimension),
        };

    /// <summary>The unit for elastic moduli, a thousand times that for stresses.</summary>
    public string ModulusUnit => Us ? "ksi" : "GPa";

    public double Convert(double value, Dimension dimension) => value / Factor(dimension);

    public double[] Convert(IEnumerable<double> values, Dimension dimension)
    {
        double factor = Factor(dimension);
        return [.. values.Select(value => value / factor)];
    }

    public double ConvertModulus(double value) => Convert(value, Dimension.Stress) / 1000;

    /// <summary>"Peak shear (MPa)".</summary>
    public string Label(string name, Dimension dimension) =>
        dimension == Dimension.None ? name : $"{name} ({Unit(dimension)})";

    public string Number(double? value, Dimension dimension, int digits = 4) =>
        Digits(value / Factor(dimension), digits);

    public string Number(Estimate estimate, Dimension dimension)
    {
        double value = Convert(estimate.Value, dimension);
        double uncertainty = Convert(estimate.Uncertainty, dimension);
        return new Estimate(value, uncertainty, estimate.Verdict).ToString();
    }

    /// <summary>"2.476 MPa".</summary>
    public string Quantity(double value, Dimension dimension, int digits = 4) =>
        $"{Number(value, dimension, digits)} {Unit(dimension)}".TrimEnd();

    /// <summary>"300 mm": a value that the user gave, without trailing zeros.</summary>
    public string Given(double value, Dimension dimension) =>
        Invariant($"{Convert(value, dimension):G5} {Unit(dimension)}").TrimEnd();

    private double Factor(Dimension dimension) => dimension == Dimension.None ? 1 : Units.Find(Unit(dimension))!.Factor;
}

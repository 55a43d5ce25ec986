namespace FrpFem.Formats.Models;

/// <summary>The functions that a formula may call, in any letter case.</summary>
internal static class FormulaFunctions
{
    /// <summary>Vlag(k, x): the beam's shear force with the local term of every load, for a decay rate k.</summary>
    public const string LaggedShear = "Vlag";

    /// <summary>Mat(x): the beam's sagging moment at a distance x from the cut-off.</summary>
    public const string MomentAt = "Mat";

    public static readonly Dictionary<string, Func<double, double>> OfOne = new(StringComparer.OrdinalIgnoreCase)
    {
        ["sqrt"] = Math.Sqrt,
        ["cbrt"] = Math.Cbrt,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log"] = Math.Log,
        ["log10"] = Math.Log10,
        ["abs"] = Math.Abs,
        ["sign"] = x => double.IsNaN(x) ? x : Math.Sign(x),
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["asin"] = Math.Asin,
        ["acos"] = Math.Acos,
        ["atan"] = Math.Atan,
        ["sinh"] = Math.Sinh,
        ["cosh"] = Math.Cosh,
        ["tanh"] = Math.Tanh,
        ["coth"] = x => 1 / Math.Tanh(x),
    };

    public static readonly Dictionary<string, Func<double, double, double>> OfTwo = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["pow"] = Math.Pow,
        ["min"] = Math.Min,
        ["max"] = Math.Max,
        ["atan2"] = Math.Atan2,
    };

    public static IEnumerable<string> Names => [.. OfOne.Keys, .. OfTwo.Keys, MomentAt, LaggedShear];
}

using System.Globalization;
using System.Text.RegularExpressions;
using NCalc;
using NCalc.Exceptions;

namespace FrpFem.Formats.Models;

/// <summary>Turns a formula, as an engineer types or pastes it, into NCalc's tree.</summary>
internal static partial class FormulaText
{
    /// <summary>Every name in the tree starts with this, so that none is taken for one of NCalc's keywords.</summary>
    public const string Prefix = "n_";

    /// <summary>
    /// NCalc's power takes no sign before a name, so a^-b goes in as a^minus^b, which groups from the right.
    /// </summary>
    public const string Minus = "minus";

    private static readonly (string Typed, string Meant)[] Spellings =
    [
        ("−", "-"),
        ("–", "-"),
        ("×", "*"),
        ("·", "*"),
        ("\u00A0", " "),
        ("**", "^"),
        ("²", "^2"),
        ("³", "^3"),
    ];

    public static bool IsName(string text)
    {
        var match = Name().Match(text);
        return match.Success && match.Length == text.Length;
    }

    /// <summary>The tree, or null if there is a problem.</summary>
    public static LogicalExpression? Parse(string typed, out string? problem)
    {
        string text = typed;
        foreach (var spelling in Spellings)
        {
            text = text.Replace(spelling.Typed, spelling.Meant);
        }

        problem = Refusal(text);
        if (problem is not null)
        {
            return null;
        }

        text = Needless().Replace(text, "");
        text = Name().Replace(text, Prefix + "$0");
        text = NegativeExponent().Replace(text, $"^{Minus}^");
        text = text.Replace("^", "**"); // NCalc's ^ is an exclusive or.
        try
        {
            return LogicalExpressionParser.Parse(text.Trim(), new(), CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (IsSyntaxError(error))
        {
            problem = $"\"{typed}\" is not a formula. Write * for every product, as in 2*x, and a point for decimals.";
            return null;
        }
    }

    private static bool IsSyntaxError(Exception error) =>
        error
            is NCalcException
                or InvalidOperationException
                or FormatException
                or OverflowException
                or ArgumentException;

    private static string? Refusal(string text)
    {
        int open = 0;
        int deepest = 0;
        foreach (char character in text)
        {
            if (character == '(')
            {
                open++;
                deepest = Math.Max(deepest, open);
            }
            else if (character == ')')
            {
                open--;
            }
        }

        int operators = text.Count("+-*/^".Contains);
        if (text.Length > Formula.MaxLength || deepest > Formula.MaxNesting || operators > Formula.MaxOperators)
        {
            return Invariant($"too long. A formula may have {Formula.MaxLength} characters, ")
                + Invariant($"{Formula.MaxOperators} operators and {Formula.MaxNesting} levels of brackets. ")
                + "Name its parts under [let].";
        }

        foreach (char character in text)
        {
            if (!IsAllowed(character))
            {
                return $"\"{character}\" has no meaning here. "
                    + "Use numbers, names in Latin letters, + - * / ^, round brackets and functions.";
            }
        }

        return open switch
        {
            > 0 => "a bracket is never closed.",
            < 0 => "a bracket is never opened.",
            _ => null,
        };
    }

    private static bool IsAllowed(char character) =>
        char.IsAsciiLetterOrDigit(character) || char.IsWhiteSpace(character) || "_.,+-*/^()".Contains(character);

    [GeneratedRegex(@"(?<![\w.])[A-Za-z_][A-Za-z0-9_]*")]
    private static partial Regex Name();

    // A plus sign with nothing on its left, and the dot of MATLAB's .* ./ and .^
    [GeneratedRegex(@"(?<=(^|[(,*/^+-])\s*)\+|\.(?=[*/^])")]
    private static partial Regex Needless();

    [GeneratedRegex(@"\^\s*-")]
    private static partial Regex NegativeExponent();
}

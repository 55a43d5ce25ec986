using System.Globalization;
using System.Text.RegularExpressions;
using FrpFem.Formats.Input;
using NCalc;

namespace FrpFem.Formats.Models;

/// <summary>
/// Arithmetic on named numbers. NCalc parses it, and the tree is then evaluated here in doubles alone, so that 1/2 is 0.5
/// and nothing but arithmetic and the listed functions can run.
/// </summary>
internal sealed partial class Formula
{
    public const int MaxLength = 2000,
        MaxNesting = 40,
        MaxOperators = 400;

    // Every name gets a prefix, so that none is taken for one of NCalc's keywords.
    private const string Prefix = "n_",
        Minus = "minus";

    private static readonly Dictionary<string, Func<double, double>> OfOne = new(StringComparer.OrdinalIgnoreCase)
    {
        ["sqrt"] = Math.Sqrt,
        ["cbrt"] = Math.Cbrt,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log"] = Math.Log,
        ["log10"] = Math.Log10,
        ["abs"] = Math.Abs,
        ["sign"] = x =>
            x > 0 ? 1
            : x < 0 ? -1
            : x,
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

    private static readonly Dictionary<string, Func<double, double, double>> OfTwo = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["pow"] = Math.Pow,
        ["min"] = Math.Min,
        ["max"] = Math.Max,
        ["atan2"] = Math.Atan2,
    };

    private readonly List<string> names,
        problems = [];
    private readonly HashSet<int> uses = [];
    private readonly Func<double[], double> evaluate;

    /// <param name="text">The formula as typed.</param>
    /// <param name="names">The names that it may use, in the order of the values that it will be given.</param>
    public Formula(string text, IEnumerable<string> names)
    {
        (Text, this.names) = (text, [.. names]);
        evaluate = Parse(text) is { } tree ? Compile(tree) : _ => double.NaN;
    }

    public string Text { get; }

    public IReadOnlyList<string> Problems => problems;

    /// <summary>The positions of the names that it reads.</summary>
    public IReadOnlySet<int> Uses => uses;

    public static bool IsName(string text) =>
        Name().Match(text) is { Success: true } match && match.Length == text.Length;

    public double Evaluate(double[] values) => evaluate(values);

    [GeneratedRegex(@"(?<![\w.])[A-Za-z_][A-Za-z0-9_]*")]
    private static partial Regex Name();

    // A plus sign with nothing on its left, and the dot of MATLAB's .* ./ and .^
    [GeneratedRegex(@"(?<=(^|[(,*/^+-])\s*)\+|\.(?=[*/^])")]
    private static partial Regex Needless();

    [GeneratedRegex(@"\^\s*-")]
    private static partial Regex NegativeExponent();

    private static string? Refusal(string text)
    {
        int depth = 0,
            deepest = text.Select(c =>
                    depth +=
                        c == '(' ? 1
                        : c == ')' ? -1
                        : 0
                )
                .DefaultIfEmpty()
                .Max();
        return text.Length > MaxLength || deepest > MaxNesting || text.Count("+-*/^".Contains) > MaxOperators
                ? Invariant(
                    $"too long. A formula may have {MaxLength} characters, {MaxOperators} operators and {MaxNesting} levels of brackets. Name its parts under [let]."
                )
            : text.FirstOrDefault(
                c => !char.IsAsciiLetterOrDigit(c) && !char.IsWhiteSpace(c) && !"_.,+-*/^()".Contains(c),
                ' '
            )
                is not ' '
                    and var odd
                ? $"\"{odd}\" has no meaning here. Use numbers, names in Latin letters, + - * / ^, round brackets and functions."
            : depth != 0 ? $"a bracket is never {(depth > 0 ? "closed" : "opened")}."
            : null;
    }

    private LogicalExpression? Parse(string text)
    {
        text = text.Replace('−', '-')
            .Replace('–', '-')
            .Replace('×', '*')
            .Replace('·', '*')
            .Replace('\u00A0', ' ')
            .Replace("**", "^")
            .Replace("²", "^2")
            .Replace("³", "^3");
        if (Refusal(text) is { } refusal)
        {
            problems.Add(refusal);
            return null;
        }

        // NCalc's ^ is an exclusive or. Its ** takes no sign before a name, so a^-b goes in as a**minus**b, which groups from the right.
        text = NegativeExponent()
            .Replace(Name().Replace(Needless().Replace(text, ""), Prefix + "$0"), $"^{Minus}^")
            .Replace("^", "**");
        try
        {
            return LogicalExpressionParser.Parse(text.Trim(), new(), CultureInfo.InvariantCulture);
        }
        catch (Exception error)
            when (error
                    is NCalc.Exceptions.NCalcException
                        or InvalidOperationException
                        or FormatException
                        or OverflowException
                        or ArgumentException
            )
        {
            problems.Add(
                $"\"{Text}\" is not a formula. Write * for every product, as in 2*x, and a point for decimals."
            );
            return null;
        }
    }

    private Func<double[], double> Compile(LogicalExpression node) =>
        node switch
        {
            ValueExpression { Value: int or long or double } number
                when Convert.ToDouble(number.Value, CultureInfo.InvariantCulture) is var value => _ => value,
            Identifier symbol when symbol.Name.StartsWith(Prefix, StringComparison.Ordinal) => Symbol(
                symbol.Name[Prefix.Length..]
            ),
            UnaryExpression { Type: UnaryExpressionType.Negate } unary => Apply(x => -x, unary.Expression),
            BinaryExpression { LeftExpression: Identifier { Name: Minus } } exponent => Apply(
                x => -x,
                exponent.RightExpression
            ),
            BinaryExpression binary when Operator(binary.Type) is { } apply => Apply(
                apply,
                binary.LeftExpression,
                binary.RightExpression
            ),
            Function call when call.Identifier.Name.StartsWith(Prefix, StringComparison.Ordinal) => Call(
                call.Identifier.Name[Prefix.Length..],
                call.Parameters
            ),
            _ => Fail(
                $"\"{Text}\" is not a formula. Use a point for decimals, and commas only between a function's arguments."
            ),
        };

    private static Func<double, double, double>? Operator(BinaryExpressionType type) =>
        type switch
        {
            BinaryExpressionType.Plus => (a, b) => a + b,
            BinaryExpressionType.Minus => (a, b) => a - b,
            BinaryExpressionType.Times => (a, b) => a * b,
            BinaryExpressionType.Div => (a, b) => a / b,
            BinaryExpressionType.Exponentiation => Math.Pow,
            _ => null,
        };

    private Func<double[], double> Symbol(string name)
    {
        if (names.IndexOf(name) is >= 0 and var slot)
        {
            uses.Add(slot);
            return values => values[slot];
        }

        return name switch
        {
            "pi" or "Pi" or "PI" => _ => Math.PI,
            "e" => _ => Math.E,
            _ => Fail(
                $"unknown symbol {name} in \"{Text}\". "
                    + (
                        Spelling.Nearest(
                            name,
                            names.OrderBy(other => other.Length != name.Length || other[0] != name[0])
                        )
                            is { } near
                        && (name.Length > 1 || near.Equals(name, StringComparison.OrdinalIgnoreCase))
                            ? $"Did you mean {near}?"
                            : $"Define it above, under [let], or use {string.Join(' ', names)}."
                    )
            ),
        };
    }

    private Func<double[], double> Call(string name, LogicalExpressionList arguments) =>
        OfOne.TryGetValue(name, out var one)
            ? arguments.Count == 1
                ? Apply(one, arguments[0])
                : Fail($"{name} takes one argument in \"{Text}\". Use a point for decimals.")
            : OfTwo.TryGetValue(name, out var two)
                ? arguments.Count == 2
                    ? Apply(two, arguments[0], arguments[1])
                    : Fail($"{name} takes two arguments in \"{Text}\".")
                : names.Contains(name)
                    ? Fail($"{name} is not a function in \"{Text}\". Write {name}*(…) for a product.")
                    : Fail(
                        $"unknown function {name} in \"{Text}\". Use {string.Join(' ', OfOne.Keys.Concat(OfTwo.Keys))}."
                    );

    private Func<double[], double> Apply(Func<double, double> function, LogicalExpression argument)
    {
        var inner = Compile(argument);
        return values => function(inner(values));
    }

    private Func<double[], double> Apply(
        Func<double, double, double> function,
        LogicalExpression left,
        LogicalExpression right
    )
    {
        var (a, b) = (Compile(left), Compile(right));
        return values => function(a(values), b(values));
    }

    private Func<double[], double> Fail(string problem)
    {
        problems.Add(problem);
        return _ => double.NaN;
    }
}

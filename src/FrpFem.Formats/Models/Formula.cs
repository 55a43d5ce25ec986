using System.Globalization;
using FrpFem.ClosedForms;
using FrpFem.Formats.Input;
using NCalc;

namespace FrpFem.Formats.Models;

/// <summary>
/// Arithmetic on named numbers. NCalc parses it, and the tree is then evaluated here in doubles alone, so that 1/2 is
/// 0.5 and nothing but arithmetic and the listed functions can run.
/// </summary>
internal sealed class Formula
{
    public const int MaxLength = 2000;
    public const int MaxNesting = 40;
    public const int MaxOperators = 400;

    private readonly List<string> names;
    private readonly List<string> problems = [];
    private readonly HashSet<int> uses = [];
    private readonly Term whole;

    /// <param name="text">The formula as typed.</param>
    /// <param name="names">The names that it may use, in the order of the values that it will be given.</param>
    public Formula(string text, IEnumerable<string> names)
    {
        Text = text;
        this.names = [.. names];
        var tree = FormulaText.Parse(text, out string? problem);
        whole = tree is null ? Fail(problem!) : Compile(tree);
    }

    /// <summary>One part of a formula, ready to evaluate.</summary>
    private delegate double Term(Inputs inputs);

    public string Text { get; }

    public IReadOnlyList<string> Problems => problems;

    /// <summary>The positions of the names that it reads.</summary>
    public IReadOnlySet<int> Uses => uses;

    /// <summary>The loads that it shows it represents, by calling Mat or Vlag.</summary>
    public BeamFeatures RepresentsByCalls { get; private set; }

    /// <param name="values">The value of each name.</param>
    /// <param name="section">The plate's end, whose loads Mat and Vlag read.</param>
    public double Evaluate(double[] values, CutoffSection? section = null) => whole(new(values, section));

    private static string WithoutPrefix(Identifier name) => name.Name[FormulaText.Prefix.Length..];

    private static bool IsUsersName(Identifier name) =>
        name.Name.StartsWith(FormulaText.Prefix, StringComparison.Ordinal);

    private Term Compile(LogicalExpression node) =>
        node switch
        {
            ValueExpression { Value: int or long or double } number => Constant(number),
            Identifier name when IsUsersName(name) => Symbol(WithoutPrefix(name)),
            UnaryExpression { Type: UnaryExpressionType.Negate } negation => Apply(x => -x, negation.Expression),
            BinaryExpression operation => Operation(operation),
            Function call when IsUsersName(call.Identifier) => Call(WithoutPrefix(call.Identifier), call.Parameters),
            _ => NotAFormula(),
        };

    private static Term Constant(ValueExpression number)
    {
        double value = Convert.ToDouble(number.Value, CultureInfo.InvariantCulture);
        return _ => value;
    }

    private Term Operation(BinaryExpression operation)
    {
        var left = operation.LeftExpression;
        var right = operation.RightExpression;
        if (left is Identifier { Name: FormulaText.Minus })
        {
            return Apply(x => -x, right);
        }

        return operation.Type switch
        {
            BinaryExpressionType.Plus => Apply((a, b) => a + b, left, right),
            BinaryExpressionType.Minus => Apply((a, b) => a - b, left, right),
            BinaryExpressionType.Times => Apply((a, b) => a * b, left, right),
            BinaryExpressionType.Div => Apply((a, b) => a / b, left, right),
            BinaryExpressionType.Exponentiation => Apply(Math.Pow, left, right),
            _ => NotAFormula(),
        };
    }

    private Term Symbol(string name)
    {
        int slot = names.IndexOf(name);
        if (slot >= 0)
        {
            uses.Add(slot);
            return inputs => inputs.Values[slot];
        }

        return name switch
        {
            "pi" or "Pi" or "PI" => _ => Math.PI,
            "e" => _ => Math.E,
            _ => Fail($"unknown symbol {name} in \"{Text}\". {AdviceOn(name)}"),
        };
    }

    private string AdviceOn(string unknown)
    {
        List<string> known = [.. names.Where(name => name != "")];

        // Of equally near names, the likelier has the same length and first letter.
        var likeliestFirst = known.OrderBy(name => name.Length != unknown.Length || name[0] != unknown[0]);
        string? near = Spelling.Nearest(unknown, likeliestFirst);

        // Any single letter is one edit from any other.
        bool isPlausible = unknown.Length > 1 || unknown.Equals(near, StringComparison.OrdinalIgnoreCase);
        return near is not null && isPlausible
            ? $"Did you mean {near}?"
            : $"Define it above, under [let], or use {string.Join(' ', known)}.";
    }

    private Term Call(string name, LogicalExpressionList arguments)
    {
        bool isMoment = name.Equals(FormulaFunctions.MomentAt, StringComparison.OrdinalIgnoreCase);
        if (FormulaFunctions.OfOne.TryGetValue(name, out var ofOne) || isMoment)
        {
            if (arguments.Count != 1)
            {
                return Fail($"{name} takes one argument in \"{Text}\". Use a point for decimals.");
            }

            return ofOne is null ? Moment(arguments[0]) : Apply(ofOne, arguments[0]);
        }

        bool isLaggedShear = name.Equals(FormulaFunctions.LaggedShear, StringComparison.OrdinalIgnoreCase);
        if (FormulaFunctions.OfTwo.TryGetValue(name, out var ofTwo) || isLaggedShear)
        {
            if (arguments.Count != 2)
            {
                return Fail($"{name} takes two arguments in \"{Text}\".");
            }

            return ofTwo is null ? Lagged(arguments[0], arguments[1]) : Apply(ofTwo, arguments[0], arguments[1]);
        }

        return names.Contains(name)
            ? Fail($"{name} is not a function in \"{Text}\". Write {name}*(…) for a product.")
            : Fail($"unknown function {name} in \"{Text}\". Use {string.Join(' ', FormulaFunctions.Names)}.");
    }

    private Term Moment(LogicalExpression distance)
    {
        RepresentsByCalls |= BeamFeatures.NearbyLoads | BeamFeatures.PartLoads | BeamFeatures.EndMoments;
        var x = Compile(distance);
        return inputs => inputs.Section!.MomentAt(x(inputs));
    }

    private Term Lagged(LogicalExpression decayRate, LogicalExpression distance)
    {
        RepresentsByCalls |= BeamFeatures.NearbyLoads | BeamFeatures.PartLoads;
        var k = Compile(decayRate);
        var x = Compile(distance);
        return inputs => new LaggedShear(inputs.Section!, k(inputs)).At(x(inputs));
    }

    private Term Apply(Func<double, double> function, LogicalExpression argument)
    {
        var inner = Compile(argument);
        return inputs => function(inner(inputs));
    }

    private Term Apply(Func<double, double, double> function, LogicalExpression left, LogicalExpression right)
    {
        var first = Compile(left);
        var second = Compile(right);
        return inputs => function(first(inputs), second(inputs));
    }

    private Term NotAFormula() =>
        Fail($"\"{Text}\" is not a formula. Use a point for decimals, and commas only between a function's arguments.");

    private Term Fail(string problem)
    {
        problems.Add(problem);
        return _ => double.NaN;
    }

    private readonly record struct Inputs(double[] Values, CutoffSection? Section);
}

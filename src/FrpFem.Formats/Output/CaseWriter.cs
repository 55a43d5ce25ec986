using System.Text;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Output;

/// <summary>Writes resolved values as TOML that reads back to the same values.</summary>
internal static class CaseWriter
{
    public static string ToToml(Values values)
    {
        var text = new StringBuilder("# Numbers are in N, mm and MPa.\n");
        var root = JsonMap.Of(values);
        AppendPairs(text, root);
        foreach (var (name, value) in root)
        {
            if (value is JsonMap table)
            {
                text.Append("\n[").Append(name).Append("]\n");
                AppendPairs(text, table);
            }
            else if (value is JsonMap[] entries)
            {
                foreach (var entry in entries)
                {
                    text.Append("\n[[").Append(name).Append("]]\n");
                    AppendPairs(text, entry);
                }
            }
        }

        return text.ToString();
    }

    private static void AppendPairs(StringBuilder text, JsonMap table)
    {
        foreach (var (key, value) in table)
        {
            if (value is not (JsonMap or JsonMap[]))
            {
                text.Append(key).Append(" = ").Append(Literal(value)).Append('\n');
            }
        }
    }

    private static string Literal(object? value) =>
        value switch
        {
            double number => Invariant($"{number:R}"),
            double[] numbers => $"[{string.Join(", ", numbers.Select(number => Literal(number)))}]",
            _ => Quoted($"{value}"),
        };

    private static string Quoted(string text) => '"' + string.Concat(text.Select(Escaped)) + '"';

    private static string Escaped(char letter)
    {
        if (letter is '"' or '\\')
        {
            return "\\" + letter;
        }

        return char.IsControl(letter) ? Invariant($"\\u{(int)letter:X4}") : letter.ToString();
    }
}

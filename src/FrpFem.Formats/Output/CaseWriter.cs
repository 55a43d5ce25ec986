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
        Pairs(root);
        foreach (var (name, value) in root)
        {
            foreach (var table in value as JsonMap[] ?? (value is JsonMap single ? [single] : []))
            {
                text.Append(value is JsonMap ? $"\n[{name}]\n" : $"\n[[{name}]]\n");
                Pairs(table);
            }
        }

        return text.ToString();

        void Pairs(JsonMap table)
        {
            foreach (var (key, value) in table.Where(pair => pair.Value is not (JsonMap or JsonMap[])))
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
            _ =>
                $"\"{string.Concat($"{value}".Select(c => c is '"' or '\\' ? "\\" + c : char.IsControl(c) ? Invariant($"\\u{(int)c:X4}") : c.ToString()))}\"",
        };
}

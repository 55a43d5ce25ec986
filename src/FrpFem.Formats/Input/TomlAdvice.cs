namespace FrpFem.Formats.Input;

/// <summary>Turns a TOML syntax error into the remedy for the slip that usually causes it.</summary>
internal static class TomlAdvice
{
    public static string For(string line, string parserMessage)
    {
        string text = line.Split('#')[0].Trim();
        if (text.Length > 80)
        {
            text = text[..80] + "…";
        }

        if (text.AsSpan().IndexOfAny("“”‘’„") >= 0)
        {
            return $"`{text}` has curly quotes. Use straight ones: \".";
        }

        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
        {
            return $"cannot read `{text}`. Write a line as key = value, a table as [name], and a remark after #. ({parserMessage})";
        }

        if (value.Length == 0)
        {
            return $"{key}: the value is missing. Give one, or remove the line.";
        }

        if (value.Contains(',') && value.All(c => char.IsAsciiDigit(c) || c is ',' or '-'))
        {
            return Units.IsAmbiguous(value)
                ? $"{key}: {Units.TryParse(value, Dimension.None, out _)}"
                : $"{key}: {value} has a comma. Use a decimal point, and no thousands separator.";
        }

        if (value[0] == '.' && value[1..].All(char.IsAsciiDigit))
        {
            return $"{key}: a number needs a digit before its point. Write 0{value}.";
        }

        return value[0] is '"' or '\'' or '[' or '{' || !value.Any(char.IsLetter)
            ? $"{key}: cannot read `{text}`. Check its quotes, brackets and commas. ({parserMessage})"
            : $"{key}: words and units need quotes. Write {key} = \"{value}\".";
    }
}

namespace FrpFem.Formats.Input;

/// <summary>Turns a TOML syntax error into the remedy for the slip that usually causes it.</summary>
internal static class TomlAdvice
{
    /// <summary>The cause and remedy of a Windows path that was put in double quotes.</summary>
    public const string Backslashes =
        "in double quotes a backslash starts an escape, so that \\n is a line break. "
        + "Write a path with forward slashes, as \"meshes/a.msh\", or in single quotes, as 'meshes\\a.msh'.";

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
            return $"cannot read `{text}`. Write a line as key = value, a table as [name], and a remark after #. "
                + $"({parserMessage})";
        }

        if (value.Length == 0)
        {
            return $"{key}: the value is missing. Give one, or remove the line.";
        }

        if (value[0] == '"' && value.Contains('\\'))
        {
            return $"{key}: {Backslashes}";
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

        bool isBareText = value[0] is not ('"' or '\'' or '[' or '{') && value.Any(char.IsLetter);
        if (isBareText)
        {
            char quote = value.Contains('\\') ? '\'' : '"';
            return $"{key}: words and units need quotes. Write {key} = {quote}{value}{quote}.";
        }

        return $"{key}: cannot read `{text}`. Check its quotes, brackets and commas. ({parserMessage})";
    }
}

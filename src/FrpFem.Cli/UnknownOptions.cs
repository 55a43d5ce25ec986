using System.CommandLine;
using System.CommandLine.Parsing;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>Finds the options that a command does not have. The parser would take them for files or values.</summary>
internal static class UnknownOptions
{
    public static List<string> In(ParseResult parsed, string[] args)
    {
        // After a lone --, every word is meant as it stands.
        var beforeEscape = args.TakeWhile(word => word != "--").ToHashSet();
        var command = parsed.CommandResult.Command;
        List<string> problems = [];
        foreach (string word in parsed.UnmatchedTokens.Where(LooksLikeOption))
        {
            problems.Add(NotAnOption(word, command));
        }

        foreach (var result in parsed.CommandResult.Children)
        {
            foreach (string word in result.Tokens.Select(token => token.Value).Where(beforeEscape.Contains))
            {
                if (result is ArgumentResult && LooksLikeOption(word))
                {
                    problems.Add(NotAnOption(word, command));
                }
                else if (result is OptionResult given && word.StartsWith("--", StringComparison.Ordinal))
                {
                    problems.Add($"{given.Option.Name}: its value is missing, since {word} reads as an option.");
                }
            }
        }

        return problems;
    }

    // Word processors turn two hyphens into a dash.
    private static bool LooksLikeOption(string word) =>
        word is ['-' or '–' or '—', not ((>= '0' and <= '9') or '.'), ..];

    private static string NotAnOption(string word, Command command)
    {
        string meant = "--" + word.Split('=')[0].TrimStart('-', '–', '—');
        string? near = Spelling.Nearest(meant, command.Options.Select(option => option.Name));
        return $"{word} is not an option of {command.Name}." + (near is null ? "" : $" Did you mean {near}?");
    }
}

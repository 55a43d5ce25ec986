using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace FrpFem.Formats.Input;

/// <summary>Flattens a TOML document into dotted keys, each with its line. Array entries count from 1.</summary>
internal sealed class TomlSettings
{
    public const long MaxBytes = 1_000_000;
    public const int MaxNesting = 16;
    private const int MaxErrors = 20;

    private readonly List<Setting> settings = [];
    private readonly string source;

    private TomlSettings(string source) => this.source = source;

    public static IReadOnlyList<Setting> Load(string path) => Parse(TextFile.Read(path, MaxBytes), path);

    public static IReadOnlyList<Setting> Parse(string text, string source)
    {
        // Text pasted from a web page or a word processor holds spaces that TOML does not know.
        var document = Syntax(text.Replace('\u00A0', ' ').Replace('\u202F', ' '), source);
        var reader = new TomlSettings(source);
        reader.Add("", document.KeyValues);
        Dictionary<string, int> counts = new(StringComparer.OrdinalIgnoreCase);
        foreach (var table in document.Tables)
        {
            string key = Name(table.Name);
            if (table is TableArraySyntax)
            {
                counts[key] = counts.GetValueOrDefault(key) + 1;
                key = Invariant($"{key}.{counts[key]}");
            }

            reader.settings.Add(new(key, Setting.Table, reader.PlaceOf(table.Name ?? (SyntaxNode)table)));
            reader.Add(key + ".", table.Items);
        }

        return reader.settings;
    }

    private static DocumentSyntax Syntax(string text, string source)
    {
        if (text.Contains('\0'))
        {
            throw new InputException($"{source}: this is not a text file. Save it as plain text in TOML.");
        }

        var options = new TomlSerializerOptions { MaxDepth = MaxNesting };
        try
        {
            var document = SyntaxParser.Parse(text, options, source, validate: false);
            return document.HasErrors ? throw new InputException(Errors(document, text, source)) : document;
        }
        catch (TomlException error)
        {
            throw new InputException($"{source}: not valid TOML. {error.Message}");
        }
    }

    // One error a line, since the parser's first is followed by many that come from it.
    private static List<string> Errors(DocumentSyntax document, string text, string source)
    {
        string[] lines = text.Split('\n');
        List<string> errors = [];
        foreach (var error in document.Diagnostics.DistinctBy(error => error.Span.Start.Line).Take(MaxErrors))
        {
            int line = Math.Clamp(error.Span.Start.Line, 0, lines.Length - 1);
            errors.Add($"{new Place(source, line + 1)}: {TomlAdvice.For(lines[line], error.Message)}");
        }

        return errors;
    }

    private static string Name(KeySyntax? key)
    {
        if (key is null)
        {
            return "";
        }

        string[] parts = [Part(key.Key), .. key.DotKeys.Select(item => Part(item.Key))];
        return string.Join('.', parts);
    }

    private static string Part(BareKeyOrStringValueSyntax? part) =>
        part switch
        {
            BareKeySyntax bare => bare.Key?.Text ?? "",
            StringValueSyntax quoted => quoted.Value ?? "",
            _ => "",
        };

    private static object Scalar(ValueSyntax? value) =>
        value switch
        {
            IntegerValueSyntax integer => (double)integer.Value,
            FloatValueSyntax real => real.Value,
            BooleanValueSyntax flag => flag.Value,
            StringValueSyntax text => text.Value ?? "",
            ArraySyntax array => array.Items.Select(item => Scalar(item.Value)).ToArray(),
            _ => value?.ToString().Trim() ?? "",
        };

    private Place PlaceOf(SyntaxNode node) => new(source, node.Span.Start.Line + 1);

    private void Add(string prefix, IEnumerable<KeyValueSyntax?> pairs)
    {
        foreach (var pair in pairs.OfType<KeyValueSyntax>())
        {
            Add(prefix + Name(pair.Key), pair.Value, PlaceOf(pair.Value ?? (SyntaxNode)pair));
        }
    }

    private void Add(string key, ValueSyntax? value, Place place)
    {
        if (value is InlineTableSyntax table)
        {
            settings.Add(new(key, Setting.Table, place));
            Add(key + ".", table.Items.Select(item => item.KeyValue));
        }
        else if (value is ArraySyntax array && array.Items.All(item => item.Value is InlineTableSyntax))
        {
            settings.Add(new(key, Setting.Table, place));
            foreach (var (index, item) in array.Items.Index())
            {
                Add(Invariant($"{key}.{index + 1}"), item.Value, PlaceOf(item));
            }
        }
        else
        {
            settings.Add(new(key, Scalar(value), place));
        }
    }
}

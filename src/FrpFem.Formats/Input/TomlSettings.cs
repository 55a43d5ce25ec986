using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace FrpFem.Formats.Input;

/// <summary>Flattens a TOML document into dotted keys, each with its line. Array entries count from 1.</summary>
internal sealed class TomlSettings
{
    public const long MaxBytes = 1_000_000;
    public const int MaxNesting = 16;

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

        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(
                text,
                new TomlSerializerOptions { MaxDepth = MaxNesting },
                source,
                validate: false
            );
        }
        catch (TomlException error)
        {
            throw new InputException($"{source}: not valid TOML. {error.Message}");
        }

        if (document.HasErrors)
        {
            string[] lines = text.Split('\n');
            throw new InputException([
                .. document.Diagnostics.DistinctBy(d => d.Span.Start.Line).Take(20).Select(Describe),
            ]);

            string Describe(DiagnosticMessage message)
            {
                int line = Math.Clamp(message.Span.Start.Line, 0, lines.Length - 1);
                return $"{new Place(source, line + 1)}: {TomlAdvice.For(lines[line], message.Message)}";
            }
        }

        return document;
    }

    private static string Name(KeySyntax? key) =>
        key is null ? "" : string.Join('.', key.DotKeys.Select(item => Part(item.Key)).Prepend(Part(key.Key)));

    private static string Part(BareKeyOrStringValueSyntax? part) =>
        (part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value) ?? "";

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

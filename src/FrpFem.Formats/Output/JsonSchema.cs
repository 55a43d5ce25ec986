using FrpFem.Formats.Input;

namespace FrpFem.Formats.Output;

/// <summary>A kind of file's keys as a JSON Schema (draft 7), with which editors complete and check TOML.</summary>
internal static class JsonSchema
{
    public static JsonMap Of(Schema schema, string title)
    {
        var root = new JsonMap { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = title };
        root["description"] = "Bare numbers are in N, mm, MPa and K. Other units go in quotes, as in \"30 GPa\".";
        MakeTable(root);
        foreach (var key in schema.Keys)
        {
            Add(root, key.Pattern.Split('.'), key);
        }

        if (schema.Alias is { } alias)
        {
            root.Child("properties")[alias.Alias] = new JsonMap { ["$ref"] = $"#/properties/{alias.Standard}" };
        }

        return root;
    }

    // Walks down a pattern such as bars.#.area, and makes the tables and arrays on the way.
    private static void Add(JsonMap root, string[] path, KeySpec key)
    {
        var node = root;
        foreach (string part in path)
        {
            if (part == "#")
            {
                node["type"] = "array";
                node = node.Child("items");
            }
            else
            {
                MakeTable(node);
                node = node.Child("properties").Child(part);
            }
        }

        node["description"] = Description(key);
        foreach (var (keyword, rule) in Rules(key))
        {
            node[keyword] = rule;
        }
    }

    private static void MakeTable(JsonMap node)
    {
        node["type"] = "object";
        node["additionalProperties"] = false;
    }

    private static string Description(KeySpec key) =>
        key is NumberKey { Dimension: not Dimension.None } number
            ? $"{key.Meaning} A bare number is in {Units.Base(number.Dimension)}.".TrimStart()
            : key.Meaning;

    private static JsonMap Rules(KeySpec key) =>
        key switch
        {
            // The limits bind bare numbers, and the pattern binds a number in quotes with its unit.
            NumberKey number => new JsonMap
            {
                ["type"] = (string[])["number", "string"],
                ["minimum"] = number.Min,
                ["maximum"] = number.Max,
                ["pattern"] = "[0-9]",
            },
            ListKey list => new JsonMap
            {
                ["type"] = "array",
                ["items"] = Rules(list.Item),
                ["minItems"] = list.Count,
                ["maxItems"] = list.Count,
            },
            ChoiceKey choice => new JsonMap { ["enum"] = choice.Choices },
            TextKey => new JsonMap { ["type"] = (string[])["string", "number"] },
            _ => throw new ArgumentException($"{key.GetType().Name} has no JSON Schema.", nameof(key)),
        };
}

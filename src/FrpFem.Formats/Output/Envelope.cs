using FrpFem.Formats.Input;

namespace FrpFem.Formats.Output;

/// <summary>The keys that every command's JSON starts with.</summary>
internal static class Envelope
{
    public static JsonMap Around(JsonMap keys, string command, Values? input, IReadOnlyList<string> warnings)
    {
        var json = new JsonMap
        {
            ["format"] = Product.Format,
            ["version"] = Product.Version,
            ["command"] = command,
            ["warnings"] = warnings,
            ["input"] = input is null ? new JsonMap() : JsonMap.Of(input),
        };
        foreach (var (key, value) in keys)
        {
            json[key] = value;
        }

        return json;
    }
}

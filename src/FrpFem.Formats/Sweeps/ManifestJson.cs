using System.Text.Json;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Sweeps;

/// <summary>A manifest as the first line of a journal holds it.</summary>
internal static class ManifestJson
{
    public static JsonMap ToJson(this SweepManifest manifest) =>
        new()
        {
            ["format"] = Product.Format,
            ["version"] = manifest.Version,
            ["fingerprint"] = manifest.Fingerprint,
            ["shard"] = manifest.Shard?.ToString(),
            ["beams"] = manifest.Beams,
            ["title"] = manifest.Title,
            ["input"] = manifest.Input,
            ["description"] = manifest.Description,
            ["table"] = manifest.Table.Select(ToJson),
            ["columns"] = manifest.Columns.Select(ToJson),
        };

    public static JsonMap ToJson(ColumnUse column) =>
        new()
        {
            ["header"] = column.Header,
            ["column"] = column.Column,
            ["use"] = column.Use,
        };

    public static SweepManifest Read(JsonElement json)
    {
        string? shard = json.GetProperty("shard").GetString();
        bool hasTable = json.TryGetProperty("table", out var table);
        return new(
            Text(json, "fingerprint"),
            json.GetProperty("beams").GetInt32(),
            Text(json, "title"),
            Text(json, "input"),
            [.. json.GetProperty("description").EnumerateArray().Select(line => line.GetString()!)],
            [.. json.GetProperty("columns").EnumerateArray().Select(ReadColumn)]
        )
        {
            Version = Text(json, "version"),
            Shard = shard is null ? null : Shard.Parse(shard),
            Table = hasTable ? [.. table.EnumerateArray().Select(ReadUse)] : [],
        };
    }

    private static JsonMap ToJson(SweepColumn column) =>
        new()
        {
            ["name"] = column.Name,
            ["dimension"] = column.Dimension.ToString(),
            ["role"] = column.Role.ToString(),
            ["text"] = column.IsText,
            ["log"] = column.Log,
            ["of"] = column.Of,
            ["quantity"] = column.Quantity,
            ["judged"] = column.Judged,
        };

    private static SweepColumn ReadColumn(JsonElement json)
    {
        var dimension = Enum.Parse<Dimension>(Text(json, "dimension"));

        // A role that a later version adds only changes its report.
        bool isKnown = Enum.TryParse(Text(json, "role"), out ColumnRole role);
        return new(Text(json, "name"), dimension, isKnown ? role : ColumnRole.Plain)
        {
            IsText = json.GetProperty("text").GetBoolean(),
            Log = json.GetProperty("log").GetBoolean(),
            Of = Text(json, "of"),
            Quantity = Text(json, "quantity"),
            Judged = json.GetProperty("judged").GetBoolean(),
        };
    }

    private static ColumnUse ReadUse(JsonElement json) =>
        new(Text(json, "header"), Text(json, "column"), Text(json, "use"));

    private static string Text(JsonElement json, string key) => json.GetProperty(key).GetString()!;
}

using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Output;

/// <summary>
/// A JSON object that keeps its keys in order. It is written without reflection, which would cost more start-up time
/// than a solve. Values are numbers, strings, bools, estimates, verdicts, maps and sequences. NaN and infinity become
/// null.
/// </summary>
internal sealed class JsonMap : OrderedDictionary<string, object?>
{
    /// <summary>The resolved input, nested as in the file.</summary>
    public static JsonMap Of(Values values)
    {
        var root = new JsonMap();
        foreach (var (key, value) in values.All)
        {
            string[] parts = key.Split('.', 3);
            string table = parts[0];
            if (parts.Length == 3 && Schema.IsIndex(parts[1]))
            {
                root.TryAdd(table, values.Entries(table).Select(_ => new JsonMap()).ToArray());
                var entries = (JsonMap[])root[table]!;
                int number = int.Parse(parts[1], CultureInfo.InvariantCulture);
                entries[number - 1][parts[2]] = value;
            }
            else if (parts.Length > 1)
            {
                root.Child(table)[key[(table.Length + 1)..]] = value;
            }
            else
            {
                root[key] = value;
            }
        }

        return root;
    }

    /// <summary>The object under a key, added if it is not there yet.</summary>
    public JsonMap Child(string key)
    {
        TryAdd(key, new JsonMap());
        return (JsonMap)this[key]!;
    }

    public void WriteTo(Stream stream, bool indented = true)
    {
        var style = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, style))
        {
            Write(writer, this);
        }

        stream.WriteByte((byte)'\n');
    }

    public override string ToString()
    {
        using var stream = new MemoryStream();
        WriteTo(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    private static JsonMap Parts(Estimate estimate) =>
        new()
        {
            ["value"] = estimate.Value,
            ["uncertainty"] = estimate.Uncertainty,
            ["verdict"] = estimate.Verdict,
        };

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null or double.NaN or double.PositiveInfinity or double.NegativeInfinity:
                writer.WriteNullValue();
                break;
            case double number:
                writer.WriteNumberValue(number);
                break;
            case int count:
                writer.WriteNumberValue(count);
                break;
            case long count:
                writer.WriteNumberValue(count);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case Verdict verdict:
                writer.WriteStringValue(verdict.Name());
                break;
            case Estimate estimate:
                Write(writer, Parts(estimate));
                break;
            case JsonMap map:
                writer.WriteStartObject();
                foreach (var (key, item) in map)
                {
                    writer.WritePropertyName(key);
                    Write(writer, item);
                }

                writer.WriteEndObject();
                break;
            case IEnumerable items:
                writer.WriteStartArray();
                foreach (object? item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            default:
                throw new ArgumentException($"{value.GetType().Name} has no JSON form.", nameof(value));
        }
    }
}

using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Output;

/// <summary>
/// A JSON object that keeps its keys in order. It is written without reflection, which would cost more start-up time
/// than a solve. Values are numbers, strings, bools, estimates, verdicts, maps and sequences; NaN and infinity become null.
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
            if (parts is [var array, var index, var name] && Schema.IsIndex(index))
            {
                root.TryAdd(array, values.Entries(array).Select(_ => new JsonMap()).ToArray());
                ((JsonMap[])root[array]!)[int.Parse(index, System.Globalization.CultureInfo.InvariantCulture) - 1][
                    name
                ] = value;
            }
            else if (parts is [var table, _, ..])
            {
                root.TryAdd(table, new JsonMap());
                ((JsonMap)root[table]!)[key[(table.Length + 1)..]] = value;
            }
            else
            {
                root[key] = value;
            }
        }

        return root;
    }

    public void WriteTo(Stream stream, bool indented = true)
    {
        using (
            var writer = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = indented,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            Write(writer, this);
        }

        stream.WriteByte((byte)'\n');
    }

    public override string ToString()
    {
        using var stream = new MemoryStream();
        WriteTo(stream);
        return System.Text.Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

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
            case int or long:
                writer.WriteNumberValue(value is int small ? small : (long)value);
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
                Write(
                    writer,
                    new JsonMap
                    {
                        ["value"] = estimate.Value,
                        ["uncertainty"] = estimate.Uncertainty,
                        ["verdict"] = estimate.Verdict,
                    }
                );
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

using System.Numerics;
using System.Text;
using System.Text.Json;
using FrpFem.Formats.Output;

namespace FrpFem.Studies.Sweeps;

/// <summary>
/// A sweep's rows on disk: the manifest on the first line, then one row a line, in order. Each line is a checksum and JSON.
/// The file counts up to its first bad line, so a kill, a full disk or a power cut costs only the rows from there on.
/// </summary>
internal sealed record Journal(string Path, SweepManifest Manifest)
{
    public const string Extension = ".journal";

    private const int ChecksumLength = 9;

    public IEnumerable<object?[]> Rows =>
        Lines(Path)
            .Skip(1)
            .Select(line => Cells(line.Json))
            .TakeWhile(
                (cells, i) =>
                    i < Manifest.Rows
                    && cells[0] as double? == (Manifest.Shard is { } shard ? shard.Index + (i * shard.Count) : i + 1)
            );

    /// <summary>Null if the file has not yet got its first line.</summary>
    /// <exception cref="InputException">It is damaged, or is of a later format.</exception>
    public static Journal? Read(string path)
    {
        if (Lines(path, orTorn: true).FirstOrDefault().Json is not { } first)
        {
            return null;
        }

        try
        {
            using var json = JsonDocument.Parse(first);
            int format = json.RootElement.GetProperty("format").GetInt32();
            return format <= Product.Format
                ? new(path, SweepManifest.From(json.RootElement))
                : throw new InputException($"{path}: {Product.TooNew(format)}");
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new InputException(
                $"{path}: this is not a sweep's journal, or its first line is damaged. Remove it, and run its sweep again."
            );
        }
    }

    /// <summary>A line for an object or an array.</summary>
    public static byte[] Line(object value)
    {
        using var stream = new MemoryStream();
        (value as JsonMap ?? new() { ["cells"] = value }).WriteTo(stream, indented: false);
        var json = stream.GetBuffer().AsSpan(0, (int)stream.Length);
        return [.. Encoding.ASCII.GetBytes(Checksum(json[..^1])), .. json];
    }

    /// <summary>The bytes that the manifest and this many rows take.</summary>
    public long Length(int rows) => Lines(Path).ElementAt(rows).End;

    private static string Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (byte next in bytes)
        {
            sum = BitOperations.Crc32C(sum, next);
        }

        return Invariant($"{~sum:x8} ");
    }

    // With orTorn, a whole line that fails its checksum is given as empty, to tell damage from a write that was cut short.
    private static IEnumerable<(byte[]? Json, long End)> Lines(string path, bool orTorn = false)
    {
        foreach (var (line, end) in RawLines(path))
        {
            bool sound =
                line.Length > ChecksumLength
                && Ascii.Equals(line.AsSpan(0, ChecksumLength), Checksum(line.AsSpan(ChecksumLength)));
            if (!sound && !orTorn)
            {
                yield break;
            }

            yield return (sound ? line[ChecksumLength..] : [], end);
        }
    }

    // A journal is cut at these ends when it is taken up, so they must count the CR that a copy through Windows can add.
    private static IEnumerable<(byte[] Line, long End)> RawLines(string path)
    {
        using var stream = Open(path);
        using var line = new MemoryStream();
        byte[] block = new byte[1 << 16];
        long offset = 0;
        for (int count; (count = stream.Read(block)) > 0; offset += count)
        {
            int start = 0;
            for (int stop; (stop = Array.IndexOf(block, (byte)'\n', start, count - start)) >= 0; start = stop + 1)
            {
                line.Write(block, start, stop - start);
                yield return (
                    line.GetBuffer().AsSpan(0, (int)line.Length).TrimEnd((byte)'\r').ToArray(),
                    offset + stop + 1
                );
                line.SetLength(0);
            }

            line.Write(block, start, count - start);
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: cannot be read. {error.Message}");
        }
    }

    private object?[] Cells(byte[]? json)
    {
        var cells = new object?[Manifest.Columns.Count];
        var reader = new Utf8JsonReader(json);
        for (int i = 0; i < cells.Length && reader.Read(); )
        {
            if (reader.TokenType is JsonTokenType.Number or JsonTokenType.String or JsonTokenType.Null)
            {
                cells[i++] = reader.TokenType == JsonTokenType.Number ? reader.GetDouble() : reader.GetString();
            }
        }

        return cells;
    }
}

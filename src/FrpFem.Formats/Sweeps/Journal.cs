using System.Numerics;
using System.Text;
using System.Text.Json;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// A sweep's rows on disk: the manifest on the first line, then one row a line, in order. Each line is a checksum and
/// JSON. The file counts up to its first bad line, so a kill, a full disk or a power cut costs only the rows from there
/// on.
/// </summary>
internal sealed record Journal(string Path, SweepManifest Manifest)
{
    public const string Extension = ".journal";

    // Eight hexadecimal digits and a space.
    private const int ChecksumLength = 9;

    /// <summary>The rows, read afresh on every pass.</summary>
    public IEnumerable<object?[]> Rows
    {
        get
        {
            int count = 0;
            foreach (var line in Lines(Path).Skip(1))
            {
                if (count == Manifest.Rows || !line.IsSound)
                {
                    yield break;
                }

                object?[] cells = Cells(line.Json);
                if (cells[0] as double? != Manifest.Part.RowAfter(count))
                {
                    yield break;
                }

                count++;
                yield return cells;
            }
        }
    }

    /// <summary>Null if the file has not yet got its first line.</summary>
    /// <exception cref="InputException">It is damaged, or is of a later format.</exception>
    public static Journal? Read(string path)
    {
        var first = Lines(path).FirstOrDefault();
        if (first is null)
        {
            return null;
        }

        if (!first.IsSound)
        {
            throw Damaged(path);
        }

        try
        {
            var reader = new Utf8JsonReader(first.Json);
            var json = JsonElement.ParseValue(ref reader);
            int format = json.GetProperty("format").GetInt32();
            if (format > Product.Format)
            {
                throw new InputException($"{path}: {Product.TooNew(format)}");
            }

            return new(path, ManifestJson.Read(json));
        }
        catch (Exception error) when (IsBadJson(error))
        {
            throw Damaged(path);
        }
    }

    /// <summary>The line for a manifest's JSON, or for a row's cells.</summary>
    public static byte[] Line(object value)
    {
        using var stream = new MemoryStream();
        var map = value as JsonMap ?? new() { ["cells"] = value };
        map.WriteTo(stream, indented: false);
        var jsonAndNewline = stream.GetBuffer().AsSpan(0, (int)stream.Length);
        return [.. Encoding.ASCII.GetBytes(Checksum(jsonAndNewline[..^1])), .. jsonAndNewline];
    }

    /// <summary>The bytes that the manifest and this many rows take.</summary>
    public long Length(int rows) => Lines(Path).ElementAt(rows).End;

    private static bool IsBadJson(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or FormatException
                or ArgumentException;

    private static InputException Damaged(string path) =>
        new(
            $"{path}: this is not a sweep's journal, or its first line is damaged. Remove it, and run its sweep again."
        );

    private static string Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (byte next in bytes)
        {
            sum = BitOperations.Crc32C(sum, next);
        }

        return Invariant($"{~sum:x8} ");
    }

    // Only whole lines: what follows the last newline is a write that was cut short.
    private static IEnumerable<StoredLine> Lines(string path)
    {
        using var stream = Open(path);
        using var line = new MemoryStream();
        byte[] block = new byte[1 << 16];
        long offset = 0;
        int count;
        while ((count = stream.Read(block)) > 0)
        {
            int start = 0;
            int newline;
            while ((newline = Array.IndexOf(block, (byte)'\n', start, count - start)) >= 0)
            {
                line.Write(block, start, newline - start);
                yield return new(line.ToArray(), offset + newline + 1);
                line.SetLength(0);
                start = newline + 1;
            }

            line.Write(block, start, count - start);
            offset += count;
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

    private object?[] Cells(ReadOnlySpan<byte> json)
    {
        var cells = new object?[Manifest.Columns.Count];
        var reader = new Utf8JsonReader(json);
        int filled = 0;
        while (filled < cells.Length && reader.Read())
        {
            if (reader.TokenType == JsonTokenType.Number)
            {
                cells[filled++] = reader.GetDouble();
            }
            else if (reader.TokenType is JsonTokenType.String or JsonTokenType.Null)
            {
                cells[filled++] = reader.GetString();
            }
        }

        return cells;
    }

    /// <summary>A line without its newline, and the offset at which the next one starts.</summary>
    private sealed record StoredLine(byte[] Bytes, long End)
    {
        // A copy through Windows can add a carriage return.
        public ReadOnlySpan<byte> Json => Bytes.AsSpan(ChecksumLength).TrimEnd((byte)'\r');

        public bool IsSound =>
            Bytes.Length > ChecksumLength && Ascii.Equals(Bytes.AsSpan(0, ChecksumLength), Checksum(Json));
    }
}

using System.Text;
using System.Text.Unicode;

namespace FrpFem.Formats.Input;

/// <summary>Reads files as people save them, and names the cause when it cannot.</summary>
internal static class TextFile
{
    public static byte[] ReadBytes(string path, long limit)
    {
        if (path.Length == 0)
        {
            throw new InputException("A file's name is empty. Give its path.");
        }

        if (Directory.Exists(path))
        {
            throw new InputException($"{path}: this is a folder. Name a file in it.");
        }

        try
        {
            return ReadUpTo(path, limit);
        }
        catch (Exception error) when (IsUnreadable(error) && path.Any(char.IsControl))
        {
            string written = path.Replace("\n", @"\n")
                .Replace("\t", @"\t")
                .Replace("\r", @"\r")
                .Replace("\b", @"\b")
                .Replace("\f", @"\f")
                .Replace("\e", @"\e");
            throw new InputException($"{written}: no such file, since {TomlAdvice.Backslashes}");
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            bool windowsPath = path.Contains('\\') && !OperatingSystem.IsWindows();
            string remedy = windowsPath
                ? "Only Windows takes backslashes between folders; forward slashes work everywhere."
                : "Check the name and the folder.";
            throw new InputException($"{path}: no such file. {remedy}");
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw new InputException($"{path}: cannot be read. {error.Message}");
        }
    }

    public static string Read(string path, long limit) => Decode(ReadBytes(path, limit));

    /// <summary>UTF-8, UTF-16 or UTF-32, with or without a mark, else Windows-1252. Every line ends in \n.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };
        return encoding
            .GetString(bytes)
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');
    }

    private static bool IsUnreadable(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException;

    private static byte[] ReadUpTo(string path, long limit)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        long size = stream.CanSeek ? stream.Length : 0;
        using var bytes = new MemoryStream(size <= limit ? (int)size : 0);
        var block = new byte[16384];

        // A pipe has no length, so the limit is also kept while reading.
        while (size <= limit)
        {
            int count = stream.Read(block);
            if (count == 0)
            {
                return bytes.ToArray();
            }

            bytes.Write(block, 0, count);
            size = Math.Max(size, bytes.Length);
        }

        throw new InputException(
            Invariant($"{path}: the file holds {size / 1e6:F1} MB or more, ")
                + Invariant($"and the limit for its kind is {limit / 1e6:G3} MB. Check that it is the right file.")
        );
    }
}

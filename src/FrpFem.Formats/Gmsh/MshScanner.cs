using System.Buffers.Binary;
using System.Buffers.Text;
using System.Text;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>
/// Reads the lines and numbers of an MSH file, text or binary. No count is believed unless the file could hold it.
/// </summary>
internal sealed class MshScanner(byte[] bytes, string source)
{
    private int position;
    private bool bigEndian;
    private int sizeWidth = 4;

    /// <summary>The section being read, without its $.</summary>
    public string Section { get; private set; } = "";

    public bool IsBinary { get; private set; }

    private ReadOnlySpan<byte> Rest => bytes.AsSpan(position);

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>Moves to the next section, past any text between sections. False at the end of the file.</summary>
    public bool NextSection()
    {
        while (position < bytes.Length)
        {
            var line = Line().Trim(Blanks);
            if (!line.StartsWith("$"u8))
            {
                continue;
            }

            Section = Shown(line[1..]);
            if (line.StartsWith("$End"u8))
            {
                throw Damaged($"${Section} ends a section that never began", back: 1);
            }

            return true;
        }

        return false;
    }

    public void EndSection()
    {
        var word = Word();
        if (!word.SequenceEqual(EndMark()))
        {
            throw position == bytes.Length
                ? Truncated()
                : Damaged($"${Section} should end here, but it holds more than its counts say");
        }
    }

    public void SkipSection()
    {
        int offset = Rest.IndexOf(EndMark());
        if (offset < 0)
        {
            throw Truncated();
        }

        position += offset;
    }

    /// <summary>Reads the integer 1 that shows a binary file's byte order.</summary>
    public void StartBinary(int bytesInASize)
    {
        IsBinary = true;
        sizeWidth = bytesInASize;
        int one = Int();
        bigEndian = one != 1;
        if (bigEndian && BinaryPrimitives.ReverseEndianness(one) != 1)
        {
            throw Damaged("the mark of a binary file's byte order is missing");
        }
    }

    /// <summary>The rest of this line.</summary>
    public ReadOnlySpan<byte> Line()
    {
        int end = Rest.IndexOf((byte)'\n');
        return Take(end >= 0 ? end + 1 : Rest.Length);
    }

    public int Int() => IsBinary ? BinaryInt() : TextInt();

    /// <summary>A tag or a count.</summary>
    public long Size()
    {
        if (!IsBinary)
        {
            return TextLong();
        }

        return sizeWidth == 4 ? BinaryInt() : BinaryLong();
    }

    public double Real() => IsBinary ? BitConverter.Int64BitsToDouble(BinaryLong()) : TextReal();

    public int Count() => Plausible(Size());

    /// <summary>A count on a line of its own, which is text even in a binary file.</summary>
    public int TextCount()
    {
        int count = Plausible(TextLong());
        if (IsBinary)
        {
            Line();
        }

        return count;
    }

    public int TextInt()
    {
        long number = TextLong();
        return number is > int.MinValue and <= int.MaxValue ? (int)number : throw Damaged("a number is too large");
    }

    public double TextReal()
    {
        var word = Word();
        return Utf8Parser.TryParse(word, out double number, out int used) && used == word.Length
            ? number
            : throw Unexpected(word, "a number");
    }

    public InputException Damaged(string what, int back = 0) =>
        Refuse($"{what}. The file is damaged: write it again from Gmsh.", back);

    /// <summary>A message with the place that has been reached, or the place a number of bytes before it.</summary>
    public InputException Refuse(string message, int back = 0)
    {
        if (IsBinary)
        {
            return new(Invariant($"{source}: at byte {position}: {message}"));
        }

        int line = bytes.AsSpan(0, position - back).Count((byte)'\n') + 1;
        return new($"{new Place(source, line)}: {message}");
    }

    private static string Shown(ReadOnlySpan<byte> word) =>
        Encoding.Latin1.GetString(word[..Math.Min(word.Length, 60)]);

    private byte[] EndMark() => Encoding.Latin1.GetBytes("$End" + Section);

    private int BinaryInt() =>
        bigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    private long BinaryLong() =>
        bigEndian ? BinaryPrimitives.ReadInt64BigEndian(Take(8)) : BinaryPrimitives.ReadInt64LittleEndian(Take(8));

    private long TextLong()
    {
        var word = Word();
        return Utf8Parser.TryParse(word, out long number, out int used) && used == word.Length
            ? number
            : throw Unexpected(word, "a whole number");
    }

    // Every item takes at least two bytes.
    private int Plausible(long count)
    {
        if (count >= 0 && count <= Rest.Length / 2)
        {
            return (int)count;
        }

        bool sectionEnds = Rest.IndexOf(EndMark()) >= 0;
        throw sectionEnds
            ? Damaged(Invariant($"${Section} counts {count} items, which the file cannot hold"))
            : Truncated();
    }

    private ReadOnlySpan<byte> Word()
    {
        int start = Rest.IndexOfAnyExcept(Blanks);
        if (start < 0)
        {
            throw Truncated();
        }

        position += start;
        int end = Rest.IndexOfAny(Blanks);
        return Take(end >= 0 ? end : Rest.Length);
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        var taken = count <= Rest.Length ? Rest[..count] : throw Truncated();
        position += count;
        return taken;
    }

    private InputException Unexpected(ReadOnlySpan<byte> word, string wanted)
    {
        if (position == bytes.Length)
        {
            return Truncated();
        }

        return word[0] == '$'
            ? Damaged($"${Section} ends here, but its counts promise more")
            : Damaged($"expected {wanted} in ${Section}, but found \"{Shown(word)}\"");
    }

    private InputException Truncated() =>
        new($"{source}: the file is truncated: it ends inside ${Section}. Copy it again, or write it again from Gmsh.");
}

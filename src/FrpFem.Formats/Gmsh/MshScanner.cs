using System.Buffers.Binary;
using System.Buffers.Text;
using System.Text;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>Reads the lines and numbers of an MSH file, text or binary. No count is believed unless the file could hold it.</summary>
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
            if (Line().Trim(Blanks) is [(byte)'$', .. var name])
            {
                Section = Shown(name);
                return name.StartsWith("End"u8)
                    ? throw Damaged($"${Section} ends a section that never began", back: 1)
                    : true;
            }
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

    public void SkipSection() =>
        position += Rest.IndexOf(EndMark()) is >= 0 and var offset ? offset : throw Truncated();

    /// <summary>Reads the integer 1 that shows a binary file's byte order.</summary>
    public void StartBinary(int bytesInASize)
    {
        (IsBinary, sizeWidth) = (true, bytesInASize);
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
        var line = Rest.IndexOf((byte)'\n') is >= 0 and var end ? Rest[..(end + 1)] : Rest;
        position += line.Length;
        return line;
    }

    public int Int() =>
        !IsBinary ? TextInt()
        : bigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4))
        : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    /// <summary>A tag or a count.</summary>
    public long Size() =>
        !IsBinary ? TextLong()
        : sizeWidth == 4 ? Int()
        : bigEndian ? BinaryPrimitives.ReadInt64BigEndian(Take(8))
        : BinaryPrimitives.ReadInt64LittleEndian(Take(8));

    public double Real() =>
        !IsBinary ? TextReal()
        : bigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Take(8))
        : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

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

    public int TextInt() =>
        TextLong() is var number and > int.MinValue and <= int.MaxValue
            ? (int)number
            : throw Damaged("a number is too large");

    public double TextReal()
    {
        var word = Word();
        return Utf8Parser.TryParse(word, out double number, out int used) && used == word.Length
            ? number
            : throw Unexpected(word, "a number");
    }

    public InputException Damaged(string what, int back = 0) =>
        Refuse($"{what}. The file is damaged: write it again from Gmsh.", back);

    public InputException Refuse(string message, int back = 0) =>
        new(
            IsBinary
                ? Invariant($"{source}: at byte {position}: {message}")
                : $"{new Place(source, bytes.AsSpan(0, position - back).Count((byte)'\n') + 1)}: {message}"
        );

    private static string Shown(ReadOnlySpan<byte> word) =>
        Encoding.Latin1.GetString(word[..Math.Min(word.Length, 60)]);

    private byte[] EndMark() => Encoding.Latin1.GetBytes("$End" + Section);

    private long TextLong()
    {
        var word = Word();
        return Utf8Parser.TryParse(word, out long number, out int used) && used == word.Length
            ? number
            : throw Unexpected(word, "a whole number");
    }

    // Every item takes at least two bytes.
    private int Plausible(long count) =>
        count >= 0 && count <= Rest.Length / 2
            ? (int)count
            : throw (
                Rest.IndexOf(EndMark()) < 0
                    ? Truncated()
                    : Damaged(Invariant($"${Section} counts {count} items, which the file cannot hold"))
            );

    private ReadOnlySpan<byte> Word()
    {
        position += Rest.IndexOfAnyExcept(Blanks) is >= 0 and var start ? start : throw Truncated();
        return Take(Rest.IndexOfAny(Blanks) is >= 0 and var end ? end : Rest.Length);
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        var taken = count <= Rest.Length ? Rest[..count] : throw Truncated();
        position += count;
        return taken;
    }

    private InputException Unexpected(ReadOnlySpan<byte> word, string wanted) =>
        position == bytes.Length ? Truncated()
        : word[0] == '$' ? Damaged($"${Section} ends here, but its counts promise more")
        : Damaged($"expected {wanted} in ${Section}, but found \"{Shown(word)}\"");

    private InputException Truncated() =>
        new($"{source}: the file is truncated: it ends inside ${Section}. Copy it again, or write it again from Gmsh.");
}

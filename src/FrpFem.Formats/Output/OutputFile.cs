using System.Globalization;
using System.Text;

namespace FrpFem.Formats.Output;

/// <summary>A file to be written: its name and how to fill it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Text(string name, string text) => Text(name, writer => writer.Write(text));

    /// <summary>A UTF-8 file whose numbers and line ends are the same on every machine.</summary>
    public static OutputFile Text(string name, Action<TextWriter> write)
    {
        return new OutputFile(name, Fill);

        void Fill(Stream stream)
        {
            using var writer = new InvariantWriter(stream);
            write(writer);
        }
    }

    private sealed class InvariantWriter : StreamWriter
    {
        public InvariantWriter(Stream stream)
            : base(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) => NewLine = "\n";

        public override IFormatProvider FormatProvider => CultureInfo.InvariantCulture;
    }
}

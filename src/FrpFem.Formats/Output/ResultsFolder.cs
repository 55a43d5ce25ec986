using System.Text;

namespace FrpFem.Formats.Output;

/// <summary>A file to be written: its name and how to fill it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Text(string name, Action<TextWriter> write) => new(name, stream =>
        {
            using var writer = new InvariantWriter(stream);
            write(writer);
        });

    public static OutputFile Text(string name, string text) => Text(name, writer => writer.Write(text));

    private sealed class InvariantWriter : StreamWriter
    {
        public InvariantWriter(Stream stream)
            : base(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) => NewLine = "\n";

        public override IFormatProvider FormatProvider => System.Globalization.CultureInfo.InvariantCulture;
    }
}

internal static class ResultsFolder
{
    /// <summary>Writes every file under a temporary name and only then renames them, so a failure leaves earlier results as they were.</summary>
    public static void Write(string folder, IEnumerable<OutputFile> files, CancellationToken cancel = default)
    {
        List<(string Draft, string Final)> staged = [];
        try
        {
            Directory.CreateDirectory(folder);
            foreach (var file in files)
            {
                cancel.ThrowIfCancellationRequested();
                staged.Add(
                    (
                        Path.Combine(folder, Invariant($".{file.Name}.{Environment.ProcessId}.part")),
                        Path.Combine(folder, file.Name)
                    )
                );
                if (Directory.Exists(staged[^1].Final))
                {
                    throw new IOException($"A folder named {file.Name} is in the way.");
                }

                using var stream = new FileStream(staged[^1].Draft, FileMode.Create, FileAccess.ReadWrite);
                file.Write(stream);
            }

            cancel.ThrowIfCancellationRequested();
            foreach (var (draft, final) in staged)
            {
                File.Move(draft, final, overwrite: true);
            }
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException || error.GetBaseException() is IOException)
        {
            // PureHDF writes through reflection, which wraps the error of a full disk.
            throw CannotWrite(folder, error);
        }
        finally
        {
            foreach (var (draft, _) in staged.Where(file => File.Exists(file.Draft)))
            {
                File.Delete(draft);
            }
        }
    }

    public static InputException CannotWrite(string place, Exception error, string? remedy = null) =>
        new(
            $"{place}: cannot write here. {error.GetBaseException().Message.TrimEnd('.')}. "
                + (
                    remedy
                    ?? (
                        error is UnauthorizedAccessException
                            ? "Choose a place that you may write to."
                            : "Free some space, or choose another place."
                    )
                )
        );
}

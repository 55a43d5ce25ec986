using FrpFem.Formats.Output;

namespace FrpFem.Studies.Sweeps;

/// <summary>Starts a journal, or takes it up where it was left. While it is open, no other process can do the same.</summary>
internal sealed class JournalWriter : IDisposable
{
    private readonly FileStream? claim,
        stream;

    /// <exception cref="InputException">The folder holds another sweep, is in use, or cannot be written to.</exception>
    public JournalWriter(string folder, SweepManifest manifest)
    {
        Journal = new(Path.Combine(folder, manifest.FileName), manifest);
        try
        {
            Directory.CreateDirectory(folder);
            RefuseOthers(folder);

            // The lock is on a file of its own, because other shards must be able to read the journal.
            claim = Claim(Path.Combine(folder, $".{manifest.FileName}.lock"));
            stream = new(Journal.Path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            var found = Journal.Read(Journal.Path);
            if (found is not null && found.Manifest.Shard != manifest.Shard)
            {
                throw new InputException(
                    $"{Journal.Path}: it holds another part of this sweep than its name says. Give it back its name, or remove it."
                );
            }

            // Rows that another version began go on under its columns.
            Journal = found ?? Journal;
            Done = found?.Rows.Count() ?? 0;
            stream.SetLength(found?.Length(Done) ?? 0);
            stream.Seek(0, SeekOrigin.End);
            stream.Write(found is null ? Journal.Line(manifest.ToJson()) : []);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or InputException)
        {
            Dispose();
            throw error as InputException ?? CannotWrite(error);
        }
    }

    public Journal Journal { get; }

    /// <summary>The number of rows that the journal holds.</summary>
    public int Done { get; private set; }

    /// <summary>Hands the row to the operating system at once. It does not wait for the disk, which would take longer than a beam.</summary>
    public void Append(object?[] cells)
    {
        try
        {
            stream!.Write(Journal.Line(cells));
            Done++;
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            throw CannotWrite(error);
        }
    }

    public void Discard()
    {
        stream!.Dispose();
        File.Delete(Journal.Path);
    }

    public void Dispose()
    {
        stream?.Dispose();
        claim?.Dispose();
    }

    private FileStream Claim(string path)
    {
        try
        {
            return new(
                path,
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                bufferSize: 0,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException($"{Journal.Path}: another frpfem is writing this sweep. Wait for it, or stop it.");
        }
    }

    private void RefuseOthers(string folder)
    {
        // Every journal was checked against the folder when it was started, so a few stand for all.
        var others = Directory
            .EnumerateFiles(folder, "*" + Journal.Extension)
            .Take(20)
            .Append(Journal.Path)
            .Where(File.Exists)
            .Select(Journal.Read)
            .OfType<Journal>()
            .ToList();
        if (others.Find(other => other.Manifest.Fingerprint != Journal.Manifest.Fingerprint) is { } foreign)
        {
            throw new InputException(
                $"{folder}: this folder holds a different sweep: {SweepMerge.Difference(foreign.Manifest, Journal.Manifest)}. Choose another folder with --out, or delete this one."
            );
        }

        if (others.Count == 0 && File.Exists(Path.Combine(folder, SweepFiles.CsvName)))
        {
            throw new InputException(
                $"{folder}: this folder holds a {SweepFiles.CsvName} with no journal, which may be a different sweep. Choose another folder with --out, or delete that file."
            );
        }
    }

    private InputException CannotWrite(Exception error) =>
        ResultsFolder.CannotWrite(
            Journal.Path,
            error,
            Done > 0 ? Invariant($"{Done} rows are safe. Free some space, and run the same command to go on.") : null
        );
}

using FrpFem.Formats.Output;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// Starts a journal, or takes it up where it was left. While it is open, no other run can do the same.
/// </summary>
internal sealed class JournalWriter : IRowStore
{
    // Every journal was checked against its folder when it was started, so a few stand for all.
    private const int JournalsChecked = 20;

    private readonly JournalClaim? claim;
    private readonly FileStream stream = null!;
    private Journal journal;

    /// <exception cref="InputException">The folder holds another sweep, is in use, or cannot be written to.</exception>
    public JournalWriter(string folder, SweepManifest manifest)
    {
        journal = new(Path.Combine(folder, manifest.FileName), manifest);
        try
        {
            Directory.CreateDirectory(folder);
            claim = new(journal.Path);
            RefuseOtherSweeps(folder);
            stream = new(journal.Path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (Journal.Read(journal.Path) is { } found)
            {
                Resume(found);
            }
            else
            {
                stream.SetLength(0);
                stream.Write(Journal.Line(manifest.ToJson()));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Dispose();
            throw CannotWrite(error);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public SweepManifest Manifest => journal.Manifest;

    public int Done { get; private set; }

    /// <exception cref="InputException">The file no longer holds what was written to it.</exception>
    public IEnumerable<object?[]> Rows
    {
        get
        {
            if (Journal.Read(journal.Path)?.Manifest.Fingerprint != Manifest.Fingerprint)
            {
                throw Disturbed();
            }

            int count = 0;
            foreach (object?[] cells in journal.Rows.Take(Done))
            {
                count++;
                yield return cells;
            }

            if (count < Done)
            {
                throw Disturbed();
            }
        }
    }

    /// <summary>
    /// Hands the row to the operating system at once. Waiting for the disk would take longer than a beam.
    /// </summary>
    public void Append(object?[] cells)
    {
        try
        {
            bool grewOrShrank = stream.Length != stream.Position;
            if (grewOrShrank || !claim!.IsHeld)
            {
                throw Disturbed();
            }

            stream.Write(Journal.Line(cells));
            Done++;
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            throw CannotWrite(error);
        }
    }

    public void Discard()
    {
        stream.Dispose();
        File.Delete(journal.Path);
    }

    public void Dispose()
    {
        stream?.Dispose();
        claim?.Dispose();
    }

    private void Resume(Journal found)
    {
        if (found.Manifest.Shard != Manifest.Shard)
        {
            throw new InputException(
                $"{journal.Path}: it holds another part of this sweep than its name says. "
                    + "Give it back its name, or remove it."
            );
        }

        // Rows that another version began go on under its columns.
        journal = found;
        Done = found.Rows.Count();
        stream.SetLength(found.Length(Done));
        stream.Seek(0, SeekOrigin.End);
    }

    private void RefuseOtherSweeps(string folder)
    {
        var paths = Directory.EnumerateFiles(folder, "*" + Journal.Extension).Take(JournalsChecked);
        List<Journal> others =
        [
            .. paths.Append(journal.Path).Where(File.Exists).Select(Journal.Read).OfType<Journal>(),
        ];
        if (others.Find(other => other.Manifest.Fingerprint != Manifest.Fingerprint) is { } foreign)
        {
            throw new InputException(
                $"{folder}: this folder holds a different sweep: {foreign.Manifest.DifferenceFrom(Manifest)}. "
                    + "Choose another folder with --out, or delete this one."
            );
        }

        if (others.Count == 0 && File.Exists(Path.Combine(folder, SweepFiles.CsvName)))
        {
            throw new InputException(
                $"{folder}: this folder holds a {SweepFiles.CsvName} with no journal, which may be a different sweep. "
                    + "Choose another folder with --out, or delete that file."
            );
        }
    }

    private InputException Disturbed() =>
        new(
            $"{journal.Path}: another frpfem is writing this sweep, or something else has changed the file. "
                + "File locks may not work in this folder. When nothing else is running there, "
                + "run the same command to go on."
        );

    private InputException CannotWrite(Exception error)
    {
        string remedy = Invariant($"{Done} rows are safe. Free some space, and run the same command to go on.");
        return ResultsFolder.CannotWrite(journal.Path, error, Done > 0 ? remedy : null);
    }
}

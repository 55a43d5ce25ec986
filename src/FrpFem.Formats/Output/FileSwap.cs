namespace FrpFem.Formats.Output;

/// <summary>The replacement or removal of one file, which can be undone until it is cleaned up.</summary>
internal sealed class FileSwap(string folder, string name)
{
    private readonly string draft = Path.Combine(folder, Invariant($".{name}.{Environment.ProcessId}.part"));
    private readonly string backup = Path.Combine(folder, Invariant($".{name}.{Environment.ProcessId}.old"));
    private bool hasDraft;
    private bool applied;

    public string Target { get; } = Path.Combine(folder, name);

    /// <summary>Writes the new content under a temporary name. Without a draft, the swap removes the file.</summary>
    public void Draft(Action<Stream> write)
    {
        if (Directory.Exists(Target))
        {
            throw new IOException($"A folder named {name} is in the way.");
        }

        hasDraft = true;
        using var stream = new FileStream(draft, FileMode.Create, FileAccess.ReadWrite);
        write(stream);
    }

    public void Apply()
    {
        if (!hasDraft)
        {
            File.Move(Target, backup, overwrite: true);
        }
        else if (File.Exists(Target))
        {
            File.Replace(draft, Target, backup, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(draft, Target, overwrite: true);
        }

        applied = true;
    }

    public void Undo()
    {
        // A replacement that fails halfway on Windows leaves the old file under the backup's name.
        bool displaced = applied || !File.Exists(Target);
        if (displaced && File.Exists(backup))
        {
            File.Move(backup, Target, overwrite: true);
        }
        else if (applied)
        {
            File.Delete(Target);
        }

        DeleteBackup();
    }

    public void DeleteDraft() => DeleteIfThere(draft);

    public void DeleteBackup() => DeleteIfThere(backup);

    private static void DeleteIfThere(string path)
    {
        if (File.Exists(path))
        {
            File.SetAttributes(path, FileAttributes.Normal);
            File.Delete(path);
        }
    }
}

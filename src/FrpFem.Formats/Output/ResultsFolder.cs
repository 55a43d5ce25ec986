namespace FrpFem.Formats.Output;

/// <summary>Puts a run's files in a folder: all of them, or none.</summary>
internal static class ResultsFolder
{
    /// <summary>
    /// Drafts every file, and only then swaps them in. A failure leaves earlier results as they were.
    /// </summary>
    public static void Write(string folder, IEnumerable<OutputFile> files, CancellationToken cancel = default) =>
        Write(folder, files, [], cancel);

    /// <summary>The same, and removes the outdated files that none of the new ones replaces.</summary>
    public static void Write(
        string folder,
        IEnumerable<OutputFile> files,
        IEnumerable<string> outdated,
        CancellationToken cancel
    )
    {
        List<FileSwap> swaps = [];
        try
        {
            Directory.CreateDirectory(folder);

            // Windows and macOS take Shear.png and shear.png for one file, so the old name must go first.
            HashSet<string> unreplaced = [.. outdated];
            foreach (var file in files)
            {
                cancel.ThrowIfCancellationRequested();
                var swap = new FileSwap(folder, file.Name);
                swaps.Add(swap);
                swap.Draft(file.Write);
                unreplaced.Remove(file.Name);
            }

            cancel.ThrowIfCancellationRequested();
            swaps.InsertRange(0, unreplaced.Select(name => new FileSwap(folder, name)));
            ApplyAll(swaps);
        }
        catch (Exception error) when (IsFileTrouble(error))
        {
            throw CannotWrite(folder, error);
        }
        finally
        {
            swaps.ForEach(swap => swap.DeleteDraft());
        }
    }

    public static InputException CannotWrite(string place, Exception error, string? remedy = null)
    {
        remedy ??=
            error is UnauthorizedAccessException
                ? "Choose a place that you may write to."
                : "Free some space, or choose another place.";
        return new InputException($"{place}: cannot write here. {Reason(error)}. {remedy}");
    }

    private static void ApplyAll(List<FileSwap> swaps)
    {
        foreach (var swap in swaps)
        {
            try
            {
                swap.Apply();
            }
            catch (Exception error) when (IsFileTrouble(error))
            {
                foreach (var begun in swaps[..(swaps.IndexOf(swap) + 1)].AsEnumerable().Reverse())
                {
                    begun.Undo();
                }

                throw new InputException(
                    $"{swap.Target}: cannot replace this file. {Reason(error)}. Close the program that has it open, "
                        + "or choose another folder. The earlier results are unchanged."
                );
            }
        }

        swaps.ForEach(swap => swap.DeleteBackup());
    }

    // PureHDF writes through reflection, which wraps the error of a full disk.
    private static bool IsFileTrouble(Exception error) =>
        error is IOException or UnauthorizedAccessException || error.GetBaseException() is IOException;

    private static string Reason(Exception error) => error.GetBaseException().Message.TrimEnd('.');
}

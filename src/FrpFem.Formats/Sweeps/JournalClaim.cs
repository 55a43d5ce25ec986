using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// The sole right to write a journal. It is a lock on a file beside the journal, which other shards must be able to
/// read. Some network and container file systems ignore locks, so the file also names its holder. A holder that still
/// runs on this machine keeps its claim. Any other may be long dead, so it is replaced; if it lives, it finds that out
/// and stops.
/// </summary>
internal sealed class JournalClaim : IDisposable
{
    private const int LongestSignature = 512;

    private readonly string path;
    private readonly FileStream file;
    private readonly string signature;

    /// <exception cref="InputException">Another run has the claim.</exception>
    public JournalClaim(string journal)
    {
        path = PathFor(journal);
        try
        {
            file = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw InUse(journal);
        }

        try
        {
            if (NamesRunningProcess(Holder()) && !LocksWork())
            {
                throw InUse(journal);
            }

            using var self = Process.GetCurrentProcess();
            signature = Signature(self);
            file.SetLength(0);
            file.Write(Encoding.UTF8.GetBytes(signature));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>False once another run has put its own name in the file.</summary>
    public bool IsHeld => Holder() == signature;

    public static string PathFor(string journal) =>
        Path.Combine(Path.GetDirectoryName(journal) ?? "", $".{Path.GetFileName(journal)}.lock");

    /// <summary>The machine, the process's number, and its start in seconds, since numbers are used again.</summary>
    public static string Signature(Process process) =>
        Invariant($"{Environment.MachineName}\n{process.Id}\n{StartOf(process)}\n");

    public void Dispose()
    {
        try
        {
            bool held;
            using (file)
            {
                held = IsHeld;
            }

            if (held)
            {
                File.Delete(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run has opened the file already, or the disk has gone. A file that is left behind bars nobody.
        }
    }

    private static InputException InUse(string journal) =>
        new($"{journal}: another frpfem is writing this sweep. Wait for it, or stop it.");

    private static long StartOf(Process process) => process.StartTime.ToUniversalTime().Ticks / TimeSpan.TicksPerSecond;

    private static bool NamesRunningProcess(string holder)
    {
        string[] lines = holder.Split('\n');
        if (lines.Length != 4 || lines[0] != Environment.MachineName)
        {
            return false;
        }

        try
        {
            int number = int.Parse(lines[1], CultureInfo.InvariantCulture);
            long start = long.Parse(lines[2], CultureInfo.InvariantCulture);
            using var process = Process.GetProcessById(number);

            // Two processes may reckon one start a little differently.
            return Math.Abs(StartOf(process) - start) <= 1;
        }
        catch (Exception error) when (IsNoSuchProcess(error))
        {
            return false;
        }
    }

    private static bool IsNoSuchProcess(Exception error) =>
        error
            is ArgumentException
                or InvalidOperationException
                or Win32Exception
                or FormatException
                or OverflowException;

    // Where they do, the lock has settled it: a process that was killed can still be listed for a while.
    private bool LocksWork()
    {
        try
        {
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private string Holder()
    {
        Span<byte> bytes = stackalloc byte[LongestSignature];
        int count = RandomAccess.Read(file.SafeFileHandle, bytes, fileOffset: 0);
        return Encoding.UTF8.GetString(bytes[..count]);
    }
}

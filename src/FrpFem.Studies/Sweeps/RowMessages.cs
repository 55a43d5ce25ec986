using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>The messages of a sweep's first few rows of each kind, and a count of the rest.</summary>
internal sealed class RowMessages
{
    private readonly Kind warnings = new("row", "have warnings", room: 5);
    private readonly Kind errors = new("bad row", "are bad", room: 20);
    private readonly Kind faults = new("row", "made frpfem itself fail", room: 5);

    public IEnumerable<string> Errors => errors.Lines;

    public IEnumerable<string> All => [.. warnings.Lines, .. errors.Lines, .. faults.Lines];

    public void Add(int row, string status, string message)
    {
        var kind = status switch
        {
            RowStatus.Error => errors,
            RowStatus.Fault => faults,
            _ => warnings,
        };
        kind.Add(row, message);
    }

    private sealed class Kind(string label, string whatTheRestDo, int room)
    {
        private readonly List<string> shown = [];
        private int rest;

        public IEnumerable<string> Lines => rest == 0 ? shown : shown.Append(Rest);

        private string Rest =>
            Invariant($"{rest} more rows {whatTheRestDo}; see the message column of {SweepFiles.CsvName}.");

        public void Add(int row, string message)
        {
            if (shown.Count < room)
            {
                shown.Add(Invariant($"{label} {row}: {message}"));
            }
            else
            {
                rest++;
            }
        }
    }
}

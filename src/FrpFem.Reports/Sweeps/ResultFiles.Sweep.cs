using FrpFem.Reports.Sweeps;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes a sweep's rows as CSV, xlsx and HDF5, with its report and figures.</summary>
    /// <exception cref="InputException">The result is a shard, or the folder cannot be written to.</exception>
    public static IReadOnlyList<string> Write(SweepResult result, string folder, ReportOptions? options = null)
    {
        if (result.Manifest.Shard is not null)
        {
            throw new InputException("A shard has no report of its own. Join all the shards with Sweep.Merge first.");
        }

        return Write(display => SweepOutcome.Of(result, display), folder, options);
    }
}

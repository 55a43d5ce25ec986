using FrpFem.Reports.Documents;

namespace FrpFem.Reports;

/// <summary>How a report and its figures read. Files of numbers stay in N, mm and MPa.</summary>
public sealed record ReportOptions
{
    /// <summary>True for inches, psi and kips in place of SI units.</summary>
    public bool UsUnits { get; init; }

    /// <summary>The report's title, or null for the result's own.</summary>
    public string? Title { get; init; }

    internal Display Display => new(UsUnits);
}

using FrpFem.Formats;

namespace FrpFem.Studies.Sweeps;

/// <summary>What a sweep does with each beam.</summary>
internal abstract class SweepAnalysis(AnalysisOptions options)
{
    public AnalysisOptions Options => options;

    public abstract IEnumerable<SweepColumn> Columns { get; }

    /// <summary>All that decides its results, apart from the beam and the options.</summary>
    public abstract IEnumerable<string> Description { get; }

    /// <summary>Fills a row's results, and returns its status.</summary>
    /// <exception cref="InputException">The beam cannot be analysed.</exception>
    public abstract string Run(CaseFile file, RowDraft row, CancellationToken cancel);
}

using FrpFem.Formats;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>What a sweep does with each beam.</summary>
internal interface ISweepAnalysis
{
    /// <summary>The columns of version 0.1, which scripts may count on finding in their places.</summary>
    IEnumerable<SweepColumn> Columns { get; }

    /// <summary>The later columns, which come last but for the message.</summary>
    IEnumerable<SweepColumn> AddedColumns { get; }

    /// <summary>
    /// All that decides its results, apart from the beam and how it is solved. It is part of the fingerprint.
    /// </summary>
    IEnumerable<string> Description { get; }

    /// <summary>True if one beam uses every core, and may need much of the machine's memory.</summary>
    bool OneAtATime => false;

    /// <summary>Fills a row's results, and returns its status.</summary>
    /// <exception cref="InputException">The beam cannot be analysed.</exception>
    string Run(CaseFile file, RowDraft row, CancellationToken cancel);
}

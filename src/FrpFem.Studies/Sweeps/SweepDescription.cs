using FrpFem.Formats;
using FrpFem.Formats.Results;
using FrpFem.Formats.Tables;

namespace FrpFem.Studies.Sweeps;

/// <summary>
/// A sweep's options in one spelling. Stored fingerprints hold this text, so it must never change, and an option that
/// version 0.1 lacked appears only when it is used.
/// </summary>
internal static class SweepDescription
{
    public static List<string> Of(InputTable? table, TableOptions options)
    {
        if (table is null)
        {
            return [];
        }

        List<string> lines = [Invariant($"--table of {table.Count} rows")];
        if (options.Sheet is { } sheet)
        {
            lines.Add($"--sheet \"{sheet}\"");
        }

        lines.AddRange(options.Columns.Select(column => $"--column \"{column}\""));
        return lines;
    }

    public static string Of(AnalysisOptions options)
    {
        string text = Invariant($"--tolerance {options.Tolerance}");
        if (options.End is { } end)
        {
            text += $" --end {end.Name()}";
        }

        if (options.AveragingDepth is { } depth)
        {
            text += Invariant($" --averaging-depth {depth}");
        }

        if (options.Solver == LinearSolver.CSparse)
        {
            text += " --solver csparse";
        }

        if (!options.SolveOtherEnd)
        {
            text += " (one end only)";
        }

        return text;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports;

/// <summary>
/// Tells the figures that frpfem left in a folder from a user's own pictures. report.html holds the name and checksum
/// of each figure written with it, so a file that was added, renamed or retouched since is never taken for ours.
/// </summary>
internal static partial class FigureStamps
{
    /// <summary>The line in report.html's head that vouches for one file.</summary>
    public static string Of(string name, ReadOnlySpan<byte> content) =>
        Invariant($"<meta name=\"figure\" content=\"{Markup.Escape(name)} {Checksum(content):x16}\">");

    /// <summary>
    /// The names of the figure files that the folder's report was written with, and that are unchanged.
    /// </summary>
    public static List<string> FiguresIn(string folder)
    {
        string reportPath = Path.Combine(folder, ReportFiles.PageName);
        if (Read(reportPath) is not { } bytes)
        {
            return [];
        }

        string report = Encoding.UTF8.GetString(bytes);
        bool stamped = report.Contains("<meta name=\"figure\"");
        List<string> figures = [];
        foreach (string path in Directory.EnumerateFiles(folder).Where(IsPicture))
        {
            if (stamped ? HasStamp(path, report) : IsUnstampedFigure(path, report, reportPath))
            {
                figures.Add(Path.GetFileName(path));
            }
        }

        return figures;
    }

    private static bool HasStamp(string path, string report) =>
        Read(path) is { } content && report.Contains(Of(Path.GetFileName(path), content));

    // A report of version 0.1 carries no stamps. It holds a copy of each SVG, and was written after the PNG.
    private static bool IsUnstampedFigure(string path, string report, string reportPath)
    {
        bool hasOurName = FirstFigureNames().IsMatch(Path.GetFileNameWithoutExtension(path));
        if (!hasOurName || Read(Path.ChangeExtension(path, ".svg")) is not { } svg)
        {
            return false;
        }

        bool inReport = report.Contains($"\"{Markup.DataUri(Encoding.UTF8.GetString(svg))}\"");
        var age = File.GetLastWriteTimeUtc(path) - File.GetLastWriteTimeUtc(reportPath);
        bool changedSince = age > TimeSpan.FromSeconds(2);
        return inReport && !changedSince;
    }

    [GeneratedRegex(
        "^(corner|crack-angle|error|failure-modes|interfaces|laminate-share(-linear)?|load-deflection|mesh"
            + @"|moment-curvature|peel|shear|plate-stress|(contour|error|map|test|ratio)-[\w.-]+)$"
    )]
    private static partial Regex FirstFigureNames();

    private static bool IsPicture(string path) => Path.GetExtension(path) is ".png" or ".svg";

    // A file that cannot be read cannot be shown to be ours, so it stays.
    private static byte[]? Read(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // FNV-1a, 64 bits. The framework's own hashes need OpenSSL on Linux.
    private static ulong Checksum(ReadOnlySpan<byte> content)
    {
        ulong hash = 14695981039346656037;
        foreach (byte next in content)
        {
            hash = (hash ^ next) * 1099511628211;
        }

        return hash;
    }
}

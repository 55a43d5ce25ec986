using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace FrpFem.Reports.Figures;

/// <summary>Makes the SVG that Skia writes scalable, small, the same on every run, and independent of the reader's fonts.</summary>
internal static partial class SkiaSvg
{
    public static string Tidy(string svg, Sheet sheet)
    {
        svg = svg.Insert(
            svg.IndexOf("<svg", StringComparison.Ordinal) + 4,
            Invariant($" viewBox=\"0 0 {sheet.Width} {sheet.Height}\"")
        );
        svg = PathData().Replace(svg, path => Shorten(path.ValueSpan));
        svg = Text().Replace(svg, text => Portable(text, sheet.Lettering));

        List<string> clips = [];
        return ClipName()
            .Replace(svg, clip =>
            {
                clips.AddRange(clips.Contains(clip.Value) ? [] : [clip.Value]);
                return Invariant($"clip{clips.IndexOf(clip.Value)}");
            });
    }

    /// <summary>Cuts every number to two decimals, a thirtieth of a dot in print.</summary>
    private static string Shorten(ReadOnlySpan<char> path)
    {
        var kept = new System.Text.StringBuilder(path.Length);
        int decimals = -1;
        foreach (char c in path)
        {
            decimals =
                c == '.' ? 0
                : decimals >= 0 && char.IsAsciiDigit(c) ? decimals + 1
                : -1;
            kept.Append(c, decimals > 2 ? 0 : 1);
        }

        return kept.ToString();
    }

    /// <summary>Skia places each letter, which looks ragged in another typeface. This gives the line a start and a length instead.</summary>
    private static string Portable(Match text, Lettering lettering)
    {
        string words = text.Groups["words"].Value.Trim();
        float length = lettering.Width(
            WebUtility.HtmlDecode(words),
            float.Parse(text.Groups["size"].Value, CultureInfo.InvariantCulture)
        );
        return Invariant(
                $"<text{text.Groups["style"]} font-size=\"{text.Groups["size"]}\" font-family=\"'{text.Groups["family"]}', Arial, sans-serif\" "
            )
            + Invariant(
                $"x=\"{text.Groups["x"]}\" y=\"{text.Groups["y"]}\" textLength=\"{length:0.#}\" lengthAdjust=\"spacingAndGlyphs\">{words}</text>"
            );
    }

    [GeneratedRegex(" d=\"[^\"]*\"")]
    private static partial Regex PathData();

    [GeneratedRegex(
        """<text(?<style>[^>]*?) font-size="(?<size>[^"]*)"[^>]*? font-family="(?<family>[^",']*)[^>]*? x="(?<x>[^,"]*)[^"]*" y="(?<y>[^,"]*)[^>]*>(?<words>[^<]*)</text>"""
    )]
    private static partial Regex Text();

    [GeneratedRegex("""(?<=id="|"url\(#)cl_[0-9a-f]+""")]
    private static partial Regex ClipName();
}

using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace FrpFem.Reports.Figures;

/// <summary>
/// Makes the SVG that Skia writes scalable, small, the same on every run, and independent of the reader's fonts.
/// </summary>
internal static partial class SkiaSvg
{
    public static string Tidy(string svg, Sheet sheet)
    {
        int afterTag = svg.IndexOf("<svg", StringComparison.Ordinal) + "<svg".Length;
        svg = svg.Insert(afterTag, Invariant($" viewBox=\"0 0 {sheet.Width} {sheet.Height}\""));
        svg = PathData().Replace(svg, path => Shorten(path.ValueSpan));
        svg = Text().Replace(svg, text => Portable(text, sheet.Lettering));

        // Skia's names for clips differ from run to run, so they are numbered as they appear.
        Dictionary<string, int> clips = [];
        string Numbered(Match clip)
        {
            clips.TryAdd(clip.Value, clips.Count);
            return Invariant($"clip{clips[clip.Value]}");
        }

        return ClipName().Replace(svg, Numbered);
    }

    // Cuts every number to two decimals, a thirtieth of a dot in print.
    private static string Shorten(ReadOnlySpan<char> path)
    {
        var kept = new StringBuilder(path.Length);
        bool afterPoint = false;
        int decimals = 0;
        foreach (char c in path)
        {
            bool isDecimal = afterPoint && char.IsAsciiDigit(c);
            decimals = isDecimal ? decimals + 1 : 0;
            afterPoint = isDecimal || c == '.';
            if (decimals <= 2)
            {
                kept.Append(c);
            }
        }

        return kept.ToString();
    }

    // Skia places each letter, which looks ragged in another typeface. This gives the line a start and a length
    // instead.
    private static string Portable(Match text, Lettering lettering)
    {
        string Part(string name) => text.Groups[name].Value;
        string words = Part("words").Trim();
        float size = float.Parse(Part("size"), CultureInfo.InvariantCulture);
        float length = lettering.Width(WebUtility.HtmlDecode(words), size);

        string font = $"font-size=\"{Part("size")}\" font-family=\"'{Part("family")}', Arial, sans-serif\"";
        string start = $"x=\"{Part("x")}\" y=\"{Part("y")}\"";
        string fit = Invariant($"textLength=\"{length:0.#}\" lengthAdjust=\"spacingAndGlyphs\"");
        return $"<text{Part("style")} {font} {start} {fit}>{words}</text>";
    }

    [GeneratedRegex(" d=\"[^\"]*\"")]
    private static partial Regex PathData();

    [GeneratedRegex(
        """<text(?<style>[^>]*?) font-size="(?<size>[^"]*)"[^>]*? font-family="(?<family>[^",']*)"""
            + """[^>]*? x="(?<x>[^,"]*)[^"]*" y="(?<y>[^,"]*)[^>]*>(?<words>[^<]*)</text>"""
    )]
    private static partial Regex Text();

    [GeneratedRegex("""(?<=id="|"url\(#)cl_[0-9a-f]+""")]
    private static partial Regex ClipName();
}

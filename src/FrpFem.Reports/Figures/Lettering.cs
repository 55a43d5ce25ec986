using System.Text;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>The one typeface that a figure is lettered in.</summary>
internal sealed class Lettering(SKTypeface typeface)
{
    public const float LabelSize = 14;
    public const float TickSize = 12.5f;

    // What FrpFem's own labels use. Asking every figure for all of it keeps a report's figures in one typeface.
    private const string OwnCharacters = "Aa09νβστεδ−±×·²⁴⁻⁰…";

    private static readonly string[] SansSerif =
    [
        "Arial",
        "Helvetica",
        "Liberation Sans",
        "DejaVu Sans",
        "Segoe UI",
        "Helvetica Neue",
        "Noto Sans",
        "Open Sans",
        "FreeSans",
    ];

    // Each typeface is loaded only if it is looked at.
    private static readonly Lazy<List<Lazy<SKTypeface>>> Installed = new(ListInstalled);

    /// <summary>The machine's typefaces, sans-serif ones first.</summary>
    public static IEnumerable<SKTypeface> InstalledTypefaces => Installed.Value.Select(face => face.Value);

    /// <summary>The first typeface that lacks the fewest of a figure's characters.</summary>
    public static Lettering For(IEnumerable<string> texts, IEnumerable<SKTypeface> typefaces)
    {
        var characters = texts.SelectMany(text => text.EnumerateRunes()).Where(rune => !Rune.IsControl(rune));
        string needed = string.Concat(characters.Distinct());
        SKTypeface? best = null;
        int leastMissing = int.MaxValue;
        foreach (var face in typefaces.Where(face => face.ContainsGlyphs("Aa0")))
        {
            int missing = (100 * Missing(face, needed)) + Missing(face, OwnCharacters);
            if (missing < leastMissing)
            {
                best = face;
                leastMissing = missing;
            }

            if (leastMissing == 0)
            {
                break;
            }
        }

        const string Remedy = "Install one, as with: apt install fonts-dejavu-core";
        return new(best ?? throw new CannotDrawException("no font is installed", Remedy));
    }

    /// <summary>The width of the widest of some ticks' labels.</summary>
    public float Widest(IEnumerable<string> labels) =>
        labels.Select(label => Width(label, TickSize)).DefaultIfEmpty(0).Max();

    public float Width(string text, float size)
    {
        using var font = new SKFont(typeface, size) { Subpixel = true, LinearMetrics = true };
        return font.MeasureText(text);
    }

    /// <summary>One line of at most this width, cut short with an ellipsis if need be.</summary>
    public string Fit(string text, float size, float width)
    {
        List<string> letters = [.. text.EnumerateRunes().Take(200).Select(Printable)];
        string line = string.Concat(letters);
        for (int count = letters.Count - 1; count > 0 && Width(line, size) > width; count--)
        {
            line = string.Concat(letters.Take(count)) + "…";
        }

        return line;
    }

    public void Apply(LabelStyle style, float size)
    {
        style.Font = typeface;
        style.FontSize = size;
        style.Bold = false;
        style.BorderWidth = 0;

        // ScottPlot leaves room for the typeface's deepest glyph, which lifts ordinary text off centre.
        using var font = new SKFont(typeface, size);
        style.OffsetY = font.Metrics.Bottom - font.Metrics.Descent;
    }

    /// <summary>A label that fits a width: in smaller type first, and cut short only then.</summary>
    public LabelStyle Label(string text, float size, float width, Alignment alignment)
    {
        const float SmallestSize = 11;
        float sizeThatFits = size * width / Math.Max(1, Width(text, size));
        size = Math.Clamp(MathF.Floor(2 * sizeThatFits) / 2, Math.Min(size, SmallestSize), size);
        var style = new LabelStyle { Text = Fit(text, size, width), Alignment = alignment };
        Apply(style, size);
        return style;
    }

    private static List<Lazy<SKTypeface>> ListInstalled()
    {
        var families = SKFontManager.Default.FontFamilies.Where(family => family.Length > 0);
        List<Lazy<SKTypeface>> faces = [];
        foreach (string family in families.OrderBy(Rank).ThenBy(family => family, StringComparer.Ordinal))
        {
            faces.Add(new(() => SKTypeface.FromFamilyName(family, SKFontStyle.Normal)));
        }

        return faces;
    }

    // The listed families in their order, then any other sans-serif, then the rest.
    private static int Rank(string family)
    {
        int listed = Array.IndexOf(SansSerif, family);
        if (listed >= 0)
        {
            return listed;
        }

        return SansSerif.Length + (family.Contains("Sans") ? 0 : 1);
    }

    private static int Missing(SKTypeface face, string text) => face.GetGlyphs(text).Count(glyph => glyph == 0);

    // A control character becomes a space, and one that the typeface lacks a question mark.
    private string Printable(Rune rune)
    {
        if (Rune.IsControl(rune))
        {
            return " ";
        }

        return typeface.ContainsGlyph(rune.Value) ? rune.ToString() : "?";
    }
}

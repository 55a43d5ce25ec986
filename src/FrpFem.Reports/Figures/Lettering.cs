using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>The one typeface that a figure is lettered in.</summary>
internal sealed class Lettering(SKTypeface typeface)
{
    public const float LabelSize = 14,
        TickSize = 12.5f;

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

    private static readonly Lazy<Lazy<SKTypeface>[]> Installed = new(() =>
        [
            .. SKFontManager
                .Default.FontFamilies.Where(family => family.Length > 0)
                .OrderBy(family =>
                    Array.IndexOf(SansSerif, family) is >= 0 and var rank ? rank
                    : family.Contains("Sans") ? 100
                    : 200
                )
                .ThenBy(family => family, StringComparer.Ordinal)
                .Select(family => new Lazy<SKTypeface>(() => SKTypeface.FromFamilyName(family, SKFontStyle.Normal))),
        ]
    );

    /// <summary>The machine's typefaces, sans-serif ones first.</summary>
    public static IEnumerable<SKTypeface> InstalledTypefaces => Installed.Value.Select(face => face.Value);

    /// <summary>The first typeface that lacks the fewest of a figure's characters.</summary>
    public static Lettering For(IEnumerable<string> texts, IEnumerable<SKTypeface> typefaces)
    {
        string needed = string.Concat(
            texts.SelectMany(text => text.EnumerateRunes()).Where(rune => !System.Text.Rune.IsControl(rune)).Distinct()
        );
        (SKTypeface? Face, int Missing) best = (null, int.MaxValue);
        foreach (var face in typefaces.Where(face => face.ContainsGlyphs("Aa0")).TakeWhile(_ => best.Missing > 0))
        {
            int missing = (100 * Missing(face, needed)) + Missing(face, OwnCharacters);
            best = missing < best.Missing ? (face, missing) : best;
        }

        return new(
            best.Face
                ?? throw new CannotDrawException(
                    "no font is installed",
                    "Install one, as with: apt install fonts-dejavu-core"
                )
        );

        static int Missing(SKTypeface face, string text) => face.GetGlyphs(text).Count(glyph => glyph == 0);
    }

    public float Width(string text, float size)
    {
        using var font = new SKFont(typeface, size) { Subpixel = true, LinearMetrics = true };
        return font.MeasureText(text);
    }

    /// <summary>One line of at most this width, cut short with an ellipsis if need be. A character that the typeface lacks becomes "?".</summary>
    public string Fit(string text, float size, float width)
    {
        var letters = text.EnumerateRunes()
            .Take(200)
            .Select(rune =>
                System.Text.Rune.IsControl(rune) ? " "
                : typeface.ContainsGlyph(rune.Value) ? rune.ToString()
                : "?"
            )
            .ToList();
        string line = string.Concat(letters);
        for (int count = letters.Count - 1; count > 0 && Width(line, size) > width; count--)
        {
            line = string.Concat(letters.Take(count)) + "…";
        }

        return line;
    }

    public void Apply(LabelStyle style, float size)
    {
        (style.Font, style.FontSize, style.Bold, style.BorderWidth) = (typeface, size, false, 0);

        // ScottPlot leaves room for the typeface's deepest glyph, which lifts ordinary text off centre.
        using var font = new SKFont(typeface, size);
        style.OffsetY = font.Metrics.Bottom - font.Metrics.Descent;
    }

    /// <summary>A label that fits a width: in smaller type first, and cut short only then.</summary>
    public LabelStyle Label(string text, float size, float width, Alignment alignment)
    {
        size = Math.Clamp(MathF.Floor(2 * size * width / Math.Max(1, Width(text, size))) / 2, Math.Min(size, 11), size);
        var style = new LabelStyle { Text = Fit(text, size, width), Alignment = alignment };
        Apply(style, size);
        return style;
    }
}

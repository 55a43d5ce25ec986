using FrpFem.Reports.Documents;

namespace FrpFem.Reports.PlateEnd;

/// <summary>Gives each model its colour and dashes. A built-in one keeps them whichever others are drawn.</summary>
/// <param name="drawn">The names of the models that a report draws.</param>
internal sealed class ModelStyles(IEnumerable<string> drawn)
{
    private static readonly string[] BuiltInCurves = ["malek", "smith-teng", "shear-flexible", "calibrated"];

    private static readonly Stroke[] Strokes =
    [
        Stroke.Dashed,
        Stroke.DashDot,
        Stroke.LongDash,
        Stroke.DashDotDot,
        Stroke.Dotted,
    ];

    private readonly List<string> names = [.. BuiltInCurves.Union(drawn)];

    public int Colour(string model) => names.IndexOf(model) + 1;

    public Series Apply(string model, Series line) =>
        line with
        {
            Stroke = Strokes[names.IndexOf(model) % Strokes.Length],
            Colour = Colour(model),
        };
}

using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Cli.Explorer;

/// <summary>A beam and the mesh chosen for it.</summary>
internal sealed record Scene(CaseFile File, int Level, int Order)
{
    public const int MaxLevel = 4,
        MaxOrder = 4;

    public CutoffSection Section { get; } = new(File.Beam);

    /// <summary>The case as TOML, which also tells two beams apart.</summary>
    public string Toml { get; } = CaseWriter.ToToml(File.Values);

    public PlateEnd.MeshSpec Mesh => PlateEnd.MeshSpec.AtLevel(Level, Order);
}

/// <summary>
/// The explorer's whole state, as the page's address holds it: case-file keys, mesh.level, mesh.order, contour, lesson,
/// and pin.KEY for each value that the pinned curve had. With format=1 the keys are a whole case; without, they override one.
/// </summary>
internal sealed record Link(Scene Now, Scene? Pinned, string Contour, int? Lesson)
{
    private const string Source = "link",
        Pin = "pin.";

    private static readonly string[] PageKeys = ["mesh.level", "mesh.order", "contour", "lesson"];

    /// <exception cref="InputException">Each problem reads "place: key: message".</exception>
    public static Link Read(IReadOnlyDictionary<string, string> pairs, CaseFile opened)
    {
        var now = pairs.Where(pair => !pair.Key.StartsWith(Pin, StringComparison.Ordinal)).ToDictionary();
        var pinned = new Dictionary<string, string>(now);
        foreach (var (key, value) in pairs.Where(pair => !now.ContainsKey(pair.Key)))
        {
            pinned[key[Pin.Length..]] = value;
        }

        int? lesson = Whole(now, "lesson", 1, 4);
        var start =
            now.ContainsKey("format") ? null
            : lesson is null ? opened
            : Assets.Example();
        string contour = (string)Value(
            new ChoiceKey("contour", "shear", "peel", "axial"),
            now.GetValueOrDefault("contour", "peel")
        );
        return new(ReadScene(now, start), now.Count < pairs.Count ? ReadScene(pinned, start) : null, contour, lesson);
    }

    /// <summary>A problem or warning as its key, if it has one, and a sentence.</summary>
    public static JsonMap Note(string problem)
    {
        var (key, message) = problem.Split(": ", 3) is [Source, var name, var rest] ? (name, rest) : ("", problem);
        return new() { ["key"] = key, ["message"] = char.ToUpperInvariant(message[0]) + message[1..] };
    }

    public static InputException Problem(string key, string message) => new($"{Source}: {key}: {message}");

    /// <summary>The pairs of an address that gives this state on any machine, whatever case was opened there.</summary>
    public JsonMap Pairs()
    {
        var now = PairsOf(Now);
        foreach (
            var (key, value) in Pinned is null
                ? []
                : PairsOf(Pinned)
                    .Where(pair => pair.Key == "mesh.level" || !Equals(pair.Value, now.GetValueOrDefault(pair.Key)))
                    .ToList()
        )
        {
            now[Pin + key] = value;
        }

        now["contour"] = Contour;
        if (Lesson is { } lesson)
        {
            now["lesson"] = Invariant($"{lesson}");
        }

        return now;
    }

    private static JsonMap PairsOf(Scene scene)
    {
        var pairs = new JsonMap { ["format"] = Invariant($"{Product.Format}"), ["title"] = scene.File.Title };
        foreach (var (key, value) in Movable(scene.File))
        {
            pairs[key] = value is double[] numbers
                ? $"[{string.Join(',', numbers.Select(number => Invariant($"{number:R}")))}]"
                : Invariant($"{value}");
        }

        (pairs["mesh.level"], pairs["mesh.order"]) = (Invariant($"{scene.Level}"), Invariant($"{scene.Order}"));
        return pairs;
    }

    // The adhesive's modulus has a slider, and a fixed shear modulus would contradict it as soon as it moved.
    private static IEnumerable<KeyValuePair<string, object>> Movable(CaseFile file) =>
        [
            .. file.Values.All.Where(pair => pair.Key != "adhesive.shear_modulus"),
            new("adhesive.modulus", file.Beam.Adhesive.Modulus),
            new("adhesive.poisson", file.Beam.Adhesive.Poisson),
        ];

    private static Scene ReadScene(Dictionary<string, string> pairs, CaseFile? start)
    {
        var place = new Place(Source);
        IEnumerable<KeyValuePair<string, object>> given = start is null
            ? []
            : [new("format", (double)Product.Format), new("title", start.Title), .. Movable(start)];
        var settings = given
            .Select(pair => new Setting(
                pair.Key,
                pair.Value is double[] numbers ? numbers.Cast<object>().ToArray() : pair.Value,
                place
            ))
            .Concat(
                pairs
                    .Where(pair => !PageKeys.Contains(pair.Key))
                    .Select(pair =>
                        pair is { Key: not "title", Value: ['[', ..] }
                            ? Setting.Parse($"{pair.Key}={pair.Value}", place)
                            : new(pair.Key, pair.Value, place)
                    )
            );
        return new(
            new(Source, [.. settings]),
            Whole(pairs, "mesh.level", 0, Scene.MaxLevel) ?? 1,
            Whole(pairs, "mesh.order", 1, Scene.MaxOrder) ?? 2
        );
    }

    private static int? Whole(Dictionary<string, string> pairs, string key, int min, int max) =>
        !pairs.TryGetValue(key, out string? text) ? null
        : Value(new NumberKey(key, Dimension.None, min, max), text) is double number && number % 1 == 0 ? (int)number
        : throw Problem(key, "must be a whole number.");

    private static object Value(KeySpec spec, string text) =>
        spec.TryRead(text, out object value) is { } problem ? throw Problem(spec.Pattern, problem) : value;
}

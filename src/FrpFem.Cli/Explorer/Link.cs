using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Cli.Explorer;

/// <summary>
/// The explorer's whole state, as the page's address holds it: case-file keys, the page's own keys, and pin.KEY for
/// each value that the pinned curve had. With format=1 the keys are a whole case; without, they override one.
/// </summary>
/// <param name="Now">What the controls show.</param>
/// <param name="Pinned">What they showed when the curve was pinned.</param>
/// <param name="Contour">The stress that the picture of the plate's end shows.</param>
/// <param name="Lesson">The lesson's number, or null in free play.</param>
/// <param name="End">The end that was asked for, as left or right.</param>
internal sealed record Link(Scene Now, Scene? Pinned, string Contour, int? Lesson, string? End)
{
    public const int Lessons = 6;
    public const string LevelKey = "mesh.level";
    public const string OrderKey = "mesh.order";

    private const string Source = "link";
    private const string Pin = "pin.";

    private static readonly string[] PageKeys = [LevelKey, OrderKey, "contour", "lesson", "end"];

    /// <exception cref="InputException">Each problem reads "place: key: message".</exception>
    public static Link Read(IReadOnlyDictionary<string, string> pairs, CaseFile opened)
    {
        var now = pairs.Where(pair => !IsPin(pair.Key)).ToDictionary();
        var pinned = new Dictionary<string, string>(now);
        foreach (var (key, value) in pairs.Where(pair => IsPin(pair.Key)))
        {
            pinned[key[Pin.Length..]] = value;
        }

        int? lesson = Whole(now, "lesson", 1, Lessons);
        string contour = Choice(now, "contour", "shear", "peel", "axial") ?? "peel";

        // The lessons' text is about the example, whatever case was opened.
        var overridden = lesson is null ? opened : Assets.Example();
        var start = now.ContainsKey("format") ? null : overridden;
        var scene = ReadScene(now, start);
        var pinnedScene = pairs.Keys.Any(IsPin) ? ReadScene(pinned, start) : null;
        return new Link(scene, pinnedScene, contour, lesson, Choice(now, "end", "left", "right"));
    }

    /// <summary>A problem or warning as its key, if it has one, and a sentence.</summary>
    public static JsonMap Note(string problem)
    {
        string[] parts = problem.Split(": ", 3);
        bool hasKey = parts.Length == 3 && parts[0] == Source;
        string message = hasKey ? parts[2] : problem;
        return new JsonMap
        {
            ["key"] = hasKey ? parts[1] : "",
            ["message"] = char.ToUpperInvariant(message[0]) + message[1..],
        };
    }

    public static InputException Problem(string key, string message) => new($"{Source}: {key}: {message}");

    /// <summary>The pairs of an address that gives this state on any machine, whatever case was opened there.</summary>
    public JsonMap Pairs()
    {
        var pairs = PairsOf(Now);
        if (Pinned is not null)
        {
            // The level is always given, so that a pin which differs in nothing is not lost.
            foreach (var (key, value) in PairsOf(Pinned))
            {
                if (key == LevelKey || !Equals(value, pairs.GetValueOrDefault(key)))
                {
                    pairs[Pin + key] = value;
                }
            }
        }

        pairs["contour"] = Contour;
        if (Lesson is not null)
        {
            pairs["lesson"] = Invariant($"{Lesson}");
        }

        if (End is not null)
        {
            pairs["end"] = End;
        }

        return pairs;
    }

    private static bool IsPin(string key) => key.StartsWith(Pin, StringComparison.Ordinal);

    private static JsonMap PairsOf(Scene scene)
    {
        var pairs = new JsonMap();
        foreach (var (key, value) in WholeCase(scene.File))
        {
            pairs[key] = Text(value);
        }

        pairs[LevelKey] = Text(scene.Level);
        pairs[OrderKey] = Text(scene.Order);
        return pairs;
    }

    private static string Text(object value) =>
        value is double[] numbers
            ? $"[{string.Join(',', numbers.Select(number => Text(number)))}]"
            : Invariant($"{value}");

    /// <summary>Every key of a case, in a form in which any one can be changed alone.</summary>
    private static OrderedDictionary<string, object> WholeCase(CaseFile file)
    {
        OrderedDictionary<string, object> values = new()
        {
            ["format"] = (double)Product.Format,
            ["title"] = file.Title,
        };
        foreach (var (key, value) in file.Values.All)
        {
            values[key] = value;
        }

        // The adhesive's modulus has a slider, and a fixed shear modulus would contradict it as soon as it moved.
        values.Remove("adhesive.shear_modulus");
        values["adhesive.modulus"] = file.Beam.Adhesive.Modulus;
        values["adhesive.poisson"] = file.Beam.Adhesive.Poisson;
        return values;
    }

    private static Scene ReadScene(Dictionary<string, string> pairs, CaseFile? start)
    {
        var place = new Place(Source);
        List<Setting> settings = [];
        foreach (var (key, value) in start is null ? [] : WholeCase(start))
        {
            settings.Add(new Setting(key, value is double[] numbers ? numbers.Cast<object>().ToArray() : value, place));
        }

        foreach (var (key, text) in pairs.Where(pair => !PageKeys.Contains(pair.Key)))
        {
            bool isList = key != "title" && text.StartsWith('[');
            settings.Add(isList ? Setting.Parse($"{key}={text}", place) : new Setting(key, text, place));
        }

        int level = Whole(pairs, LevelKey, 0, Scene.MaxLevel) ?? 1;
        int order = Whole(pairs, OrderKey, 1, Scene.MaxOrder) ?? 2;
        BeamEnd? end = Choice(pairs, "end", "left", "right") switch
        {
            "left" => BeamEnd.Left,
            "right" => BeamEnd.Right,
            _ => null,
        };
        return new Scene(new CaseFile(Source, settings), level, order, end);
    }

    private static int? Whole(Dictionary<string, string> pairs, string key, int min, int max)
    {
        if (Value(pairs, new NumberKey(key, Dimension.None, min, max)) is not double number)
        {
            return null;
        }

        return double.IsInteger(number) ? (int)number : throw Problem(key, "must be a whole number.");
    }

    private static string? Choice(Dictionary<string, string> pairs, string key, params string[] choices) =>
        (string?)Value(pairs, new ChoiceKey(key, choices));

    /// <summary>One of the page's own values, or null if the address has none.</summary>
    private static object? Value(Dictionary<string, string> pairs, KeySpec spec)
    {
        if (!pairs.TryGetValue(spec.Pattern, out string? text))
        {
            return null;
        }

        string? problem = spec.TryRead(text, out object value);
        return problem is null ? value : throw Problem(spec.Pattern, problem);
    }
}

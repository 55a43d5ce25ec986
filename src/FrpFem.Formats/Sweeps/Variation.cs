using System.Globalization;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// One key to vary, over a list of levels or over a range. It may be varied as a ratio to other keys.
/// </summary>
internal sealed class Variation
{
    /// <summary>The most beams that a sweep may have, and so the most levels of one key.</summary>
    public const int MaxBeams = 1_000_000;

    private static readonly Place Place = new("--vary");

    private readonly CaseKey key;
    private readonly List<CaseKey> divisors;
    private object[] list = [];
    private double from;
    private double to;
    private bool log;

    /// <summary>
    /// Reads KEY=a,b,c, KEY=from:to:count or KEY=from:to. A range may end in :log, and KEY may be KEY/KEY.
    /// </summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public Variation(string text)
    {
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides.Length < 2 || sides.Contains(""))
        {
            throw new InputException(
                $"{Place}: \"{text}\" is not KEY=VALUES. "
                    + "Write it like plate.thickness=1:8:12, or plate.thickness=1,2,4."
            );
        }

        string name = sides[0];
        string values = sides[1];
        List<CaseKey> keys = [.. name.Split('/').Select(part => CaseKey.Require(part, Place))];
        key = keys[0];
        divisors = keys[1..];
        Name = string.Join('/', keys.Select(part => part.Name));

        bool isRange = values.Contains(':');
        bool allNumbers = keys.TrueForAll(part => part.Spec is NumberKey);
        Require(key.Spec != Schema.Format, "belongs to the file, not to the beam.");
        Require(key.Spec is not ListKey, "holds a list, which only a table can vary.");
        Require(allNumbers || !(IsRatio || isRange), "is not a number. List its values, with commas between them.");
        if (isRange)
        {
            ReadRange(values);
        }
        else
        {
            list = Read(values.Trim('[', ']').Split(',', StringSplitOptions.TrimEntries));
            Count = list.Length;
        }
    }

    /// <summary>The key that is set, in its standard spelling.</summary>
    public string Key => key.Key;

    /// <summary>The keys that <see cref="Key"/> is varied in proportion to.</summary>
    public IEnumerable<string> Divisors => divisors.Select(divisor => divisor.Key);

    public bool IsRatio => divisors.Count > 0;

    /// <summary>The key, or the ratio of keys.</summary>
    public string Name { get; }

    /// <summary>The number of levels, or null for a range that is sampled anywhere.</summary>
    public int? Count { get; private set; }

    public IEnumerable<SweepColumn> Columns
    {
        get
        {
            var varied = new SweepColumn(Name, Role: ColumnRole.Parameter) { Log = log };
            if (IsRatio)
            {
                return [varied, new(key.Name, key.Dimension)];
            }

            return [varied with { Dimension = key.Dimension, IsText = key.Spec is not NumberKey }];
        }
    }

    public object Level(int index) => list.Length > 0 ? list[index] : Between(index / Math.Max(1.0, Count!.Value - 1));

    /// <summary>The value at a fraction, from 0 up to 1, of the range or of the levels.</summary>
    public object At(double fraction) =>
        Count is { } count ? Level(Math.Min(count - 1, (int)(fraction * count))) : Between(fraction);

    /// <summary>
    /// Sets the key for one beam. Its divisors come from the beam's earlier settings, or else from the case.
    /// </summary>
    public void Apply(object value, RowDraft row, Values values)
    {
        row.Cells[Name] = value;
        foreach (var divisor in divisors)
        {
            var earlier = row.Settings.FindLast(setting => setting.Key == divisor.Key);
            double? factor = earlier?.Value as double? ?? values.Number(divisor.Key);
            if (factor is null)
            {
                row.Problems.Add($"{Place}: {Name}: {divisor.Name} has no value. Give it in the case, or vary it too.");
                return;
            }

            value = Tidy((double)value * factor.Value);
            row.Cells[key.Name] = value;
        }

        row.Settings.Add(new(Key, value, Place));
    }

    /// <summary>The variation in base units and in one spelling.</summary>
    public override string ToString()
    {
        if (list.Length > 0)
        {
            return $"{Name}={string.Join(',', list.Select(level => Invariant($"{level}")))}";
        }

        string count = Count is null ? "" : Invariant($":{Count}");
        string spacing = log ? ":log" : "";
        return Invariant($"{Name}={from}:{to}{count}{spacing}");
    }

    // So that 0.1:0.5:5 gives 0.3, not 0.30000000000000004.
    private static double Tidy(double value) => double.Parse(Invariant($"{value:G13}"), CultureInfo.InvariantCulture);

    private static bool HasUnit(string item) => item.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));

    private double Between(double fraction)
    {
        if (log)
        {
            return Tidy(from * Math.Pow(to / from, fraction));
        }

        // A range that passes through zero should land on it, and not on its rounding error.
        double value = double.Lerp(from, to, fraction);
        return from * to < 0 && Math.Abs(value) < 1e-13 * Math.Abs(to - from) ? 0 : Tidy(value);
    }

    private void ReadRange(string text)
    {
        List<string> parts = [.. text.Split(':', StringSplitOptions.TrimEntries)];
        log = parts.RemoveAll(part => part.Equals("log", StringComparison.OrdinalIgnoreCase)) > 0;
        Require(parts.Count is 2 or 3, "write a range as from:to:count, with :log after it for logarithmic spacing.");
        object[] ends = Read([parts[0], parts[1]]);
        from = (double)ends[0];
        to = (double)ends[1];
        Require(!log || Math.Min(from, to) > 0, "logarithmic spacing needs both ends above zero.");
        if (parts.Count == 3)
        {
            bool isWhole = int.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out int count);
            int fewest = from == to ? 1 : 2;
            Require(
                isWhole && count >= fewest,
                $"\"{parts[2]}\" is not a count. The form is from:to:count, where count is the number of values, "
                    + Invariant($"from 2 to {MaxBeams:N0}, and not a step.")
            );
            Count = count;
        }
    }

    private object[] Read(string[] items)
    {
        var reader = IsRatio ? RatioReader() : key.Spec;
        var values = new object[items.Length];
        HashSet<bool> withUnit = [];
        for (int i = 0; i < items.Length; i++)
        {
            string? problem = reader.TryRead(items[i], out values[i]);
            Require(problem is null, problem);
            if (values[i] is double and not 0)
            {
                withUnit.Add(HasUnit(items[i]));
            }
        }

        Require(
            withUnit.Count < 2,
            $"give a unit with every value or with none. Bare numbers are {Units.Base(key.Dimension)}."
        );
        return values;
    }

    private NumberKey RatioReader()
    {
        const double Largest = 1e12;
        bool mayBeNegative = divisors.Append(key).Any(part => part.Spec is NumberKey { Min: < 0 });
        return new(Name, Dimension.None, mayBeNegative ? -Largest : 0, Largest);
    }

    private void Require(bool holds, string? otherwise)
    {
        if (!holds)
        {
            throw new InputException($"{Place}: {Name}: {otherwise}");
        }
    }
}

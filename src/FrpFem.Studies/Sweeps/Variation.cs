using System.Globalization;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;

namespace FrpFem.Studies.Sweeps;

/// <summary>One key to vary, over a list of levels or over a range. It may be varied as a ratio to other keys.</summary>
internal sealed class Variation
{
    private static readonly Place Place = new("--vary");

    private readonly KeySpec spec;
    private readonly object[] list = [];
    private readonly double from,
        to;
    private readonly bool log;

    /// <summary>Reads KEY=a,b,c, KEY=from:to:count or KEY=from:to. A range may end in :log, and KEY may be KEY/KEY.</summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public Variation(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } values])
        {
            throw new InputException(
                $"{Place}: \"{text}\" is not KEY=VALUES. Write it like plate.thickness=1:8:12, or plate.thickness=1,2,4."
            );
        }

        var keys = name.Split('/')
            .Select(key =>
                CaseSchema.Schema.Find(key)
                ?? throw new InputException($"{Place}: {key}: {CaseSchema.Schema.Unknown(key)}")
            )
            .ToList();
        (Key, spec, Divisors, Name) = (
            keys[0].Key,
            keys[0].Spec,
            [.. keys.Skip(1).Select(key => key.Key)],
            string.Join('/', keys.Select(key => key.Key))
        );
        Require(spec != Schema.Format, "belongs to the file, not to the beam.");
        Require(spec is not ListKey, "holds a list, which only a table can vary.");
        Require(
            keys.TrueForAll(key => key.Spec is NumberKey) || (keys.Count == 1 && !values.Contains(':')),
            "is not a number. List its values, with commas between them."
        );
        if (!values.Contains(':'))
        {
            list = Read(values.Trim('[', ']').Split(',', StringSplitOptions.TrimEntries));
            Count = list.Length;
            return;
        }

        List<string> parts = [.. values.Split(':', StringSplitOptions.TrimEntries)];
        log = parts.RemoveAll(part => part.Equals("log", StringComparison.OrdinalIgnoreCase)) > 0;
        Require(parts.Count is 2 or 3, "write a range as from:to:count, with :log after it for logarithmic spacing.");
        object[] ends = Read([parts[0], parts[1]]);
        (from, to) = ((double)ends[0], (double)ends[1]);
        Require(!log || Math.Min(from, to) > 0, "logarithmic spacing needs both ends above zero.");
        if (parts.Count == 3)
        {
            Require(
                int.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out int count)
                    && count >= (from == to ? 1 : 2),
                Invariant(
                    $"\"{parts[2]}\" is not a count. The form is from:to:count, where count is the number of values, from 2 to {SweepPlan.MaxBeams:N0}, and not a step."
                )
            );
            Count = count;
        }
    }

    public string Key { get; }

    /// <summary>The keys that <see cref="Key"/> is varied in proportion to.</summary>
    public IReadOnlyList<string> Divisors { get; }

    /// <summary>The key, or the ratio of keys.</summary>
    public string Name { get; }

    /// <summary>The number of levels, or null for a range that is sampled anywhere.</summary>
    public int? Count { get; }

    public IEnumerable<SweepColumn> Columns =>
        Divisors.Count > 0
            ? [new(Name, Dimension.None, ColumnRole.Parameter) { Log = log }, new(Key, Dimension)]
            : [new(Key, Dimension, ColumnRole.Parameter) { Log = log, IsText = spec is not NumberKey }];

    private Dimension Dimension => (spec as NumberKey)?.Dimension ?? Dimension.None;

    public object Level(int index) => list.Length > 0 ? list[index] : Between(index / Math.Max(1.0, Count!.Value - 1));

    /// <summary>The value at a fraction, from 0 up to 1, of the range or of the levels.</summary>
    public object At(double fraction) =>
        Count is { } count ? Level(Math.Min(count - 1, (int)(fraction * count))) : Between(fraction);

    /// <summary>Sets the key for one beam. Its divisors come from the beam's earlier settings, or else from the case.</summary>
    public void Apply(object value, RowDraft row, Values values)
    {
        row.Cells[Name] = value;
        foreach (string divisor in Divisors)
        {
            if (
                (row.Settings.FindLast(setting => setting.Key == divisor)?.Value as double? ?? values.Number(divisor))
                is not { } factor
            )
            {
                row.Problems.Add($"{Place}: {Name}: {divisor} has no value. Give it in the case, or vary it too.");
                return;
            }

            row.Cells[Key] = value = Tidy((double)value * factor);
        }

        row.Settings.Add(new(Key, value, Place));
    }

    /// <summary>The variation in base units and in one spelling.</summary>
    public override string ToString() =>
        list.Length > 0
            ? $"{Name}={string.Join(',', list.Select(level => Invariant($"{level}")))}"
            : Invariant($"{Name}={from}:{to}{(Count is null ? "" : ":")}{Count}{(log ? ":log" : "")}");

    // So that 0.1:0.5:5 gives 0.3, not 0.30000000000000004.
    private static double Tidy(double value) => double.Parse(Invariant($"{value:G13}"), CultureInfo.InvariantCulture);

    private double Between(double fraction) =>
        Tidy(log ? from * Math.Pow(to / from, fraction) : double.Lerp(from, to, fraction));

    private object[] Read(string[] items)
    {
        var reader = Divisors.Count > 0 ? new NumberKey(Name, Dimension.None, 0, 1e12) : spec;
        object[] values = Array.ConvertAll(items, item =>
            reader.TryRead(item, out object value) is { } problem
                ? throw new InputException($"{Place}: {Name}: {problem}")
                : value
        );
        var withUnit = items
            .Where((item, i) => values[i] is double and not 0)
            .Select(item => item.Any(c => char.IsLetter(c) && c is not ('e' or 'E')));
        Require(
            withUnit.Distinct().Count() < 2,
            $"give a unit with every value or with none. Bare numbers are {Units.Base(Dimension)}."
        );
        return values;
    }

    private void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InputException($"{Place}: {Name}: {otherwise}");
        }
    }
}

namespace FrpFem.Verification;

/// <summary>Seeded beams of every section, support and load, over and beyond the sizes met in practice.</summary>
internal sealed class RandomBeams(int seed)
{
    private readonly Dice dice = new(seed);

    /// <summary>Concrete beams with square plate ends, under downward loads.</summary>
    public IEnumerable<Beam> Take(int count) => [.. Enumerable.Range(0, count).Select(_ => Next())];

    /// <summary>The same beams, but every second one is given other hosts, end shapes and loads.</summary>
    public IEnumerable<Beam> TakeMixed(int count)
    {
        var wider = new WiderBeams(new Dice(seed ^ 0x5BD1E995));
        return [.. Take(count).Select((beam, index) => index % 2 == 0 ? beam : wider.From(beam))];
    }

    public Beam Next()
    {
        double depth = dice.Log(100, 1000);
        double span = depth * dice.Even(5, 20);
        double width = depth * dice.Even(0.35, 1.2);
        var bearing = dice.Chance(0.4) ? Bearing(depth) : null;
        double cutoff = ((bearing?.Width ?? 0) / 2) + dice.Log(10, span / 5);
        return new()
        {
            Span = span,
            Width = width,
            Depth = depth,
            Flange = dice.Chance(0.35) ? new(width * dice.Even(1.5, 4), depth * dice.Even(0.12, 0.35)) : null,
            Bearing = bearing,
            Concrete = new(dice.Even(20e3, 45e3), dice.Even(0.15, 0.22)),
            Bars = Bars(width, depth),
            Adhesive = new(dice.Log(0.5, 5), dice.Log(500, 15e3), dice.Even(0.25, 0.42)),
            Plate = Plate(width, cutoff),
            Loads = Loads(span, depth),
        };
    }

    private Bearing Bearing(double depth)
    {
        double width = depth * dice.Even(0.1, 0.4);
        return new(width, width * dice.Even(0.5, 2.5));
    }

    // None, tension bars, or tension and compression bars.
    private List<Bar> Bars(double width, double depth)
    {
        List<Bar> bars = [];
        int layers = dice.Below(3);
        for (int layer = 0; layer < layers; layer++)
        {
            double area = width * depth * dice.Even(0.002, 0.02);
            double shareOfDepth = layer == 0 ? dice.Even(0.8, 0.95) : dice.Even(0.05, 0.2);
            bars.Add(new(area, depth * shareOfDepth, 200e3));
        }

        return bars;
    }

    private Plate Plate(double beamWidth, double cutoff)
    {
        double thickness = dice.Log(0.15, 15);
        double width = beamWidth * Math.Min(1, dice.Even(0.2, 1.2));
        var plate = new Plate(thickness, width, cutoff, dice.Log(10e3, 400e3), dice.Even(0.2, 0.35));
        if (!dice.Chance(0.35))
        {
            return plate;
        }

        return plate with
        {
            TransverseModulus = dice.Even(5e3, 10e3),
            ShearModulus = dice.Even(2e3, 6e3),
        };
    }

    private Load[] Loads(double span, double depth)
    {
        PointLoad Point() => new(dice.Even(1e3, 1e5), span * dice.Even(0.06, 0.94), depth * dice.Even(0.05, 0.5));

        var uniform = new UniformLoad(dice.Even(1, 100));
        var point = Point();
        return dice.Below(5) switch
        {
            0 => [uniform],
            1 => [point],
            2 => [point, point with { Position = span - point.Position }],
            3 => [uniform, point],
            _ => [uniform, point, Point(), Point()],
        };
    }
}

/// <summary>Seeded draws.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random random = new(seed);

    public int Below(int count) => random.Next(count);

    public bool Chance(double share) => random.NextDouble() < share;

    public double Even(double low, double high) => double.Lerp(low, high, random.NextDouble());

    /// <summary>Even in the logarithm.</summary>
    public double Log(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
}

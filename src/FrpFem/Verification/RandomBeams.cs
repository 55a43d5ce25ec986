namespace FrpFem.Verification;

/// <summary>Seeded beams of every section, support and load, over and beyond the sizes met in practice.</summary>
internal sealed class RandomBeams(int seed)
{
    private readonly Random random = new(seed);

    public IEnumerable<Beam> Take(int count) => [.. Enumerable.Range(0, count).Select(_ => Next())];

    public Beam Next()
    {
        double depth = Log(100, 1000),
            span = depth * Even(5, 20),
            width = depth * Even(0.35, 1.2);
        var bearing = Chance(0.4) ? Bearing(depth) : null;
        double cutoff = ((bearing?.Width ?? 0) / 2) + Log(10, span / 5);
        return new()
        {
            Span = span,
            Width = width,
            Depth = depth,
            Flange = Chance(0.35) ? new(width * Even(1.5, 4), depth * Even(0.12, 0.35)) : null,
            Bearing = bearing,
            Concrete = new(Even(20e3, 45e3), Even(0.15, 0.22)),
            Bars = [.. Enumerable.Range(0, random.Next(3)).Select(layer => Bars(layer, width, depth))],
            Adhesive = new(Log(0.5, 5), Log(500, 15e3), Even(0.25, 0.42)),
            Plate = Plate(width, cutoff),
            Loads = Loads(span, depth),
        };
    }

    private Bearing Bearing(double depth)
    {
        double width = depth * Even(0.1, 0.4);
        return new(width, width * Even(0.5, 2.5));
    }

    private Bar Bars(int layer, double width, double depth) =>
        new(width * depth * Even(0.002, 0.02), depth * (layer == 0 ? Even(0.8, 0.95) : Even(0.05, 0.2)), 200e3);

    private Plate Plate(double beamWidth, double cutoff)
    {
        var plate = new Plate(
            Log(0.15, 15),
            beamWidth * Math.Min(1, Even(0.2, 1.2)),
            cutoff,
            Log(10e3, 400e3),
            Even(0.2, 0.35)
        );
        return Chance(0.35) ? plate with { TransverseModulus = Even(5e3, 10e3), ShearModulus = Even(2e3, 6e3) } : plate;
    }

    private Load[] Loads(double span, double depth)
    {
        PointLoad Point() => new(Even(1e3, 1e5), span * Even(0.06, 0.94), depth * Even(0.05, 0.5));
        var (uniform, point) = (new UniformLoad(Even(1, 100)), Point());
        return random.Next(5) switch
        {
            0 => [uniform],
            1 => [point],
            2 => [point, point with { Position = span - point.Position }],
            3 => [uniform, point],
            _ => [uniform, point, Point(), Point()],
        };
    }

    private bool Chance(double share) => random.NextDouble() < share;

    private double Even(double low, double high) => double.Lerp(low, high, random.NextDouble());

    private double Log(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
}

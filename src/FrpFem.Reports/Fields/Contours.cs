using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fields;

/// <summary>A field sampled within a window, ready to be cut into colour bands. Cells are sampled apart, so jumps stay sharp.</summary>
internal sealed class Contours
{
    private readonly List<Sample[]> facets = [];
    private readonly Box window;

    /// <summary>Samples the cells in a window, about a given number of times across it.</summary>
    public Contours(Solution solution, Box window, Func<Location, double> field, int resolution = 60)
    {
        this.window = window;
        var mesh = solution.Model.Mesh;
        double spacing = Math.Max(window.Width, window.Height) / resolution;
        Cells = [.. MeshPicture.CellsIn(mesh, window)];
        foreach (int cell in Cells)
        {
            var (element, map) = (mesh.Cells[cell].Element, solution.Locator.Map(cell));
            int Parts(Point side) =>
                (int)
                    Math.Clamp(
                        Math.Ceiling(3 * side.Length / spacing),
                        1,
                        Math.Clamp(side.Length / spacing, element.Order + 1, 2 * resolution)
                    );
            int across = Parts(map.Frame.ByXi),
                up = Parts(map.Frame.ByEta);
            var samples = new Sample?[across + 1, up + 1];
            Location At(int i, int j) =>
                new(cell, new((double)i / across * (element.IsTriangle ? 1 - ((double)j / up) : 1), (double)j / up));
            for (int i = 0; i < across; i++)
            {
                for (int j = 0; j < up; j++)
                {
                    (int I, int J)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
                    if (Box.Around(corners.Select(c => map.At(At(c.I, c.J).Local))).Meets(window))
                    {
                        facets.Add(
                            Array.ConvertAll(corners, c =>
                                samples[c.I, c.J] ??= new(At(c.I, c.J), map.At(At(c.I, c.J).Local), field(At(c.I, c.J)))
                            )
                        );
                    }
                }
            }
        }
    }

    /// <summary>The cells that reach into the window.</summary>
    public IReadOnlyList<int> Cells { get; }

    /// <summary>
    /// Round levels that span the field except for a small share of the window's area at each extreme. A singular corner
    /// has a huge value on almost no area, so it does not swamp the scale.
    /// </summary>
    public double[] Levels(int bands = 12, double clipped = 0.004)
    {
        var byValue = facets
            .Select(f => (Value: f.Average(s => s.Value), Area: VisibleArea(f)))
            .OrderBy(f => f.Value)
            .ToList();
        double total = byValue.Sum(f => f.Area);
        double Quantile(double share)
        {
            double sum = 0;
            return byValue
                .SkipWhile(f => (sum += f.Area) < share * total)
                .FirstOrDefault(byValue.LastOrDefault())
                .Value;
        }

        double low = Quantile(clipped),
            high = Quantile(1 - clipped);
        double raw = Math.Max(high - low, Math.Max(1e-3 * Math.Abs(high), 1e-12)) / bands,
            decade = Math.Pow(10, Math.Floor(Math.Log10(raw)));
        double step = decade * Array.Find([1, 2, 2.5, 5, 10], multiple => multiple * decade >= 0.9 * raw);
        double first = Math.Floor(low / step);
        return
        [
            .. Enumerable
                .Range(0, (int)Math.Max(1, Math.Ceiling(high / step) - first) + 1)
                .Select(i => (first + i) * step),
        ];
    }

    /// <summary>One polygon for each band in each facet, valued at the band's middle. The end bands take in all beyond them.</summary>
    /// <param name="levels">The bands' edges.</param>
    /// <param name="place">Puts a location, with its undeformed position, where the picture wants it.</param>
    public List<Patch> Bands(IReadOnlyList<double> levels, Func<Location, Point, Point> place)
    {
        List<Patch> patches = [];
        int BandOf(double value) => levels.Skip(1).SkipLast(1).Count(level => level <= value);
        foreach (var facet in facets)
        {
            List<Vertex> whole =
            [
                .. facet.Select(sample => new Vertex(place(sample.Location, sample.At), sample.Value)),
            ];
            int lowest = BandOf(facet.Min(s => s.Value)),
                highest = BandOf(facet.Max(s => s.Value));
            List<Vertex>[] pieces = lowest == highest ? [whole] : [whole[..3], [whole[0], .. whole[2..]]];
            for (int band = lowest; band <= highest; band++)
            {
                foreach (var piece in pieces)
                {
                    var polygon = band > lowest ? Clip(piece, levels[band], 1) : piece;
                    polygon = band < highest ? Clip(polygon, levels[band + 1], -1) : polygon;
                    if (polygon.Count > 2)
                    {
                        patches.Add(
                            new(
                                MeshPicture.Flatten(polygon.Select(vertex => vertex.At)),
                                (levels[band] + levels[band + 1]) / 2
                            )
                        );
                    }
                }
            }
        }

        return patches;
    }

    // The part of a polygon above (sign 1) or below (sign −1) a level.
    private static List<Vertex> Clip(List<Vertex> polygon, double level, int sign)
    {
        List<Vertex> kept = [];
        for (int i = 0; i < polygon.Count; i++)
        {
            Vertex a = polygon[i],
                b = polygon[(i + 1) % polygon.Count];
            bool inside = sign * (a.Value - level) >= 0;
            if (inside)
            {
                kept.Add(a);
            }

            if (inside != (sign * (b.Value - level) >= 0))
            {
                kept.Add(new(Point.Between(a.At, b.At, (level - a.Value) / (b.Value - a.Value)), level));
            }
        }

        return kept;
    }

    private double VisibleArea(Sample[] facet)
    {
        Point Seen(int i) =>
            new(
                Math.Clamp(facet[i].At.X, window.Left, window.Right),
                Math.Clamp(facet[i].At.Y, window.Bottom, window.Top)
            );
        return Math.Abs((Seen(2) - Seen(0)).Cross(Seen(3) - Seen(1))) / 2;
    }

    private sealed record Sample(Location Location, Point At, double Value);

    private sealed record Vertex(Point At, double Value);
}

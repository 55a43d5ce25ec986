using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fields;

/// <summary>
/// A field sampled within a window, ready to be cut into colour bands. Cells are sampled apart, so jumps stay sharp.
/// </summary>
internal sealed class Contours
{
    private readonly List<Sample[]> facets = [];
    private readonly Box window;

    /// <summary>Samples the cells in a window, about a given number of times across it.</summary>
    public Contours(Solution solution, Box window, Func<Location, double> field, int resolution = 60)
    {
        this.window = window;
        double spacing = Math.Max(window.Width, window.Height) / resolution;
        Cells = [.. MeshPicture.CellsIn(solution.Model.Mesh, window)];
        foreach (int cell in Cells)
        {
            var element = solution.Model.Mesh.Cells[cell].Element;
            var map = solution.Locator.Map(cell);

            // A cell gets enough facets for its polynomial, unless it is too small for them to be seen.
            int Parts(Point side)
            {
                double most = Math.Clamp(side.Length / spacing, element.Order + 1, 2 * resolution);
                return (int)Math.Clamp(Math.Ceiling(3 * side.Length / spacing), 1, most);
            }

            AddFacets(Lattice(cell, element, Parts(map.Frame.ByXi), Parts(map.Frame.ByEta)), map, field);
        }
    }

    /// <summary>Samples a field that has no mesh, at every crossing of two sets of rising lines.</summary>
    public Contours(double[] xs, double[] ys, Func<Point, double> field)
    {
        window = new(xs[0], ys[0], xs[^1], ys[^1]);
        Cells = [];
        Sample SampleAt(Point at) => new(new Location(0, at), at, field(at));
        var samples = Array.ConvertAll(xs, x => Array.ConvertAll(ys, y => SampleAt(new(x, y))));
        for (int i = 0; i + 1 < xs.Length; i++)
        {
            for (int j = 0; j + 1 < ys.Length; j++)
            {
                facets.Add([samples[i][j], samples[i + 1][j], samples[i + 1][j + 1], samples[i][j + 1]]);
            }
        }
    }

    /// <summary>The cells that reach into the window.</summary>
    public IReadOnlyList<int> Cells { get; }

    /// <summary>
    /// Round levels that span the field except for a small share of the window's area at each extreme. A singular
    /// corner has a huge value on almost no area, so it does not swamp the scale.
    /// </summary>
    public double[] Levels(int bands = 12, double clipped = 0.004)
    {
        var byValue = facets.ConvertAll(facet => new Share(facet.Average(corner => corner.Value), VisibleArea(facet)));
        byValue.Sort((a, b) => a.Value.CompareTo(b.Value));
        double low = Quantile(byValue, clipped);
        double high = Quantile(byValue, 1 - clipped);

        double range = Math.Max(high - low, Math.Max(1e-3 * Math.Abs(high), 1e-12));
        double roughStep = range / bands;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(roughStep)));
        double step = decade * Array.Find([1, 2, 2.5, 5, 10], multiple => multiple * decade >= 0.9 * roughStep);
        double first = Math.Floor(low / step);
        int count = (int)Math.Max(1, Math.Ceiling(high / step) - first);
        return [.. Enumerable.Range(0, count + 1).Select(i => (first + i) * step)];
    }

    /// <summary>
    /// One polygon for each band in each facet, valued at the band's middle. The end bands take in all beyond them.
    /// </summary>
    /// <param name="levels">The bands' edges.</param>
    /// <param name="place">Puts a location, with its undeformed position, where the picture wants it.</param>
    public List<Patch> Bands(IReadOnlyList<double> levels, Func<Location, Point, Point> place)
    {
        List<Patch> patches = [];
        foreach (var facet in facets)
        {
            List<Vertex> whole =
            [
                .. facet.Select(corner => new Vertex(place(corner.Location, corner.At), corner.Value)),
            ];
            int lowest = BandOf(facet.Min(corner => corner.Value), levels);
            int highest = BandOf(facet.Max(corner => corner.Value), levels);

            // A facet that a level crosses is cut as two triangles, on which the field is linear.
            List<Vertex>[] pieces = lowest == highest ? [whole] : [whole[..3], [whole[0], .. whole[2..]]];
            for (int band = lowest; band <= highest; band++)
            {
                double middle = (levels[band] + levels[band + 1]) / 2;
                foreach (var piece in pieces)
                {
                    var polygon = band > lowest ? Clip(piece, levels[band], 1) : piece;
                    polygon = band < highest ? Clip(polygon, levels[band + 1], -1) : polygon;
                    if (polygon.Count > 2)
                    {
                        patches.Add(new(MeshPicture.Flatten(polygon.Select(vertex => vertex.At)), middle));
                    }
                }
            }
        }

        return patches;
    }

    private static int BandOf(double value, IReadOnlyList<double> levels)
    {
        int band = 0;
        while (band + 2 < levels.Count && levels[band + 1] <= value)
        {
            band++;
        }

        return band;
    }

    // The value below which a share of the area lies.
    private static double Quantile(List<Share> byValue, double share)
    {
        double wanted = share * byValue.Sum(facet => facet.Area);
        double sum = 0;
        foreach (var facet in byValue)
        {
            sum += facet.Area;
            if (sum >= wanted)
            {
                return facet.Value;
            }
        }

        return byValue.LastOrDefault().Value;
    }

    // Evenly spaced points in a cell. On a triangle the rows narrow to its apex.
    private static Location[,] Lattice(int cell, Element element, int across, int up)
    {
        var lattice = new Location[across + 1, up + 1];
        for (int j = 0; j <= up; j++)
        {
            double eta = (double)j / up;
            double rowLength = element.IsTriangle ? 1 - eta : 1;
            for (int i = 0; i <= across; i++)
            {
                lattice[i, j] = new(cell, new((double)i / across * rowLength, eta));
            }
        }

        return lattice;
    }

    // The part of a polygon above (sign 1) or below (sign −1) a level.
    private static List<Vertex> Clip(List<Vertex> polygon, double level, int sign)
    {
        List<Vertex> kept = [];
        for (int i = 0; i < polygon.Count; i++)
        {
            var a = polygon[i];
            var b = polygon[(i + 1) % polygon.Count];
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

    // The field is read only at the corners of facets that reach into the window, and once at each.
    private void AddFacets(Location[,] lattice, CellMap map, Func<Location, double> field)
    {
        var samples = new Sample?[lattice.GetLength(0), lattice.GetLength(1)];
        Point PlaceOf((int I, int J) at) => map.At(lattice[at.I, at.J].Local);
        Sample SampleAt((int I, int J) at) =>
            samples[at.I, at.J] ??= new(lattice[at.I, at.J], PlaceOf(at), field(lattice[at.I, at.J]));

        for (int i = 0; i + 1 < lattice.GetLength(0); i++)
        {
            for (int j = 0; j + 1 < lattice.GetLength(1); j++)
            {
                (int I, int J)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
                if (Box.Around(corners.Select(PlaceOf)).Meets(window))
                {
                    facets.Add(Array.ConvertAll(corners, SampleAt));
                }
            }
        }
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

    // A facet's mean value, and the area of it that is in view.
    private readonly record struct Share(double Value, double Area);

    private sealed record Vertex(Point At, double Value);
}

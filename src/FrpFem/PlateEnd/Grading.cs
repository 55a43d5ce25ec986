namespace FrpFem.PlateEnd;

/// <summary>
/// Places grid lines along one axis, so that cells grow geometrically away from the places that need small ones.
/// </summary>
/// <param name="growth">The ratio of neighbouring cells' sizes.</param>
/// <param name="largest">The size at which cells stop growing.</param>
internal sealed class Grading(double growth, double largest)
{
    private const int StepsInACell = 32;

    // A stretch may hold this much of a cell beyond a whole number before it gets one more.
    private const double Stretch = 0.2;

    private readonly List<Focal> foci = [];
    private readonly double rate = Math.Log(growth);

    /// <summary>Asks for a cell of about this size next to a place.</summary>
    public Grading Focus(double at, double size)
    {
        foci.Add(new(at, size * rate / (growth - 1)));
        return this;
    }

    /// <summary>
    /// Lines through all the breaks. Of two breaks that nearly coincide, the one listed first is kept.
    /// </summary>
    public List<double> Lines(IEnumerable<double> breaks)
    {
        List<double> kept = [];
        foreach (double at in breaks)
        {
            double tooClose = 1e-5 * Size(at);
            if (!kept.Exists(other => Math.Abs(other - at) < tooClose))
            {
                kept.Add(at);
            }
        }

        kept.Sort();
        List<double> lines = [kept[0]];
        for (int i = 1; i < kept.Count; i++)
        {
            Divide(kept[i - 1], kept[i], lines);
        }

        return lines;
    }

    private double Size(double at)
    {
        double size = largest;
        foreach (var focus in foci)
        {
            size = Math.Min(size, focus.Size + (rate * Math.Abs(at - focus.At)));
        }

        return size;
    }

    // Walks the stretch in small steps of equal ∫dx/size, then shares the steps evenly among whole cells.
    private void Divide(double from, double to, List<double> lines)
    {
        List<double> walk = [from];
        while (walk[^1] < to)
        {
            double here = walk[^1];
            double midStep = here + (Size(here) / (2 * StepsInACell));
            walk.Add(here + (Size(midStep) / StepsInACell));
        }

        double overshoot = (walk[^1] - to) / (walk[^1] - walk[^2]);
        double steps = walk.Count - 1 - overshoot;
        int cells = Math.Max(1, (int)Math.Ceiling((steps / StepsInACell) - Stretch));
        for (int cell = 1; cell < cells; cell++)
        {
            double step = steps * cell / cells;
            lines.Add(double.Lerp(walk[(int)step], walk[(int)step + 1], step % 1));
        }

        lines.Add(to);
    }

    private sealed record Focal(double At, double Size);
}

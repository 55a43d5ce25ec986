namespace FrpFem.Beams;

/// <summary>Reactions, shear and sagging moment of a simple span, at distances from the left support.</summary>
internal sealed class Statics
{
    private readonly double span;
    private bool? symmetric;

    public Statics(double span, IEnumerable<Load> loads)
    {
        this.span = span;
        Patches = [.. loads.Select(load => load.Patch(span))];
        foreach (var patch in Patches)
        {
            LeftReaction += patch.Force * (span - patch.Centre) / span;
            RightReaction += patch.Force * patch.Centre / span;
        }
    }

    public bool IsSymmetric => symmetric ??= MirrorsItself();

    public LoadPatch[] Patches { get; }

    public double LeftReaction { get; }

    public double RightReaction { get; }

    public static Statics Of(Beam beam) => new(beam.Span, beam.Loads);

    /// <summary>The end with the larger moment at its cut-off; the left one on a tie.</summary>
    public static BeamEnd CriticalEnd(Beam beam)
    {
        var statics = Of(beam);
        double left = statics.Moment(beam.Plate.Cutoff),
            right = statics.Moment(beam.Span - beam.Plate.Cutoff);
        return right > left * (1 + 1e-9) ? BeamEnd.Right : BeamEnd.Left;
    }

    /// <summary>The beam turned so that the given end is on the left.</summary>
    public static Beam SeenFrom(Beam beam, BeamEnd end) =>
        end == BeamEnd.Left
            ? beam
            : beam with
            {
                Loads =
                [
                    .. beam.Loads.Select(load =>
                        load is PointLoad point ? point with { Position = beam.Span - point.Position } : load
                    ),
                ],
            };

    /// <summary>The load per length just to the right of x.</summary>
    public double Intensity(double x) => Patches.Sum(p => p.From <= x && x < p.To ? p.Intensity : 0);

    public double Shear(double x) => LeftReaction - Patches.Sum(p => p.Intensity * Covered(p, x));

    public double Moment(double x) =>
        (LeftReaction * x) - Patches.Sum(p => p.Intensity * Covered(p, x) * (x - p.From - (Covered(p, x) / 2)));

    private bool MirrorsItself()
    {
        // The load is constant between the patches' edges and their mirror images, so one sample a stretch decides.
        List<double> edges = [0, span];
        foreach (var patch in Patches)
        {
            edges.AddRange([patch.From, patch.To, span - patch.From, span - patch.To]);
        }

        edges.Sort();
        double mismatch = 0;
        for (int i = 1; i < edges.Count; i++)
        {
            double x = (edges[i - 1] + edges[i]) / 2;
            mismatch += Math.Abs(Intensity(x) - Intensity(span - x)) * (edges[i] - edges[i - 1]);
        }

        return mismatch <= 1e-10 * (LeftReaction + RightReaction);
    }

    private static double Covered(LoadPatch patch, double x) => Math.Clamp(x, patch.From, patch.To) - patch.From;
}

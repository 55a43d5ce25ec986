namespace FrpFem.Beams;

/// <summary>Reactions, shear and sagging moment of a simple span, at distances from the left support.</summary>
internal sealed class Statics
{
    private readonly double span;
    private bool? symmetric;

    public Statics(double span, IEnumerable<Load> loads)
    {
        this.span = span;
        List<LoadPatch> patches = [];
        foreach (var load in loads)
        {
            if (load is EndMoments moments)
            {
                LeftMoment += moments.Left;
                RightMoment += moments.Right;
            }
            else if (load is UniformLoad or PointLoad)
            {
                patches.Add(load.Patch(span));
            }
        }

        Patches = [.. patches];
        LeftReaction = (RightMoment - LeftMoment) / span;
        RightReaction = (LeftMoment - RightMoment) / span;
        ForceScale = (Math.Abs(LeftMoment) + Math.Abs(RightMoment)) / span;
        foreach (var patch in Patches)
        {
            LeftReaction += patch.Force * (span - patch.Centre) / span;
            RightReaction += patch.Force * patch.Centre / span;
            ForceScale += Math.Abs(patch.Force);
        }
    }

    /// <summary>Whether the forces and moments are their own mirror image about midspan.</summary>
    public bool IsSymmetric => symmetric ??= MirrorsItself();

    /// <summary>The uniform and point loads.</summary>
    public LoadPatch[] Patches { get; }

    public double LeftMoment { get; }

    public double RightMoment { get; }

    public double LeftReaction { get; }

    public double RightReaction { get; }

    /// <summary>
    /// The sum of the loads' sizes, a moment counting as its couple over the span. No load cancels another.
    /// </summary>
    public double ForceScale { get; }

    public static Statics Of(Beam beam) => new(beam.Span, beam.Loads);

    /// <summary>The end whose cut-off has the larger moment, sagging or hogging; the left one on a tie.</summary>
    public static BeamEnd CriticalEnd(Beam beam)
    {
        var statics = Of(beam);
        double left = Math.Abs(statics.Moment(beam.Plate.Cutoff));
        double right = Math.Abs(statics.Moment(beam.Span - beam.RightCutoff));
        double roundOff = (1e-9 * left) + (1e-14 * statics.ForceScale * beam.Span);
        return right > left + roundOff ? BeamEnd.Right : BeamEnd.Left;
    }

    /// <summary>The load per length just to the right of x.</summary>
    public double Intensity(double x)
    {
        double intensity = 0;
        foreach (var patch in Patches)
        {
            if (patch.From <= x && x < patch.To)
            {
                intensity += patch.Intensity;
            }
        }

        return intensity;
    }

    public double Shear(double x)
    {
        double loadToTheLeft = 0;
        foreach (var patch in Patches)
        {
            loadToTheLeft += patch.Intensity * LengthToTheLeft(patch, x);
        }

        return LeftReaction - loadToTheLeft;
    }

    public double Moment(double x)
    {
        double momentOfLoads = 0;
        foreach (var patch in Patches)
        {
            double length = LengthToTheLeft(patch, x);
            double arm = x - patch.From - (length / 2);
            momentOfLoads += patch.Intensity * length * arm;
        }

        return LeftMoment + (LeftReaction * x) - momentOfLoads;
    }

    private static double LengthToTheLeft(LoadPatch patch, double x) => Math.Max(Math.Min(x, patch.To) - patch.From, 0);

    private bool MirrorsItself()
    {
        // The load is constant between the patches' edges and their mirror images, so one sample a stretch decides.
        List<double> edges = [0, span];
        foreach (var patch in Patches)
        {
            edges.AddRange([patch.From, patch.To, span - patch.From, span - patch.To]);
        }

        edges.Sort();
        double mismatch = Math.Abs(LeftMoment - RightMoment) / span;
        for (int i = 1; i < edges.Count; i++)
        {
            double x = (edges[i - 1] + edges[i]) / 2;
            mismatch += Math.Abs(Intensity(x) - Intensity(span - x)) * (edges[i] - edges[i - 1]);
        }

        return mismatch <= 1e-10 * ForceScale;
    }
}

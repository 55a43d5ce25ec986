using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>A sagging moment, and its distance from the left support.</summary>
internal readonly record struct MomentAt(double Position, double Moment);

/// <summary>The loads before and after bonding.</summary>
/// <param name="Span">The distance between the supports.</param>
/// <param name="Applied">
/// Factored loads added after bonding. <see cref="LiveAfter"/>, if it is given, replaces their forces and moments.
/// </param>
internal sealed record Loading(double Span, IReadOnlyList<Load> Applied)
{
    public const double DeadFactor = 1.4;
    public const double LiveFactor = 1.7;

    /// <summary>The uniform service dead load.</summary>
    public double Dead { get; init; }

    /// <summary>The uniform service live load that is on the beam while the plate is bonded.</summary>
    public double LiveBefore { get; init; }

    /// <summary>The uniform service live load that the strengthened beam must carry.</summary>
    public double? LiveAfter { get; init; }

    /// <summary>The factored uniform load that the plate takes no part in.</summary>
    public double Earlier => (DeadFactor * Dead) + (LiveFactor * Math.Min(LiveBefore, LiveAfter ?? LiveBefore));

    /// <summary>
    /// All that comes after bonding: the factored forces and moments, then temperature and prestress.
    /// </summary>
    public IReadOnlyList<Load> Added
    {
        get
        {
            if (LiveAfter is not { } after)
            {
                return Applied;
            }

            var addedLive = new UniformLoad(LiveFactor * Math.Max(0, after - LiveBefore));
            return [addedLive, .. Applied.Where(IsHeld)];
        }
    }

    /// <summary>Whether any force or moment comes after bonding.</summary>
    public bool AddsForce => Added.Any(Bends);

    /// <summary>Whether there is any force or moment at all.</summary>
    public bool HasForce => Earlier > 0 || AddsForce;

    /// <summary>All factored forces and moments.</summary>
    public Statics Factored => new(Span, [new UniformLoad(Earlier), .. Added]);

    /// <summary>The largest factored moment, and where it acts.</summary>
    public MomentAt Peak => LargestMoment(0, Span);

    /// <summary>Mu: the largest sagging moment.</summary>
    public double FactoredMoment => Math.Max(0, Peak.Moment);

    /// <summary>The largest hogging moment, which is negative, or null if the beam sags throughout.</summary>
    public MomentAt? Hogging
    {
        get
        {
            var least = Extremes(0, Span).MinBy(extreme => extreme.Moment);
            double roundOff = 1e-9 * Factored.ForceScale * Span;
            return least.Moment < -roundOff ? least : null;
        }
    }

    /// <summary>Vu: the largest shear force, of either sign.</summary>
    public double FactoredShear
    {
        get
        {
            var statics = Factored;
            return LoadEdges(statics, 0, Span).Max(x => Math.Abs(statics.Shear(x)));
        }
    }

    /// <summary>
    /// Whether a load strains the plate without any force on the beam. No load factor applies to these.
    /// </summary>
    public static bool IsHeld(Load load) => load is TemperatureLoad or PrestressLoad;

    /// <summary>The largest factored moment between two distances from the left support.</summary>
    public MomentAt LargestMoment(double from, double to) => Extremes(from, to).MaxBy(extreme => extreme.Moment);

    /// <summary>The moment that acts while the plate is bonded.</summary>
    public double ServiceMoment(double x) => (Dead + LiveBefore) * x * (Span - x) / 2;

    private static bool Bends(Load load) =>
        load switch
        {
            UniformLoad uniform => uniform.Intensity != 0,
            PointLoad point => point.Force != 0,
            EndMoments moments => moments.Left != 0 || moments.Right != 0,
            _ => false,
        };

    /// <summary>The ends of a stretch and the places within it where the load changes, in order.</summary>
    private static List<double> LoadEdges(Statics statics, double from, double to)
    {
        var changes = statics.Patches.SelectMany(patch => new[] { patch.From, patch.To });
        return [from, .. changes.Where(x => x > from && x < to).Order(), to];
    }

    /// <summary>The moments at all places in a stretch where one can be largest or least.</summary>
    private List<MomentAt> Extremes(double from, double to)
    {
        var statics = Factored;
        var edges = LoadEdges(statics, from, to);
        List<double> places = [.. edges];

        // Between two edges the shear is a straight line, and the moment turns where that crosses zero.
        for (int i = 1; i < edges.Count; i++)
        {
            double before = statics.Shear(edges[i - 1]);
            double after = statics.Shear(edges[i]);
            if (before * after < 0)
            {
                places.Add(double.Lerp(edges[i - 1], edges[i], before / (before - after)));
            }
        }

        return [.. places.Select(x => new MomentAt(x, statics.Moment(x)))];
    }
}

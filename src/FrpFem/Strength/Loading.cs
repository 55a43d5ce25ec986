using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>The loads before and after bonding.</summary>
/// <param name="Span">The distance between the supports.</param>
/// <param name="Applied">Factored loads added after bonding. <see cref="LiveAfter"/> takes their place if it is given.</param>
internal sealed record Loading(double Span, IReadOnlyList<Load> Applied)
{
    public const double DeadFactor = 1.4,
        LiveFactor = 1.7;

    /// <summary>The uniform service dead load.</summary>
    public double Dead { get; init; }

    /// <summary>The uniform service live load that is on the beam while the plate is bonded.</summary>
    public double LiveBefore { get; init; }

    /// <summary>The uniform service live load that the strengthened beam must carry.</summary>
    public double? LiveAfter { get; init; }

    /// <summary>The factored uniform load that the plate takes no part in.</summary>
    public double Earlier => (DeadFactor * Dead) + (LiveFactor * Math.Min(LiveBefore, LiveAfter ?? LiveBefore));

    /// <summary>The factored loads that come after bonding.</summary>
    public IReadOnlyList<Load> Added =>
        LiveAfter is { } after ? [new UniformLoad(LiveFactor * Math.Max(0, after - LiveBefore))] : Applied;

    /// <summary>All factored loads.</summary>
    public Statics Factored => new(Span, [new UniformLoad(Earlier), .. Added]);

    /// <summary>Where the factored moment is largest.</summary>
    public double PeakPosition
    {
        get
        {
            var statics = Factored;
            return Roots.Rising(x => -statics.Shear(x), 0, Span);
        }
    }

    /// <summary>Mu.</summary>
    public double FactoredMoment => Factored.Moment(PeakPosition);

    /// <summary>Vu: the larger reaction.</summary>
    public double FactoredShear => Math.Max(Factored.LeftReaction, Factored.RightReaction);

    /// <summary>The largest factored moment within this distance of either support.</summary>
    public double LargestMomentBeyond(double cutoff) =>
        Math.Max(
            Factored.Moment(Math.Min(cutoff, PeakPosition)),
            Factored.Moment(Math.Max(Span - cutoff, PeakPosition))
        );

    /// <summary>The moment that acts while the plate is bonded.</summary>
    public double ServiceMoment(double x) => (Dead + LiveBefore) * x * (Span - x) / 2;
}

using FrpFem.Beams;
using FrpFem.Fem;

namespace FrpFem;

/// <summary>The section properties and actions at one cut-off, which closed forms start from.</summary>
public sealed class CutoffSection
{
    /// <summary>Takes the given end, or the one with the moment of larger size (the left one on a tie).</summary>
    /// <exception cref="InputException">The beam is impossible.</exception>
    public CutoffSection(Beam beam, BeamEnd? end = null)
        : this(CheckedEnd(beam, end), beam) { }

    private CutoffSection(BeamEnd end, Beam beam)
    {
        Original = beam;
        End = end;
        Beam = Mirror.SeenFrom(beam, End);
        Statics = Statics.Of(Beam);
        IsSymmetric = Mirror.IsSymmetric(beam);
        Gross = beam.Outline.Gross;
        Unplated = Section.Unplated(beam);

        var plated = Section.Plated(beam);
        double soffitToPlateCentre = beam.Adhesive.Thickness + (beam.Plate.Thickness / 2);
        PlateOffset = beam.PlateOffset ?? plated.Centroid + soffitToPlateCentre;
        TransformedInertia = beam.TransformedInertia ?? plated.Inertia;
    }

    /// <summary>The beam, turned so that the chosen end is on its left.</summary>
    public Beam Beam { get; }

    /// <summary>Which end of the original beam this is.</summary>
    public BeamEnd End { get; }

    /// <summary>Mo: the sagging moment at the cut-off.</summary>
    public double Moment => MomentAt(0);

    /// <summary>Vo: the moment's slope at the cut-off, going into the plate.</summary>
    public double Shear => ShearAt(0);

    /// <summary>q: the load per length on the stretch that starts at the cut-off.</summary>
    public double Intensity => IntensityAt(0);

    /// <summary>ΔT: the rise in temperature since bonding.</summary>
    public double TemperatureChange => Beam.TemperatureChange;

    /// <summary>The tension in the plate while it was bonded.</summary>
    public double PrestressForce => Beam.PrestressForce;

    /// <summary>
    /// Δε = (α of the host − α of the plate)·ΔT + the prestress's strain: how much too short the plate is.
    /// </summary>
    public double MismatchStrain => Beam.MismatchStrain;

    /// <summary>ȳ: from the centroid of the transformed, plated section to the plate's centre.</summary>
    public double PlateOffset { get; }

    /// <summary>Itr: the second moment of area of the uncracked, plated section, transformed to the host.</summary>
    public double TransformedInertia { get; }

    /// <summary>Ac: the area of the host's gross section.</summary>
    public double ConcreteArea => Gross.Area;

    /// <summary>Ic: the second moment of area of the host's gross section.</summary>
    public double ConcreteInertia => Gross.Inertia;

    /// <summary>ȳc: from the centroid of the host's gross section to the soffit.</summary>
    public double ConcreteCentroid => Gross.Centroid;

    /// <summary>A1: the area of host and bars, transformed to the host.</summary>
    public double UnplatedArea => Unplated.Area;

    /// <summary>I1: the second moment of area of host and bars, transformed to the host.</summary>
    public double UnplatedInertia => Unplated.Inertia;

    /// <summary>y1: from the centroid of host and bars to the soffit.</summary>
    public double UnplatedCentroid => Unplated.Centroid;

    /// <summary>The plate's length from end to end.</summary>
    public double PlateLength => Beam.PlateLength;

    /// <summary>
    /// Peaks are sought from the cut-off up to here: the beam's depth, a quarter of the plate's length or half the way
    /// to the first crack, whichever is least.
    /// </summary>
    public double PeakWindow
    {
        get
        {
            double window = Math.Min(Beam.Depth, PlateLength / 4);
            foreach (var crack in Beam.Cracks)
            {
                window = Math.Min(window, (crack.Position - Beam.Plate.Cutoff) / 2);
            }

            return window;
        }
    }

    /// <summary>The beam as it was given, in whose coordinates meshes and fields lie.</summary>
    internal Beam Original { get; }

    /// <summary>1 if, on the original beam, the plate lies to the right of this cut-off, else −1.</summary>
    internal int Direction => End == BeamEnd.Left ? 1 : -1;

    /// <summary>Whether the other end is the same as this one.</summary>
    internal bool IsSymmetric { get; }

    /// <summary>The statics of the turned beam.</summary>
    internal Statics Statics { get; }

    internal Section Gross { get; }

    internal Section Unplated { get; }

    /// <summary>1/√A of the shear-lag equation: the end's shear falls by e over this length.</summary>
    internal double ShearLagLength =>
        Math.Sqrt(Beam.Adhesive.Thickness * Beam.Plate.Thickness * Beam.Plate.Modulus / Beam.Adhesive.ShearModulus);

    /// <summary>1/β of the plate on its elastic foundation: the peel wave falls by e over this length.</summary>
    internal double PeelLength
    {
        get
        {
            double bendingStiffness = Beam.Plate.Modulus * Beam.Plate.Inertia;
            double foundationStiffness = Beam.Adhesive.Modulus * Beam.Plate.Width / Beam.Adhesive.Thickness;
            return Math.Pow(4 * bendingStiffness / foundationStiffness, 0.25);
        }
    }

    /// <summary>The sagging moment at a distance x from the cut-off into the plate.</summary>
    public double MomentAt(double x) => Statics.Moment(Beam.Plate.Cutoff + x);

    /// <summary>The moment's slope at a distance x from the cut-off into the plate.</summary>
    public double ShearAt(double x) => Statics.Shear(Beam.Plate.Cutoff + x);

    /// <summary>The downward load per length just beyond a distance x from the cut-off into the plate.</summary>
    public double IntensityAt(double x) => Statics.Intensity(Beam.Plate.Cutoff + x);

    /// <summary>Where a place on the turned beam lies on the original one. The same call takes it back.</summary>
    internal double OnOriginal(double fromSupport) => End == BeamEnd.Left ? fromSupport : Beam.Span - fromSupport;

    /// <summary>The point of the original beam at a distance from the cut-off and a height above the soffit.</summary>
    internal Point At(double x, double height) => new(OnOriginal(Beam.Plate.Cutoff) + (Direction * x), height);

    /// <summary>
    /// The same end under other loads, given as on the turned beam. They are not checked, and may be none.
    /// </summary>
    internal CutoffSection WithLoads(IEnumerable<Load> loads) =>
        new(End, Mirror.SeenFrom(Beam with { Loads = [.. loads] }, End));

    /// <summary>The same beam's other end.</summary>
    internal CutoffSection Opposite() => new(End.Other(), Original);

    private static BeamEnd CheckedEnd(Beam beam, BeamEnd? end)
    {
        BeamFaults.Require(beam);
        return end ?? Statics.CriticalEnd(beam);
    }
}

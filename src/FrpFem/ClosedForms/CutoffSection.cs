using FrpFem.Beams;

namespace FrpFem;

/// <summary>The section properties and actions at one cut-off, which closed forms start from.</summary>
public sealed class CutoffSection
{
    /// <summary>Takes the given end, or the one with the larger moment (the left one on a tie).</summary>
    /// <exception cref="InputException">The beam is impossible.</exception>
    public CutoffSection(Beam beam, BeamEnd? end = null)
    {
        BeamRules.Require(beam);
        End = end ?? Statics.CriticalEnd(beam);
        Beam = Statics.SeenFrom(beam, End);
        Statics = Statics.Of(Beam);
        Gross = beam.Outline.Gross;
        Unplated = Section.Unplated(beam);
        var plated = Section.Plated(beam);
        PlateOffset = beam.PlateOffset ?? plated.Centroid + beam.Adhesive.Thickness + (beam.Plate.Thickness / 2);
        TransformedInertia = beam.TransformedInertia ?? plated.Inertia;
    }

    /// <summary>The beam, turned so that the chosen end is on its left.</summary>
    public Beam Beam { get; }

    /// <summary>Which end of the original beam this is.</summary>
    public BeamEnd End { get; }

    /// <summary>Mo: the sagging moment at the cut-off.</summary>
    public double Moment => Statics.Moment(Beam.Plate.Cutoff);

    /// <summary>Vo: the moment's slope at the cut-off, going into the plate.</summary>
    public double Shear => Statics.Shear(Beam.Plate.Cutoff);

    /// <summary>q: the load per length on the stretch that starts at the cut-off.</summary>
    public double Intensity => Statics.Intensity(Beam.Plate.Cutoff);

    /// <summary>ȳ: from the centroid of the transformed, plated section to the plate's centre.</summary>
    public double PlateOffset { get; }

    /// <summary>Itr: the second moment of area of the uncracked, plated section, transformed to concrete.</summary>
    public double TransformedInertia { get; }

    /// <summary>Ac: the area of the gross concrete section.</summary>
    public double ConcreteArea => Gross.Area;

    /// <summary>Ic: the second moment of area of the gross concrete section.</summary>
    public double ConcreteInertia => Gross.Inertia;

    /// <summary>ȳc: from the centroid of the gross concrete section to the soffit.</summary>
    public double ConcreteCentroid => Gross.Centroid;

    internal Statics Statics { get; }

    internal Section Gross { get; }

    internal Section Unplated { get; }

    /// <summary>Peaks are sought from the cut-off up to here.</summary>
    internal double PeakWindow => Math.Min(Beam.Depth, Beam.PlateLength / 4);

    /// <summary>1/√A of the shear-lag equation: the end's shear falls by e over this length.</summary>
    internal double ShearLagLength =>
        Math.Sqrt(Beam.Adhesive.Thickness * Beam.Plate.Thickness * Beam.Plate.Modulus / Beam.Adhesive.ShearModulus);

    /// <summary>1/β of the plate on its elastic foundation: the peel wave falls by e over this length.</summary>
    internal double PeelLength =>
        Math.Pow(
            4
                * Beam.Plate.Modulus
                * Beam.Plate.Inertia
                * Beam.Adhesive.Thickness
                / (Beam.Adhesive.Modulus * Beam.Plate.Width),
            0.25
        );
}

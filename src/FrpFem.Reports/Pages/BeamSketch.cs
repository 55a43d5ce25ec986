using FrpFem.Beams;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;

namespace FrpFem.Reports.Pages;

/// <summary>As much of a beam as a case describes.</summary>
internal sealed record BeamSketch(double? Span, Outline Outline, IReadOnlyList<Bar> Bars, IReadOnlyList<Load> Loads)
{
    public string HostName { get; init; } = Beam.ConcreteName;

    public Bearing? Bearing { get; init; }

    /// <summary>Its cut-off is NaN if the case gives none, and it then shows in the cross-section only.</summary>
    public Plate? Plate { get; init; }

    public double? AdhesiveThickness { get; init; }

    public double Fillet { get; init; }

    public IReadOnlyList<Crack> Cracks { get; init; } = [];

    /// <summary>The length of a debond, which starts from <see cref="End"/>.</summary>
    public double? DebondLength { get; init; }

    /// <summary>The end to mark as the one reported.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>A sentence to add to the caption.</summary>
    public string Remark { get; init; } = "";

    /// <summary>The plate, if its place along the beam is known.</summary>
    public Plate? PlacedPlate => Span is not null && Plate is { Cutoff: > 0 } ? Plate : null;

    /// <summary>Whether the plate's end has features too small to see on the whole beam.</summary>
    public bool HasEndDetail => PlacedPlate is { } plate && (plate.IsTapered || Fillet > 0 || DebondLength > 0);

    /// <summary>The class in page.css that colours the host. One of unknown material is drawn like concrete.</summary>
    public string HostStyle => HostName is "steel" or "timber" ? HostName : Beam.ConcreteName;

    /// <summary>
    /// A case's beam; its outline and bars alone if the rest is missing or impossible; or null if those are too.
    /// </summary>
    public static BeamSketch? Of(Values values)
    {
        var reader = new BeamReader(values);
        var outline = reader.Outline();
        var bars = reader.Bars();
        if (reader.Problems.Any() || BeamRules.SectionFaults(outline, bars, double.NaN).Count > 0)
        {
            return null;
        }

        var beam = reader.Beam();
        bool whole = !reader.Problems.Any() && BeamRules.Faults(beam).Count == 0;
        return whole ? Of(beam) : new(values.Number("beam.span"), outline, bars, []) { HostName = beam.HostName };
    }

    public static BeamSketch Of(Beam beam, BeamEnd? end = null) =>
        new(beam.Span, beam.Outline, beam.Bars, beam.Loads)
        {
            HostName = beam.HostName,
            Bearing = beam.Bearing,
            Plate = beam.Plate,
            AdhesiveThickness = beam.Adhesive.Thickness,
            Fillet = beam.Adhesive.Fillet,
            Cracks = beam.Cracks,
            DebondLength = beam.DebondLength,

            // A debond has to be drawn somewhere, so it takes the end that a solution would report.
            End = beam.DebondLength is null ? end : end ?? Statics.CriticalEnd(beam),
        };
}

using FrpFem.Beams;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;

namespace FrpFem.Reports.Pages;

/// <summary>As much of a beam as a case describes.</summary>
internal sealed record BeamSketch(double? Span, Outline Outline, IReadOnlyList<Bar> Bars, IReadOnlyList<Load> Loads)
{
    public Bearing? Bearing { get; init; }

    public Plate? Plate { get; init; }

    public double? AdhesiveThickness { get; init; }

    /// <summary>The end to mark as the one reported.</summary>
    public BeamEnd? End { get; init; }

    /// <summary>A sentence to add to the caption.</summary>
    public string Remark { get; init; } = "";

    /// <summary>A case's beam; its outline and bars alone if the rest is missing or impossible; or null if those are too.</summary>
    public static BeamSketch? Of(Values values)
    {
        var reader = new BeamReader(values);
        var (outline, bars) = (reader.Outline(), reader.Bars());
        if (reader.Problems.Any() || BeamRules.SectionFaults(outline, bars, double.NaN).Any())
        {
            return null;
        }

        var beam = reader.Beam();
        return reader.Problems.Any() || BeamRules.Faults(beam).Count > 0
            ? new(values.Number("beam.span"), outline, bars, [])
            : Of(beam);
    }

    public static BeamSketch Of(Beam beam, BeamEnd? end = null) =>
        new(beam.Span, beam.Outline, beam.Bars, beam.Loads)
        {
            Bearing = beam.Bearing,
            Plate = beam.Plate,
            AdhesiveThickness = beam.Adhesive.Thickness,
            End = end,
        };
}

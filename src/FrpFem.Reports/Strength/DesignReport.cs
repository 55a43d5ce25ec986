using FrpFem.Formats;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Formats.Strength;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Strength;
using FrpFem.Studies.Strength;

namespace FrpFem.Reports.Strength;

internal static class DesignReport
{
    private const string Scope = "These are the methods of three research papers, not those of a current design code.";

    private static readonly Dictionary<string, string> Names = new()
    {
        ["flexure"] = "Flexure",
        ["plate_end"] = "Plate end",
        ["modes"] = "Failure modes",
        ["shear"] = "Shear",
        ["web"] = "Web plates",
    };

    public static Report Of(CaseFile file, DesignRun run, Display display)
    {
        var loading = new CheckReader(file.Values).Loading();
        var parts = Parts(run, loading, display).ToList();
        List<Block> blocks = [new Paragraph(Scope), .. parts.SelectMany(part => part.Blocks)];
        if (run.Skipped.Count > 0)
        {
            blocks.Add(new Heading("Not checked"));
            blocks.Add(
                new Table(
                    "",
                    [new("Check", false), new("Keys that it lacks", false)],
                    [.. run.Skipped.Select(check => (string[])[Names[check.Key], string.Join(", ", check.Value)])]
                )
            );
        }

        string finding =
            parts.Count > 0
                ? string.Join(' ', parts.Select(part => part.Finding))
                : "The case has the data for no strength check. Add the keys listed for the one that you want.";
        return new(file.Title, finding, blocks)
        {
            Sketch = Sketch(file.Values, run, loading),
            Assumptions = [.. Assumptions(run.Results)],
        };
    }

    private static IEnumerable<(string Finding, IEnumerable<Block> Blocks)> Parts(
        DesignRun run,
        Loading? loading,
        Display display
    )
    {
        var design = run.Results;
        if (design.Flexure is not null && new FlexureReport(design.Flexure, display) is var flexure)
        {
            yield return (flexure.Finding, flexure.Blocks());
        }

        if (design.PlateEnd is not null && new CutoffReport(design.PlateEnd, loading, display) is var cutoff)
        {
            yield return (cutoff.Finding, cutoff.Blocks());
        }

        if (design.Modes is not null && new ModesReport(design.Modes, display) is var modes)
        {
            yield return (modes.Finding, modes.Blocks());
        }

        if (design.Shear is not null && new ShearReport(design.Shear, design.FlexuralShear, display) is var shear)
        {
            yield return (shear.Finding, shear.Blocks());
        }

        if (design.Web is not null && new WebReport(design.Web, display) is var web)
        {
            yield return (web.Finding, web.Blocks());
        }
    }

    private static BeamSketch? Sketch(Values values, DesignRun run, Loading? loading)
    {
        var design = run.Results;
        if (design.PlateEnd is { } plateEnd)
        {
            return BeamSketch.Of(plateEnd.Input.Beam, plateEnd.Section.End);
        }

        var section = design.Flexure?.Input.Section ?? design.Modes?.Input.Section ?? design.Shear?.Input.Section;
        bool loadsWereRead = design.Flexure is not null || design.Shear is not null;
        var beam = new BeamReader(values).Beam();
        return section is null
            ? null
            : new(values.Number("beam.span"), section.Outline, beam.Bars, loadsWereRead ? loading?.Added ?? [] : [])
            {
                // With no cut-off, the plate shows in the cross-section only.
                Plate = double.IsFinite(beam.Plate.Area) ? beam.Plate : null,
                AdhesiveThickness = values.Number("adhesive.thickness"),
            };
    }

    private static IEnumerable<string> Assumptions(Design design) =>
        new (object? Check, string Text)[]
        {
            (
                design.Flexure,
                "Flexure: sections stay plane, the plate stays bonded and acts at the soffit, and the concrete carries no tension and crushes at a strain of 0.003."
            ),
            (
                design.PlateEnd,
                "Plate end: the beam is linear and uncracked there, and only the load added after bonding stresses the adhesive."
            ),
            (
                design.Modes,
                "Failure modes: BS 8110's concrete without a material factor, elastic compression bars and no initial strain."
            ),
            (design.Shear, "Shear: cracks run at 45°. The limits on R were fitted to tests of carbon sheets."),
            (
                design.Web,
                "Web plates: the laminate is linear and stays bonded, and a plate under the soffit is left out."
            ),
        }
            .Where(entry => entry.Check is not null)
            .Select(entry => entry.Text);
}

using FrpFem.Formats;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Strength;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Strength;
using FrpFem.Studies;

namespace FrpFem.Reports.Strength;

/// <summary>What the design report says of one check.</summary>
internal interface ICheckReport
{
    /// <summary>Its sentence or two of the finding.</summary>
    string Finding { get; }

    string Assumption { get; }

    IEnumerable<Block> Blocks();
}

internal static class DesignReport
{
    private const string Scope = "These are the methods of three research papers, not those of a current design code.";

    private static readonly Dictionary<string, string> Titles = new()
    {
        [CheckNames.Flexure] = "Flexure",
        [CheckNames.PlateEnd] = "Plate end",
        [CheckNames.Modes] = "Failure modes",
        [CheckNames.Shear] = "Shear",
        [CheckNames.Web] = "Web plates",
    };

    public static Report Of(StrengthChecks checks, Display display)
    {
        List<ICheckReport> parts = [.. Parts(checks, display)];
        string[] finding = [Verdict(checks), .. parts.Select(part => part.Finding)];
        List<Block> blocks = [new Paragraph(Scope), .. parts.SelectMany(part => part.Blocks())];
        if (checks.Skipped.Count > 0 && checks.Case.WhyNoCheckApplies is null)
        {
            blocks.Add(new Heading("Not checked"));
            blocks.Add(NotChecked(checks.Skipped));
        }

        return new Report(checks.File.Title, string.Join(' ', finding), blocks)
        {
            Sketch = Sketch(checks),
            Assumptions = [.. parts.Select(part => part.Assumption)],
        };
    }

    /// <summary>The finding's first sentence.</summary>
    public static string Verdict(StrengthChecks checks)
    {
        if (checks.Passed == false)
        {
            return $"The beam fails: {string.Join("; ", checks.Failures)}.";
        }

        if (checks.Case.WhyNoCheckApplies is { } reason)
        {
            return $"Nothing is checked, because {reason}.";
        }

        if (checks.OpenPoints.Count > 0)
        {
            return $"The beam is not fully checked: {string.Join("; ", checks.OpenPoints)}.";
        }

        if (checks.NoneRan)
        {
            return "The case has the data for no strength check. Add the keys listed for the one that you want.";
        }

        bool loaded = checks.Case.Loading is not null || checks.PlateEnd is not null;
        return loaded
            ? "The beam passes every check that ran."
            : "No limit is missed, but the case gives no loads to hold these strengths against.";
    }

    private static IEnumerable<ICheckReport> Parts(StrengthChecks checks, Display display)
    {
        if (checks.Flexure is not null)
        {
            yield return new FlexureReport(checks.Flexure, display);
        }

        if (checks.PlateEnd is not null)
        {
            yield return new CutoffReport(checks.PlateEnd, checks.Case.Loading, display);
        }

        if (checks.Modes is not null)
        {
            yield return new ModesReport(checks.Modes, display);
        }

        if (checks.Shear is not null)
        {
            yield return new ShearReport(checks.Shear, display);
        }

        if (checks.Web is not null)
        {
            yield return new WebReport(checks.Web, display);
        }
    }

    private static Table NotChecked(IReadOnlyList<SkippedCheck> skipped)
    {
        List<IReadOnlyList<string>> rows = [];
        foreach (var check in skipped)
        {
            rows.Add([Titles[check.Name], check.Reason ?? string.Join(", ", check.MissingKeys)]);
        }

        bool anyDeclines = skipped.Any(check => check.Reason is not null);
        string why = anyDeclines ? "Keys that it lacks, or why it does not apply" : "Keys that it lacks";
        return new Table("", [new("Check", false), new(why, false)], rows);
    }

    private static BeamSketch? Sketch(StrengthChecks checks)
    {
        if (checks.PlateEnd is { } plateEnd)
        {
            return BeamSketch.Of(plateEnd.Input.Beam, plateEnd.End);
        }

        var values = checks.File.Values;
        if (checks.NoneRan)
        {
            return BeamSketch.Of(values);
        }

        // The case may lack parts of the beam. With no cut-off, the plate shows in the cross-section only.
        var beam = new BeamReader(values).Beam();
        bool loadsWereRead = checks.Flexure is not null || checks.Shear is not null;
        var held = checks.Flexure is null ? [] : beam.Loads.Where(Loading.IsHeld);
        var loads = loadsWereRead ? checks.Case.Loading?.Added ?? held : [];
        return new BeamSketch(values.Number("beam.span"), beam.Outline, beam.Bars, [.. loads])
        {
            Plate = double.IsFinite(beam.Plate.Area) ? beam.Plate : null,
            AdhesiveThickness = values.Number("adhesive.thickness"),
        };
    }
}

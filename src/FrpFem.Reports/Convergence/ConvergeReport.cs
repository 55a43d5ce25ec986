using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fracture;
using FrpFem.Reports.Pages;
using FrpFem.Reports.PlateEnd;
using FrpFem.Studies;
using FrpFem.Studies.Refinement;

namespace FrpFem.Reports.Convergence;

/// <summary>A refinement study of a plate end.</summary>
internal sealed class ConvergeReport(RefinementStudy study, Display display)
{
    private const string ErrorCaption =
        "Each mesh's error against the converged solution, which comes from separate meshes of high order.";

    private const string CornerCaption =
        "Peel stress against the number of unknowns. At the corner it rises with every refinement; on the mid-plane "
        + "it settles, and so does the corner's intensity.";

    private static readonly Stroke[] Strokes =
    [
        Stroke.Dotted,
        Stroke.DashDotDot,
        Stroke.DashDot,
        Stroke.Dashed,
        Stroke.LongDash,
    ];

    private readonly PlateEndFigures figures = new(display);
    private readonly double[] dofs = [.. study.Dofs];
    private readonly List<Shown> shown =
    [
        .. study.Quantities.Select(quantity => Show(quantity, study.Reference.Section.Beam)),
    ];

    public IReadOnlyList<Table> Tables
    {
        get
        {
            var tables = new StudyTables(shown, display);
            return [tables.Values(study.Plan, study.Dofs), tables.Verdicts(), tables.Trust()];
        }
    }

    public Report Build(string title)
    {
        var fe = study.Reference;
        var beam = fe.Section.Original;
        Block[] corner = fe.Field.IsSquare ? [new Paragraph(Growth()), Corner()] : [PlateEndText.Corner(fe, display)];
        List<Block> blocks =
        [
            .. Tables,
            .. new StudyTables(shown, display).Remarks(),
            .. SmallPeaks(),
            .. corner,
            .. ErrorFigure.Of(shown, "Unknowns", dofs, ErrorCaption),
            Profiles(Curve.Shear, "Shear stress on the adhesive's mid-plane, on every mesh."),
            Profiles(Curve.Peel, "Peel stress on the adhesive's mid-plane, on every mesh."),
            figures.Interfaces(study.Fields[^1]),
            figures.Mesh(study.Fields[0], "coarsest"),
        ];
        return new(title, Finding(), blocks)
        {
            Sketch = BeamSketch.Of(beam, fe.End),
            Assumptions = [.. PlateEndText.Assumptions(beam, fe.AveragingDepth, display), StudyTables.Method],
        };
    }

    private static Shown Show(StudiedQuantity quantity, Beam beam)
    {
        string words = quantity.Name switch
        {
            BeamQuantities.HostStress => $"{beam.HostName} stress",
            BeamQuantities.Intensity => "corner intensity H",
            BeamQuantities.ReleaseRate => "release rate G",
            _ => quantity.Name.Replace('_', ' '),
        };
        var dimension = quantity.Name switch
        {
            BeamQuantities.AddedMoment => Dimension.Moment,
            BeamQuantities.ReleaseRate => Dimension.Toughness,
            BeamQuantities.Intensity => Dimension.None,
            _ => Dimension.Stress,
        };
        return new(quantity, words, dimension)
        {
            Title = PlateEndText.Capitalised(words),
            OwnUnit = quantity.Name == BeamQuantities.Intensity ? "MPa·mm^s" : null,
        };
    }

    private IEnumerable<Paragraph> SmallPeaks()
    {
        var small = shown.FindAll(each => each.Studied.Scale > Math.Abs(each.Studied.Values[^1]));
        if (small.Count > 0)
        {
            string names = Phrase.And(small.ConvertAll(each => each.Name));
            yield return new($"Errors in {names} are shares of a tenth of the larger peak beside it.");
        }
    }

    private string Finding()
    {
        var fe = study.Reference;
        List<string> sentences = [PlateEndText.Peaks(fe, display), new TrustText(shown, display).Finding()];
        if (study.Options.Tolerance is { } tolerance)
        {
            string shows = study.Passed ? "shows" : "does not show";
            sentences.Add(Invariant($"By itself, the study {shows} both peaks to be within {100 * tolerance:G3}%."));
        }

        if (!fe.Section.IsSymmetric)
        {
            sentences.Add($"The other end differs: study it with --end {fe.Section.Opposite().End.Name()}.");
        }

        return string.Join(' ', sentences);
    }

    private string Growth()
    {
        // A higher order resolves a corner as if the cells had shrunk by its square.
        double power = study.Plan.ByOrder ? 2 : 1;
        double? seen = study[BeamQuantities.CornerPeel].Result.Growth / power;
        string observed = seen is null
            ? "These meshes do not show a steady growth there."
            : Invariant($"The growth of its peel on the three finest meshes gives s = {seen:F3}.");
        return "The corner is singular: the wedge eigenproblem gives stress ∝ r^−s with "
            + Invariant($"s = {study.Reference.CornerExponent:F3}. {observed} ")
            + FractureText.Intensity(study.Reference, display);
    }

    private Figure Corner()
    {
        double[] atCorner = display.Convert(study[BeamQuantities.CornerPeel].Values, Dimension.Stress);
        double[] onMidPlane = display.Convert(study[BeamQuantities.PeakPeel].Values, Dimension.Stress);
        Series[] series =
        [
            new("at the corner", dofs, atCorner)
            {
                Marker = Marker.Triangle,
                Stroke = Stroke.Dashed,
                Colour = 2,
            },
            new("peak on the mid-plane", dofs, onMidPlane) { Marker = Marker.Circle },
            .. FractureText.IntensitySeries(study.Fields, display),
        ];
        var peel = new Axis(display.Label(Curve.Peel.Label, Dimension.Stress), Min: atCorner.Min() > 0 ? 0 : null);
        return new("corner", CornerCaption, new Chart(new("Unknowns", Log: true), peel, series));
    }

    // Graded meshes differ most around the peaks, so these are drawn closer than the decay length.
    private Figure Profiles(Curve whole, string caption)
    {
        var curve = study.Plan.Specs[0].Uniform ? whole : whole with { Decay = _ => 0 };
        var converged = figures.Line("converged", curve, study.Reference.Field);
        List<Series> series = [converged with { Colour = Series.Grey, Weight = 2.5 }];
        foreach (var (index, field) in study.Fields.Index())
        {
            var line = figures.Line(Invariant($"{field.Dofs:N0} unknowns"), curve, field);
            series.Add(line with { Stroke = Strokes[index % Strokes.Length], Colour = index + 1 });
        }

        return new(curve.Name, caption, figures.Chart(curve, study.Reference.Section, series));
    }
}

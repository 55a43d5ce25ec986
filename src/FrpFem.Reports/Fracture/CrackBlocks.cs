using FrpFem.Formats.Input;
using FrpFem.Fracture;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fracture;

/// <summary>What a report says of a beam's flexural cracks.</summary>
internal static class CrackBlocks
{
    private const double LeastFairShare = 0.9;

    private const string ShearLagNote =
        "Shear lag takes the plate's force at each crack from the section above its tip, and spreads it to either "
        + "side. It gives no peel. The finite elements hold the bars bonded right up to the crack, and let the host "
        + "deform in shear.";

    /// <summary>The crack with the most shear, in a sentence; empty if there is no crack.</summary>
    public static string Finding(FeResult fe, Display display)
    {
        if (fe.Cracks.MaxBy(crack => crack.PeakShear.Value) is not { } worst)
        {
            return "";
        }

        string shear = display.Quantity(worst.PeakShear.Value, Dimension.Stress);
        return $"Beside the crack at {display.Given(worst.Position, Dimension.Length)} the shear reaches {shear}.";
    }

    /// <summary>A table of the cracks, and the stresses along the whole plate; nothing if there is no crack.</summary>
    public static IEnumerable<Block> Of(FeResult fe, Display display)
    {
        if (fe.Cracks.Count == 0)
        {
            return [];
        }

        var shearLag = CrackShearLag.Of(fe.Section);
        string note = shearLag is null
            ? "Shear lag is left out, because a crack lies in the plate's taper."
            : ShearLagNote;
        var profile = fe.Profile;
        Figure Along(string name, string label, IReadOnlyList<double> stresses, Func<double, double>? closedForm) =>
            AlongPlate(name, label, fe.Section, profile.X, stresses, closedForm, display);

        return
        [
            Table(fe, display),
            new Paragraph(note) { PageOnly = shearLag is not null },
            .. Shortfall(fe, display),
            Along("cracks-shear", "Shear stress", profile.Shear, shearLag is null ? null : shearLag.Shear),
            Along("cracks-peel", "Peel stress", profile.Peel, closedForm: null),
            Along(
                "cracks-plate-stress",
                "Axial stress in the plate",
                profile.PlateStress,
                shearLag is null ? null : shearLag.PlateStress
            ),
        ];
    }

    // The crack at which shear lag falls furthest below the finite elements, if that is by much.
    private static IEnumerable<Paragraph> Shortfall(FeResult fe, Display display)
    {
        static double Share(CrackResult crack) => crack.ShearLagPeakShear / crack.PeakShear.Value ?? 1;

        var worst = fe.Cracks.MinBy(Share)!;
        if (Share(worst) < LeastFairShare)
        {
            string place = display.Given(worst.Position, Dimension.Length);
            string text =
                Invariant($"Shear lag is unsafe here: at {place} its peak shear is {100 * (1 - Share(worst)):F0}% ")
                + "below the finite elements. It keeps the cracked section plane, which suits a tall crack under a "
                + "stiff plate.";
            yield return new Paragraph(text, Alert: true);
        }
    }

    private static Table Table(FeResult fe, Display display)
    {
        List<IReadOnlyList<string>> rows = [];
        foreach (var crack in fe.Cracks)
        {
            rows.Add([
                display.Given(crack.Position, Dimension.Length),
                display.Number(crack.PeakShear, Dimension.Stress),
                display.Number(crack.ShearLagPeakShear, Dimension.Stress, 3),
                display.Number(crack.PeakPeel, Dimension.Stress),
                display.Number(crack.PlateStress, Dimension.Stress),
                display.Number(crack.CrackedSectionPlateStress, Dimension.Stress, 3),
            ]);
        }

        return new(
            $"At the flexural cracks ({display.Unit(Dimension.Stress)}), by finite elements and by shear lag",
            [new("Crack at"), new("Peak shear"), new("Lag"), new("Peak peel"), new("Plate stress"), new("Lag")],
            rows
        );
    }

    private static Figure AlongPlate(
        string name,
        string label,
        CutoffSection section,
        IReadOnlyList<double> stations,
        IReadOnlyList<double> stresses,
        Func<double, double>? closedForm,
        Display display
    )
    {
        double[] x = display.Convert(stations, Dimension.Length);
        List<Series> series = [new("finite elements", x, display.Convert(stresses, Dimension.Stress))];
        if (closedForm is not null)
        {
            double[] values = display.Convert(stations.Select(closedForm), Dimension.Stress);
            series.Add(new("shear lag", x, values) { Stroke = Stroke.Dashed, Colour = 2 });
        }

        var places = section.Original.Cracks.Select(crack => CrackReading.DistanceOf(crack, section));
        double[] cracks = display.Convert(places, Dimension.Length);
        series.Add(
            new("cracks", cracks, new double[cracks.Length])
            {
                Stroke = Stroke.None,
                Marker = Marker.Triangle,
                Colour = 1,
            }
        );

        string end = section.End == BeamEnd.Left ? "left" : "right";
        var chart = new Chart(
            new(display.Label($"Distance from the {end} cut-off", Dimension.Length), 0, x[^1]),
            new(display.Label(label, Dimension.Stress)),
            series
        );
        return new(name, $"{label}, from one end of the plate to the other.", chart);
    }
}

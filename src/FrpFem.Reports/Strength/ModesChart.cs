using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

/// <summary>
/// The moment and the mode at failure against the plate's modulus, as in Hassanen and Raoof's Fig. 2 and 3.
/// </summary>
internal sealed class ModesChart(IReadOnlyList<NamedBond> bonds, double ownModulus, Display display)
{
    private const int Samples = 120;

    // Changes beyond any real plate's modulus would squeeze the rest of the picture into a corner.
    private const double StiffestPlate = 1e6;

    public Chart Chart()
    {
        var realChanges = bonds.SelectMany(bond => bond.Modes.Changes).Where(modulus => modulus < StiffestPlate);
        double last = 1.3 * realChanges.Append(ownModulus).Max();

        List<Series> curves = [];
        List<Annotation> codes = [];
        List<ModeFailure> atChanges = [];
        for (int i = 0; i < bonds.Count; i++)
        {
            var modes = bonds[i].Modes;
            double[] changes = [.. modes.Changes.Where(modulus => modulus < last)];
            curves.Add(Curve(bonds[i], changes, last) with { Stroke = (Stroke)i, Colour = i + 1 });
            codes.AddRange(Codes(modes, [0, .. changes, last]));
            atChanges.AddRange(changes.Select(modes.FailureAt));
        }

        curves.Add(Marks("Change of mode", atChanges, Marker.Circle));
        curves.Add(Marks("This plate", [.. bonds.Select(bond => bond.Modes.Failure)], Marker.Cross));

        var x = new Axis($"Plate modulus ({display.ModulusUnit})", 0);
        var y = new Axis(display.Label("Moment at failure", Dimension.Moment));
        return new Chart(x, y, [.. curves.Where(curve => curve.X.Count > 0)]) { Annotations = codes };
    }

    // While the concrete still crushes first, a peeling curve is the full-bond one, and is not drawn or labelled again.
    private static bool IsDrawn(BondModes modes, double modulus) =>
        !modes.Peels || (modes.PlateLimit.Occurs && modulus >= modes.PlateLimit.Value);

    private Series Curve(NamedBond bond, double[] changes, double last)
    {
        // The first sample is a plate of next to no stiffness.
        List<double> moduli = [1e-3 * last / Samples, .. changes];
        for (int sample = 1; sample <= Samples; sample++)
        {
            moduli.Add(last * sample / Samples);
        }

        var drawn = moduli.Where(modulus => IsDrawn(bond.Modes, modulus)).Order();
        return Points(bond.Name, [.. drawn.Select(bond.Modes.FailureAt)]);
    }

    /// <summary>The mode's code in the middle of each stretch between two changes.</summary>
    private IEnumerable<Annotation> Codes(BondModes modes, double[] edges)
    {
        for (int i = 1; i < edges.Length; i++)
        {
            double middle = (edges[i - 1] + edges[i]) / 2;
            if (IsDrawn(modes, middle))
            {
                var failure = modes.FailureAt(middle);
                double moment = display.Convert(failure.State.Moment, Dimension.Moment);
                yield return new Annotation(failure.Mode.Code, display.ConvertModulus(middle), moment);
            }
        }
    }

    private Series Marks(string label, IReadOnlyList<ModeFailure> failures, Marker marker) =>
        Points(label, failures) with
        {
            Stroke = Stroke.None,
            Marker = marker,
        };

    private Series Points(string label, IReadOnlyList<ModeFailure> failures)
    {
        double[] moduli = [.. failures.Select(failure => display.ConvertModulus(failure.Modulus))];
        double[] moments = display.Convert(failures.Select(failure => failure.State.Moment), Dimension.Moment);
        return new Series(label, moduli, moments);
    }
}

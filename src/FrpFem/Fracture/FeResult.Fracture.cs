using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem;

// What fracture mechanics adds to a result: the corner's intensity, the flexural cracks and the debond.
public sealed partial class FeResult
{
    private IReadOnlyList<CrackResult>? cracks;
    private Estimate? cornerIntensity;

    /// <summary>
    /// H in the peel H·x^−s on the host's interface at the cut-off, in MPa with x in mm. It is finite where the corner's
    /// stress is not. Null where the corner's form is not known.
    /// </summary>
    public Estimate? CornerIntensity => cornerIntensity ??= EstimateCornerIntensity();

    /// <summary>Why <see cref="CornerIntensity"/> is null, as a sentence; null if it is not.</summary>
    public string? CornerIntensityReason =>
        CornerIntensity is not null
            ? null
            : Steps.Append(Field).Select(Fracture.CornerIntensity.WhyUnknown).First(reason => reason is not null);

    /// <summary>The stresses at each flexural crack, in order from the left support.</summary>
    public IReadOnlyList<CrackResult> Cracks => cracks ??= EstimateCracks();

    /// <summary>Whether every flexural crack's stresses meet the tolerance.</summary>
    internal bool CracksSettled => Cracks.All(crack => crack.Converged);

    /// <summary>What the reader should know of the cracks and the debond.</summary>
    internal IEnumerable<string> FractureWarnings
    {
        get
        {
            foreach (var crack in Cracks)
            {
                string name = Invariant($"the crack at {crack.Position:G6} mm");
                double share = CrackReading.OverlappingShare(Field, new(crack.Position, crack.Height));
                if (share > 0)
                {
                    yield return Invariant($"The faces of {name} overlap over {100 * share:G3}% of its height. ")
                        + "A real crack would be closed there, but this model has no contact. Lower its tip, or leave "
                        + "it out if the loads close it.";
                }

                if (!crack.Converged && Field == Steps[^1])
                {
                    yield return $"The stresses at {name} have not met the tolerance. Their uncertainties still hold.";
                }
            }
        }
    }

    private Estimate? EstimateCornerIntensity()
    {
        var values = Steps.Append(Field).Distinct().ToDictionary(field => field, Fracture.CornerIntensity.On);
        return values.ContainsValue(null) ? null : Estimate(field => values[field]!.Value, options.SecondaryTolerance);
    }

    private List<CrackResult> EstimateCracks()
    {
        var section = Field.Section;
        List<CrackResult> results = [];
        if (section.Beam.Cracks.Count == 0)
        {
            return results;
        }

        var readings = Steps.Append(Field).Distinct().ToDictionary(field => field, CrackReading.AllOf);
        var shearLag = CrackShearLag.Of(section);
        foreach (var (index, crack) in CrackReading.InOrder(section).Index())
        {
            CrackReading On(PlateEndField field) => readings[field][index];

            // A peel that is under a tenth of the shear is held to the tolerance on that tenth.
            var reading = On(Field);
            double peelScale = Math.Max(1, reading.PeakShear / 10 / Math.Max(Math.Abs(reading.PeakPeel), 1e-30));
            double x = CrackReading.DistanceOf(crack, section);
            results.Add(
                new()
                {
                    Position = crack.Position,
                    Height = crack.Height,
                    PeakShear = Estimate(field => On(field).PeakShear, Tolerance),
                    PeakPeel = Estimate(field => On(field).PeakPeel, Tolerance * peelScale),
                    PlateStress = Estimate(field => On(field).PlateStress, Tolerance),
                    ShearLagPeakShear = shearLag?.PeakShear(x),
                    CrackedSectionPlateStress = shearLag?.PlateStress(x),
                }
            );
        }

        return results;
    }
}

using FrpFem.Convergence;
using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem;

// What fracture mechanics adds to a result: the corner's intensity, the flexural cracks and the debond.
public sealed partial class FeResult
{
    private IReadOnlyList<CrackResult>? cracks;
    private Estimate? cornerIntensity;
    private ReleaseRate? debond;

    /// <summary>
    /// H in the peel H·x^−s on the host's interface at the cut-off, in MPa with x in mm. It is finite where the
    /// corner's stress is not. Null where the corner's form is not known.
    /// </summary>
    public Estimate? CornerIntensity => cornerIntensity ??= EstimateCornerIntensity();

    /// <summary>Why <see cref="CornerIntensity"/> is null, as a sentence; null if it is not.</summary>
    public string? CornerIntensityReason =>
        CornerIntensity is not null
            ? null
            : Steps.Append(Field).Select(Fracture.CornerIntensity.WhyUnknown).First(reason => reason is not null);

    /// <summary>The stresses at each flexural crack, in order from the left support.</summary>
    public IReadOnlyList<CrackResult> Cracks => cracks ??= EstimateCracks();

    /// <summary>
    /// The energy released by the beam's debond, or null if it has none. It is solved when first asked for, on meshes
    /// of its own: every other value here is that of the plate bonded right to its end.
    /// </summary>
    /// <exception cref="InputException">The debond reaches a flexural crack.</exception>
    public ReleaseRate? Debond =>
        Section.Beam.DebondLength is { } length ? debond ??= ReleaseRate.Solve(Section, length, options, Cancel) : null;

    /// <summary>Whether every flexural crack's stresses meet the tolerance.</summary>
    internal bool CracksSettled => Cracks.All(crack => crack.Converged);

    /// <summary>Whether the cracks' stresses and the debond's G, where the beam has them, meet the tolerance.</summary>
    internal bool FractureSettled => CracksSettled && Debond?.Converged != false;

    /// <summary>What the reader should know of the cracks and the debond.</summary>
    internal IEnumerable<string> FractureWarnings => [.. Cracks.SelectMany(WarningsOf), .. Debond?.Warnings() ?? []];

    private IEnumerable<string> WarningsOf(CrackResult crack)
    {
        string name = Invariant($"the crack at {crack.Position:G6} mm");
        double share = CrackReading.OverlappingShare(Field, new(crack.Position, crack.Height));
        if (share > 0)
        {
            yield return Invariant($"The faces of {name} overlap over {100 * share:G3}% of its height. ")
                + "A real crack would be closed there, but this model has no contact. Lower its tip, or leave it out "
                + "if the loads close it.";
        }

        if (!crack.Converged && !IsOnChosenMesh)
        {
            yield return $"The stresses at {name} did not reach the tolerance; see their uncertainties.";
        }
    }

    // Reads each of the solutions that an estimate is made from, once.
    private Dictionary<PlateEndField, T> ReadOnMeshes<T>(Func<PlateEndField, T> read)
    {
        PlateEndField[] fields = [.. Steps.TakeLast(Settling.MinValues).Append(Field).Distinct()];
        return fields.Zip(SideBySide.Map(fields, read)).ToDictionary();
    }

    private Estimate? EstimateCornerIntensity()
    {
        var values = ReadOnMeshes(Fracture.CornerIntensity.On);
        if (values.ContainsValue(null))
        {
            return null;
        }

        // H is of the order of the peaks, so where it happens to be near zero they set its scale.
        double negligible = Math.Max(Tolerance * LargerPeak, Noise);
        return Estimate(field => values[field]!.Value, options.SecondaryTolerance, negligible);
    }

    private List<CrackResult> EstimateCracks()
    {
        var section = Section;
        List<CrackResult> results = [];
        if (section.Beam.Cracks.Count == 0)
        {
            return results;
        }

        var readings = ReadOnMeshes(CrackReading.AllOf);
        var shearLag = CrackShearLag.Of(section);
        foreach (var (index, crack) in CrackReading.InOrder(section).Index())
        {
            CrackReading On(PlateEndField field) => readings[field][index];

            // A peel that is under a tenth of the shear is held to the tolerance on that tenth.
            double negligible = Math.Max(Tolerance * On(Field).PeakShear / 10, Noise);
            double x = CrackReading.DistanceOf(crack, section);
            results.Add(
                new()
                {
                    Position = crack.Position,
                    Height = crack.Height,
                    PeakShear = Estimate(field => On(field).PeakShear, Tolerance, Noise),
                    PeakPeel = Estimate(field => On(field).PeakPeel, Tolerance, negligible),
                    PlateStress = Estimate(field => On(field).PlateStress, Tolerance, negligible),
                    ShearLagPeakShear = shearLag?.PeakShear(x),
                    CrackedSectionPlateStress = shearLag?.PlateStress(x),
                }
            );
        }

        return results;
    }
}

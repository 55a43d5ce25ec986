using FrpFem.Convergence;
using FrpFem.Fem.Meshes;
using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>The finite-element stresses at one plate end, each with its uncertainty.</summary>
public sealed partial class FeResult
{
    // Weak singularities elsewhere in the beam, such as where a flange meets an end face, leave errors of up to about
    // half this share of a stress. They fade too slowly to show in the first steps' changes.
    private const double HiddenShare = 2e-5;

    private readonly AnalysisOptions options;
    private Profile? profile;
    private Lazy<IReadOnlyList<string>> warnings = new([]);

    private FeResult(
        IReadOnlyList<PlateEndField> steps,
        IMeshFamily meshes,
        AnalysisOptions options,
        PlateEndField? chosen = null
    )
    {
        this.options = options;
        Steps = steps;
        Meshes = meshes;
        Field = chosen ?? steps[^1];
        AveragingDepth = options.DepthFor(Section);
        PeakShear = PeakEstimate(field => field.PeakShear, (field, x) => field.Shear(x));
        PeakPeel = PeakEstimate(field => field.PeakPeel, (field, x) => field.Peel(x));
    }

    /// <summary>The end that was analysed.</summary>
    public BeamEnd End => Section.End;

    /// <summary>The shear of largest size on the adhesive's mid-plane, with its sign.</summary>
    public Estimate PeakShear { get; }

    /// <summary>
    /// The largest tension across the adhesive's mid-plane. It may be small, or lie well inside the plate.
    /// </summary>
    public Estimate PeakPeel { get; }

    /// <summary>The distance from the cut-off at which the shear peaks.</summary>
    public double PeakShearAt => Field.PeakShear.At;

    /// <summary>The distance from the cut-off at which the peel peaks.</summary>
    public double PeakPeelAt => Field.PeakPeel.At;

    /// <summary>Whether both peaks meet the tolerance.</summary>
    public bool Converged => PeakShear.Verdict == Verdict.Converged && PeakPeel.Verdict == Verdict.Converged;

    /// <summary>The axial stress on the cut-off section, averaged over the lowest δ of the host.</summary>
    public Estimate ConcreteStress => Estimate(HostStress, options.SecondaryTolerance, Noise);

    /// <summary>
    /// The moment that beam theory needs on the unplated section to give that stress, less the applied moment.
    /// </summary>
    public Estimate AddedMoment
    {
        get
        {
            // It is known no better than the stress that it comes from, however small it is itself.
            double stressError = LeastShare * Math.Abs(HostStress(Steps[^1]));
            double momentPerStress = Field.SectionModulus(AveragingDepth);
            return Estimate(
                step => step.AddedMoment(AveragingDepth),
                options.SecondaryTolerance,
                negligible: momentPerStress * Math.Max(stressError, Noise),
                atLeast: momentPerStress * stressError
            );
        }
    }

    /// <summary>s in the stress r^−s at the corner where the adhesive ends on the host.</summary>
    public double CornerExponent => PlateEnd.CornerExponent.Of(Section.Beam);

    /// <summary>The unknowns of the mesh that the values come from.</summary>
    public int Dofs => Field.Dofs;

    /// <summary>The stresses on the adhesive's mid-plane and in the plate.</summary>
    public Profile Profile => profile ??= new(Field);

    /// <summary>The plate's other end, or null if the beam is symmetric or that end was not asked for.</summary>
    public FeResult? OtherEnd { get; private set; }

    /// <summary>What the reader of these results should know, each in a sentence or two.</summary>
    public IReadOnlyList<string> Warnings => warnings.Value;

    internal CutoffSection Section => Field.Section;

    internal AnalysisOptions Options => options;

    /// <summary>Stops the work that is put off until its result is first read.</summary>
    internal CancellationToken Cancel { get; private set; }

    /// <summary>The family that the steps' meshes come from.</summary>
    internal IMeshFamily Meshes { get; }

    /// <summary>The ever better solutions that the uncertainties come from.</summary>
    internal IReadOnlyList<PlateEndField> Steps { get; }

    /// <summary>The solution that is reported.</summary>
    internal PlateEndField Field { get; }

    internal double Tolerance => options.Tolerance;

    internal double AveragingDepth { get; }

    /// <summary>
    /// True if the values are those of one mesh that was asked for, and not meant to meet the tolerance.
    /// </summary>
    internal bool IsOnChosenMesh => Field != Steps[^1];

    /// <summary>Whether the other end's shear or peel is the larger, beyond both ends' uncertainties.</summary>
    internal bool OtherEndIsWorse => OtherEnd is not null && EndWarnings.LargerPeaks(this, OtherEnd).Count > 0;

    /// <summary>True if the loads leave the adhesive with no stress but round-off, as equal expansions do.</summary>
    internal bool IsUnstressed => LargerPeak <= Noise;

    private double LargerPeak => Math.Max(Math.Abs(Field.PeakShear.Value), Math.Abs(Field.PeakPeel.Value));

    // Where loads cancel or all layers expand alike, a stress below this is only round-off.
    private double Noise
    {
        get
        {
            double locked = BeamMaterials.LockedStress(Field.Solution.Model.Regions);
            double applied = Section.Statics.ForceScale / Section.Gross.Area;
            return (1e-7 * locked) + (1e-10 * applied);
        }
    }

    // It gives way to a very tight tolerance, which could otherwise never be met.
    private double LeastShare => Math.Min(HiddenShare, Tolerance / 10);

    /// <summary>The estimate of any quantity that has a finite limit.</summary>
    /// <param name="quantity">Its value on one solution.</param>
    /// <param name="tolerance">The uncertainty, as a fraction of the value, at which it counts as converged.</param>
    /// <param name="negligible">An uncertainty that counts as converged however small the value is.</param>
    /// <param name="atLeast">An uncertainty that other evidence than these values calls for.</param>
    internal Estimate Estimate(
        Func<PlateEndField, double> quantity,
        double tolerance,
        double negligible = 0,
        double atLeast = 0
    )
    {
        double[] values = [.. Steps.TakeLast(Settling.MinValues).Select(quantity)];
        double hidden = LeastShare * Math.Abs(values[^1]);
        var settled = Settling.Of(values, tolerance, negligible, Math.Max(atLeast, hidden));
        return IsOnChosenMesh ? Settling.Against(quantity(Field), settled, tolerance, negligible) : settled;
    }

    /// <summary>
    /// What a peak's uncertainty is a fraction of: its own size, or a tenth of the other peak if that is more.
    /// </summary>
    internal double ScaleOf(Estimate peak) => Math.Max(Math.Abs(peak.Value), LargerPeak / 10);

    private double HostStress(PlateEndField step) => step.ConcreteStress(AveragingDepth).Xx;

    private Estimate PeakEstimate(Func<PlateEndField, Peak> peak, Func<PlateEndField, double, double> curve)
    {
        double negligible = Math.Max(Tolerance * LargerPeak / 10, Noise);
        double atLeast = 2 * LastChangeNear(peak(Steps[^1]).At, curve);
        return Estimate(field => peak(field).Value, Tolerance, negligible, atLeast);
    }

    // A step's change is a wave along the cell, which may pass through zero just at the peak. Its size within about one
    // spacing of nodes to either side cannot be small by that chance.
    private double LastChangeNear(double peakAt, Func<PlateEndField, double, double> curve)
    {
        const double ShareOfCell = 0.15;
        const int Parts = 8;
        if (Steps.Count < 2)
        {
            return 0;
        }

        double window = Section.PeakWindow;
        var edges = Steps[^1].Stations(window, 1);
        int cellEnd = edges.FindIndex(1, edge => edge > peakAt || edge == edges[^1]);
        double reach = ShareOfCell * (edges[cellEnd] - edges[cellEnd - 1]);
        double[] stations = Grid.Lines(Math.Max(0, peakAt - reach), Math.Min(window, peakAt + reach), Parts);
        return stations.Max(x => Math.Abs(curve(Steps[^1], x) - curve(Steps[^2], x)));
    }
}

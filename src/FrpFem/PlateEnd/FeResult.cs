using FrpFem.Convergence;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>The finite-element stresses at one plate end, each with its uncertainty.</summary>
public sealed partial class FeResult
{
    private const int CheapDofs = 40_000;

    private readonly AnalysisOptions options;
    private Profile? profile;

    private FeResult(IReadOnlyList<PlateEndField> steps, AnalysisOptions options, PlateEndField? chosen = null)
    {
        Field = chosen ?? steps[^1];
        (Steps, this.options, AveragingDepth) = (steps, options, options.DepthFor(steps[0].Section));
        PeakShear = Estimate(field => field.PeakShear.Value, Tolerance);
        PeakPeel = Estimate(field => field.PeakPeel.Value, Tolerance);
    }

    /// <summary>The end that was analysed.</summary>
    public BeamEnd End => Field.Section.End;

    /// <summary>The largest shear on the adhesive's mid-plane.</summary>
    public Estimate PeakShear { get; }

    /// <summary>The largest peel on the adhesive's mid-plane.</summary>
    public Estimate PeakPeel { get; }

    /// <summary>The axial stress on the cut-off section, averaged over the lowest δ of concrete.</summary>
    public Estimate ConcreteStress =>
        Estimate(step => step.ConcreteStress(AveragingDepth).Xx, options.SecondaryTolerance);

    /// <summary>The moment that beam theory needs on the unplated section to give that stress, less the applied moment.</summary>
    public Estimate AddedMoment => Estimate(step => step.AddedMoment(AveragingDepth), options.SecondaryTolerance);

    /// <summary>s in the stress r^−s at the corner between the concrete and a square end of adhesive.</summary>
    public double CornerExponent => PlateEnd.CornerExponent.Of(Field.Section.Beam);

    /// <summary>The unknowns of the mesh that the values come from.</summary>
    public int Dofs => Field.Dofs;

    /// <summary>The stresses on the adhesive's mid-plane and in the plate.</summary>
    public Profile Profile => profile ??= new(Field);

    /// <summary>What the reader of these results should know, each in a sentence or two.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <summary>The plate's other end, or null if the beam is symmetric or that end was not asked for.</summary>
    public FeResult? OtherEnd { get; private set; }

    /// <summary>The ever better solutions that the uncertainties come from.</summary>
    internal IReadOnlyList<PlateEndField> Steps { get; }

    /// <summary>The solution that is reported.</summary>
    internal PlateEndField Field { get; }

    internal double Tolerance => options.Tolerance;

    internal double AveragingDepth { get; }

    /// <summary>Whether both peaks meet the tolerance.</summary>
    internal bool Converged => PeakShear.Verdict == Verdict.Converged && PeakPeel.Verdict == Verdict.Converged;

    /// <summary>Raises the order and refines the corners until both peaks meet the tolerance, or the limits are reached.</summary>
    /// <exception cref="InputException">The beam is impossible.</exception>
    public static FeResult Solve(Beam beam, AnalysisOptions? options = null, CancellationToken cancel = default) =>
        Solve(new CutoffSection(beam, options?.End), options ?? new(), null, cancel);

    internal static FeResult Solve(
        CutoffSection section,
        AnalysisOptions options,
        IMeshFamily? meshes,
        CancellationToken cancel
    )
    {
        if (options.Tolerance is not (>= AnalysisOptions.MinTolerance and <= AnalysisOptions.MaxTolerance))
        {
            throw new InputException(
                Invariant(
                    $"The tolerance is a fraction from {AnalysisOptions.MinTolerance} to {AnalysisOptions.MaxTolerance}; 0.001 means 0.1%."
                )
            );
        }

        meshes ??= new BeamGrid(section);
        List<MeshSpec> ladder = [.. meshes.Ladder];
        PlateEndField Step(MeshSpec spec) => PlateEndField.Solve(section, spec, meshes, cancel);

        var result = new FeResult(SideBySide.Map(ladder[..Math.Min(ladder.Count, Settling.MinValues)], Step), options);
        foreach (var spec in ladder.Skip(Settling.MinValues))
        {
            // An added moment near zero settles late, and gets further steps only while they are cheap.
            bool settled =
                result.Converged && (result.Dofs > CheapDofs || result.AddedMoment.Verdict == Verdict.Converged);
            if (settled || !SizeLimit.Allows(Remesh.Dofs(meshes.Base(spec), spec.Divisions, spec.ElementFor)))
            {
                break;
            }

            result = new([.. result.Steps, Step(spec)], options);
        }

        return result;
    }

    /// <summary>The values on one mesh. Their uncertainty is their distance from the converged values plus those values' own.</summary>
    internal static FeResult OnMesh(
        CutoffSection section,
        MeshSpec spec,
        AnalysisOptions options,
        IMeshFamily? meshes,
        CancellationToken cancel
    )
    {
        var chosen = PlateEndField.Solve(section, spec, meshes, cancel);
        return new(
            Solve(
                section,
                options with
                {
                    Tolerance = Math.Max(options.Tolerance / 3, AnalysisOptions.MinTolerance),
                },
                meshes,
                cancel
            ).Steps,
            options,
            chosen
        );
    }

    /// <summary>The estimate of any quantity that has a finite limit.</summary>
    internal Estimate Estimate(Func<PlateEndField, double> quantity, double tolerance)
    {
        var settled = Settling.Of([.. Steps.TakeLast(Settling.MinValues).Select(quantity)], tolerance);
        return Field == Steps[^1] ? settled : Settling.Against(quantity(Field), settled, tolerance);
    }
}

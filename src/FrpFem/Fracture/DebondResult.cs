using FrpFem.Fracture;

namespace FrpFem;

/// <summary>
/// Debonding along the host's interface from one plate end: the energy released against the debond's length and, given
/// the interface's strength and toughness, the load at which a debond starts. The beam is elastic throughout, and
/// separation of the concrete cover is not predicted.
/// </summary>
public sealed class DebondResult
{
    private readonly bool studyConverged;

    private DebondResult(FeResult fe, DebondStudy study)
    {
        studyConverged = study.Converged;
        Fe = fe;
        Curve = study.Curve;
        Onset = study.Onset;
        Criterion = study.FinestCriterion;
        OnsetMayBeShorter = study.OnsetMayBeShorter;
    }

    /// <summary>
    /// The bonded plate's stresses and corner intensity, and G for the beam's own debond if it has one.
    /// </summary>
    public FeResult Fe { get; }

    /// <summary>G by rising length, up to the beam's depth or a quarter of the plate's length.</summary>
    public IReadOnlyList<ReleaseRate> Curve { get; }

    /// <summary>
    /// Null if the beam has no <see cref="Beam.Interface"/>, or if no factor on its forces starts a debond.
    /// </summary>
    public DebondOnset? Onset { get; }

    /// <summary>The onset at the plate's other end, where the beam is unsymmetric and that end was asked for.</summary>
    public DebondOnset? OtherEndOnset { get; private init; }

    /// <summary>The G that each closed form implies.</summary>
    public IReadOnlyList<ImpliedRate> Models { get; private init; } = [];

    /// <summary>The closed forms that give no G for this beam, and why.</summary>
    public IReadOnlyList<DeclinedModel> Declined { get; private init; } = [];

    /// <summary>Whether every G, and the load factor, met its tolerance.</summary>
    public bool Converged =>
        studyConverged && Fe.FractureSettled && OtherEndOnset?.LoadFactor.Verdict is null or Verdict.Converged;

    /// <summary>What the reader of these results should know, each in a sentence or two.</summary>
    public IReadOnlyList<string> Warnings => [.. Fe.Warnings, .. DebondWarnings.Of(this)];

    /// <summary>The two conditions of the onset; null if the beam has no <see cref="Beam.Interface"/>.</summary>
    internal CoupledCriterion? Criterion { get; }

    /// <summary>True if a debond shorter than any that can be solved might appear at a lower load.</summary>
    internal bool OnsetMayBeShorter { get; }

    /// <summary>Whether the other end debonds first, beyond both ends' uncertainties.</summary>
    internal bool OtherEndIsFirst =>
        OtherEndOnset?.LoadFactor is { } other
        && (Onset?.LoadFactor is not { } own || other.Value + other.Uncertainty < own.Value - own.Uncertainty);

    /// <summary>Solves debonds of many lengths, and sets the built-in closed forms beside them.</summary>
    /// <exception cref="InputException">The beam is impossible, or the options name a mesh.</exception>
    public static DebondResult Solve(Beam beam, AnalysisOptions? options = null, CancellationToken cancel = default) =>
        Solve(beam, Comparison.BuiltInModels, options, cancel);

    /// <summary>Solves debonds of many lengths, and sets the given closed forms beside them.</summary>
    /// <exception cref="InputException">The beam is impossible, or the options name a mesh.</exception>
    public static DebondResult Solve(
        Beam beam,
        IEnumerable<IPlateEndModel> models,
        AnalysisOptions? options = null,
        CancellationToken cancel = default
    )
    {
        ArgumentNullException.ThrowIfNull(models);
        options ??= new();
        if (options.Mesh is not null || options.ChosenMesh is not null)
        {
            throw new InputException(
                "Debonds are solved on built-in meshes graded toward their tips. Leave out the mesh."
            );
        }

        var fe = FeResult.Solve(beam, options, cancel);
        var section = fe.Section;
        if (beam.DebondLength is { } length)
        {
            ReleaseRate.RequireRoom(section, length);
        }

        List<ImpliedRate> implied = [];
        List<DeclinedModel> declined = [];
        foreach (var model in models)
        {
            if (implied.Exists(other => other.Name == model.Name) || declined.Exists(other => other.Name == model.Name))
            {
                throw new InputException($"Two models are named {model.Name}. Give each its own name.");
            }

            if (ImpliedRate.Of(model, section, out string? reason) is { } rate)
            {
                implied.Add(rate);
            }
            else
            {
                declined.Add(new(model.Name, reason!));
            }
        }

        bool judgesOtherEnd = fe.OtherEnd is not null && beam.Interface is not null;
        return new(fe, DebondStudy.Run(section, options, cancel))
        {
            OtherEndOnset = judgesOtherEnd ? DebondStudy.Run(section.Opposite(), options, cancel).Onset : null,
            Models = implied,
            Declined = declined,
        };
    }
}

using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>Closed forms beside the converged finite elements, for one end of one beam.</summary>
public sealed class Comparison
{
    private static readonly MeshSpec[] Nested =
    [
        MeshSpec.AtLevel(0, 2),
        MeshSpec.AtLevel(1, 2),
        MeshSpec.AtLevel(2, 2),
    ];

    private readonly Lazy<PlateEndField[]> meshes;

    private Comparison(
        FeResult fe,
        IReadOnlyList<IPlateEndModel> given,
        IReadOnlyList<ModelResult> models,
        IReadOnlyList<DeclinedModel> declined,
        CancellationToken cancel
    )
    {
        Fe = fe;
        Given = given;
        Models = models;
        Declined = declined;
        meshes = new(() => SideBySide.Map(Nested, spec => fe.SolveMesh(spec, cancel)));

        var scorer = new Lazy<Scorer>(() => new Scorer(fe));
        foreach (var model in models)
        {
            model.SetAgainst(fe, scorer);
        }
    }

    /// <summary>
    /// The closed forms that FrpFem brings. In a comparison, shear-flexible and calibrated give way to a model of your
    /// own that has the same name.
    /// </summary>
    public static IReadOnlyList<IPlateEndModel> BuiltInModels { get; } =
    [new Malek(), new MalekUniform(), new SmithTeng(), new ShearFlexible(), new Calibrated()];

    /// <summary>The finite-element result.</summary>
    public FeResult Fe { get; }

    /// <summary>The section and actions that the models started from.</summary>
    public CutoffSection Section => Fe.Field.Section;

    /// <summary>The models that apply to this beam, in the order given.</summary>
    public IReadOnlyList<ModelResult> Models { get; }

    /// <summary>The models that do not apply to this beam, each with its reason.</summary>
    public IReadOnlyList<DeclinedModel> Declined { get; }

    /// <summary>
    /// The peaks on three nested meshes of order 2, from coarse to fine, solved when first asked for.
    /// </summary>
    public IReadOnlyList<MeshPeaks> NestedMeshes =>
        [
            .. Meshes.Select(mesh => new MeshPeaks(
                mesh.Dofs,
                mesh.PeakShear.Value,
                mesh.PeakPeel.Value,
                mesh.CornerPeel
            )),
        ];

    /// <summary>
    /// The warnings of the finite elements and of the models, and each model of your own that declined.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Fe.Warnings, .. ModelWarnings];

    internal IReadOnlyList<string> ModelWarnings
    {
        get
        {
            List<string> warnings = [];
            foreach (var model in Models.Where(model => !model.WarnsInNotes))
            {
                warnings.AddRange(model.Warnings.Select(warning => $"{model.Name}: {warning}"));
            }

            foreach (var model in Declined)
            {
                if (!IsBuiltIn(Given.First(given => given.Name == model.Name)))
                {
                    warnings.Add(model.ToString());
                }
            }

            return warnings;
        }
    }

    /// <summary>Every model that was passed in, whether or not it declined.</summary>
    internal IReadOnlyList<IPlateEndModel> Given { get; }

    /// <summary>The solutions behind <see cref="NestedMeshes"/>.</summary>
    internal IReadOnlyList<PlateEndField> Meshes => meshes.Value;

    /// <summary>Solves the beam to the tolerance and evaluates the models.</summary>
    /// <exception cref="InputException">The beam is impossible, or a model gives no finite peak.</exception>
    public static Comparison Run(
        Beam beam,
        IEnumerable<IPlateEndModel> models,
        AnalysisOptions? options = null,
        CancellationToken cancel = default
    ) => Run(new CutoffSection(beam, options?.End), models, options ?? new(), null, cancel);

    internal static Comparison Run(
        CutoffSection section,
        IEnumerable<IPlateEndModel> models,
        AnalysisOptions options,
        IMeshFamily? family,
        CancellationToken cancel
    )
    {
        // The models come first, so that a faulty one is reported before the beam is solved.
        var given = WithoutThoseThatGiveWay([.. models]);
        HashSet<string> names = [];
        List<ModelResult> results = [];
        List<DeclinedModel> declined = [];
        foreach (var model in given)
        {
            if (!names.Add(model.Name))
            {
                throw new InputException($"Two models are named {model.Name}. Give each its own name.");
            }

            var result = ModelResult.Of(model, section, out string? reason);
            if (result is null)
            {
                declined.Add(new(model.Name, reason!));
            }
            else
            {
                results.Add(result);
            }
        }

        var fe = FeResult.Solve(section, options, family, cancel);
        return new(fe, given, results, declined, cancel);
    }

    private static bool IsBuiltIn(IPlateEndModel model) =>
        model is Malek or MalekUniform or SmithTeng or ShearFlexible or Calibrated;

    // A user's model keeps a name that was free when it was written.
    private static List<IPlateEndModel> WithoutThoseThatGiveWay(List<IPlateEndModel> models)
    {
        bool IsTaken(string name) => models.Exists(model => model.Name == name && !IsBuiltIn(model));
        return models.FindAll(model => model is not (ShearFlexible or Calibrated) || !IsTaken(model.Name));
    }
}

/// <summary>The peaks on one mesh.</summary>
/// <param name="Dofs">Its number of unknowns.</param>
/// <param name="PeakShear">The shear of largest magnitude on the adhesive's mid-plane.</param>
/// <param name="PeakPeel">The largest tension on the adhesive's mid-plane.</param>
/// <param name="CornerPeel">The peel at the singular corner, which grows without limit as the mesh is refined.</param>
public sealed record MeshPeaks(int Dofs, double PeakShear, double PeakPeel, double CornerPeel);

using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>Closed forms beside the converged finite elements, for one end of one beam.</summary>
public sealed class Comparison
{
    private readonly Lazy<PlateEndField[]> meshes;
    private Scorer? scorer;

    private Comparison(
        FeResult fe,
        IReadOnlyList<ModelResult> models,
        IReadOnlyList<string> skipped,
        Func<PlateEndField[]> solveMeshes
    ) => (Fe, Models, Skipped, meshes) = (fe, models, skipped, new(solveMeshes));

    /// <summary>The finite-element result.</summary>
    public FeResult Fe { get; }

    /// <summary>The models that apply to this beam, in the order given.</summary>
    public IReadOnlyList<ModelResult> Models { get; }

    internal static IReadOnlyList<IPlateEndModel> BuiltInModels => [new Malek(), new MalekUniform(), new SmithTeng()];

    /// <summary>The names of the models that do not apply to this beam.</summary>
    internal IReadOnlyList<string> Skipped { get; }

    /// <summary>Three nested meshes of order 2, from coarse to fine, solved when first asked for.</summary>
    internal IReadOnlyList<PlateEndField> Meshes => meshes.Value;

    internal CutoffSection Section => Fe.Field.Section;

    /// <summary>Solves the beam to the tolerance and evaluates the models.</summary>
    /// <exception cref="InputException">The beam is impossible, or a model gives no finite peak.</exception>
    public static Comparison Run(
        Beam beam,
        IEnumerable<IPlateEndModel> models,
        AnalysisOptions? options = null,
        CancellationToken cancel = default
    ) => Run(new CutoffSection(beam, options?.End), models, options ?? new(), null, cancel);

    internal Scores ScoresOf(ModelResult model) => (scorer ??= new(Fe)).Of(model);

    internal static Comparison Run(
        CutoffSection section,
        IEnumerable<IPlateEndModel> models,
        AnalysisOptions options,
        IMeshFamily? family,
        CancellationToken cancel
    )
    {
        List<ModelResult> results = [];
        List<string> skipped = [];
        foreach (var model in models)
        {
            if (skipped.Contains(model.Name) || results.Exists(other => other.Name == model.Name))
            {
                throw new InputException($"Two models are named {model.Name}. Give each its own name.");
            }

            if (ModelResult.Of(model, section) is { } result)
            {
                results.Add(result);
            }
            else
            {
                skipped.Add(model.Name);
            }
        }

        MeshSpec[] nested = [MeshSpec.AtLevel(0, 2), MeshSpec.AtLevel(1, 2), MeshSpec.AtLevel(2, 2)];
        return new(FeResult.Solve(section, options, family, cancel), results, skipped, () =>
            SideBySide.Map(nested, spec => PlateEndField.Solve(section, spec, family, cancel))
        );
    }
}

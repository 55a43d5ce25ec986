using FrpFem.Formats;
using FrpFem.Studies.Sensitivity;

namespace FrpFem.Studies;

/// <summary>What a sensitivity study weighs, besides every input and the usual assumptions.</summary>
public sealed record SensitivityOptions
{
    /// <summary>
    /// Coefficients of variation by case key, as fractions: ["adhesive.modulus"] = 0.2 is a scatter of 20%.
    /// </summary>
    public IReadOnlyDictionary<string, double> Scatter { get; init; } = new Dictionary<string, double>();

    /// <summary>
    /// Your own models, whose slopes join those of the built-in ones. They are called from several threads at once.
    /// </summary>
    public IReadOnlyList<IPlateEndModel> Models { get; init; } = [];

    /// <summary>Which end to study, and how closely to solve each beam.</summary>
    public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>How closely to solve the same end in 3D, which weighs the width. Null leaves the width out.</summary>
    public SolidOptions? Solid { get; init; }
}

/// <summary>How far each input and each assumption moves the peaks at one plate end.</summary>
public sealed class SensitivityStudy
{
    private SensitivityStudy(CaseFile file, Comparison comparison)
    {
        File = file;
        Comparison = comparison;
    }

    /// <summary>The case's own finite elements and closed forms.</summary>
    public Comparison Comparison { get; }

    /// <summary>The case in 3D, or null if it was not asked for.</summary>
    public SolidResult? Solid { get; private init; }

    /// <summary>Each number of the case that the beam depends on, the most influential first.</summary>
    public IReadOnlyList<InputSlopes> Inputs { get; private init; } = [];

    /// <summary>Each assumption that could be changed on this beam.</summary>
    public IReadOnlyList<AssumptionEffect> Assumptions { get; private init; } = [];

    /// <summary>Each input and assumption that was not weighed, with the reason.</summary>
    public IReadOnlyDictionary<string, string> NotWeighed { get; private init; } = new Dictionary<string, string>();

    /// <summary>The peaks' uncertainty from the mesh, as a fraction of each.</summary>
    public PeakPair MeshError => PeakPair.RelativeUncertainty(Comparison.Fe);

    /// <summary>
    /// The peaks' coefficients of variation from the inputs' scatter, to first order. Null if none was given.
    /// </summary>
    public PeakPair? Scatter => InputScatter.Combined(Inputs);

    /// <summary>Whether every beam that was solved met the tolerance.</summary>
    public bool Converged { get; private init; }

    /// <summary>What the reader of these results should know.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    internal CaseFile File { get; }

    /// <summary>
    /// Solves the case, and then again with each input a little larger and smaller and each assumption changed.
    /// </summary>
    /// <exception cref="InputException">
    /// The beam is impossible, unstressed or beyond the solid, or a scatter is faulty.
    /// </exception>
    public static SensitivityStudy Run(
        CaseFile file,
        SensitivityOptions? options = null,
        IProgress<SolidProgress>? progress = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        options.Analysis.RequireConverging();
        var keys = BeamInputs.Of(file);
        var scatter = InputScatter.Check(options.Scatter, file, keys);
        IPlateEndModel[] models = [.. Comparison.BuiltInModels, .. options.Models];
        var comparison = Comparison.Run(file.Beam, models, options.Analysis, cancel);
        var variants = new Variants(comparison.Fe, cancel);

        var solidOptions = options.Solid is null ? null : options.Solid with { End = comparison.Fe.End };
        var solid = solidOptions is null ? null : SolidResult.Solve(file.Beam, solidOptions, progress, cancel);

        var applying = comparison.Given.ExceptBy(comparison.Declined.Select(model => model.Name), model => model.Name);
        var slopes = new Slopes(file, [.. applying], variants);
        var measured = SideBySide.Map(keys, key =>
            SideBySide.Alone(() => slopes.Of(key, scatter.GetValueOrDefault(key)))
        );
        List<InputSlopes> inputs = [.. measured.OfType<InputSlopes>().OrderByDescending(input => input.Fe.Largest)];
        var assumptions = new AssumptionChecks(file, variants, solid);

        OrderedDictionary<string, string> notWeighed = new(assumptions.NotWeighed);
        foreach (string key in keys.Except(inputs.Select(input => input.Key)))
        {
            notWeighed[key] = "the beam becomes impossible when it alone is changed.";
            InputScatter.RequireNone(key, scatter, notWeighed[key]);
        }

        return new(file, comparison)
        {
            Solid = solid,
            Inputs = inputs,
            Assumptions = assumptions.Effects,
            NotWeighed = notWeighed,
            Converged = comparison.Fe.Converged && variants.Unconverged == 0 && solid?.Converged != false,
            Warnings =
            [
                .. file.Warnings,
                .. comparison.Warnings,
                .. solid?.Warnings ?? [],
                .. variants.Warnings(),
                .. InputScatter.Warnings(inputs),
            ],
        };
    }
}

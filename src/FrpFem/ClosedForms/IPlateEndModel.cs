using System.Diagnostics.CodeAnalysis;

namespace FrpFem;

/// <summary>A closed form for the stresses at a plate's end. Implement it to check your own.</summary>
public interface IPlateEndModel
{
    /// <summary>The model's name in tables, figures and JSON.</summary>
    string Name { get; }

    /// <summary>
    /// The loads and shapes that the model represents, beyond a plain beam under uniform and point loads. A
    /// <see cref="Comparison"/> does not ask it about a beam that has any other.
    /// </summary>
    [SuppressMessage("Naming", "CA1716", Justification = "Visual Basic can write it as [Handles].")]
    BeamFeatures Handles => BeamFeatures.None;

    /// <summary>Any reason of the model's own not to answer for this beam, as a sentence; otherwise null.</summary>
    string? ReasonToDecline(CutoffSection section) => null;

    /// <summary>The model's stresses, or null where it does not apply to this beam.</summary>
    Prediction? Predict(CutoffSection section);
}

/// <summary>
/// What a closed form predicts; leave out what it does not. Distributions take the distance in mm from the cut-off into
/// the plate. Peel is positive in tension, and shear is positive where it builds tension in the plate.
/// </summary>
public sealed record Prediction
{
    /// <summary>The shear of largest magnitude. If left out, it is searched for along <see cref="Shear"/>.</summary>
    public double? PeakShear { get; init; }

    /// <summary>
    /// The largest tension across the adhesive. If left out, it is searched for along <see cref="Peel"/>.
    /// </summary>
    public double? PeakPeel { get; init; }

    /// <summary>The moment that the plate's end adds to the concrete section, in N·mm.</summary>
    public double? AddedMoment { get; init; }

    /// <summary>The adhesive's shear stress.</summary>
    public Func<double, double>? Shear { get; init; }

    /// <summary>The adhesive's peel stress.</summary>
    public Func<double, double>? Peel { get; init; }

    /// <summary>The plate's mean axial stress.</summary>
    public Func<double, double>? PlateStress { get; init; }

    /// <summary>Remarks to show beside the numbers.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Reasons to distrust the numbers. A model that has any passes no <see cref="ErrorLimit"/>.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

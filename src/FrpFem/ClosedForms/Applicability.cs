using FrpFem.PlateEnd;

namespace FrpFem.ClosedForms;

/// <summary>
/// Sets what a beam has against what a model handles, so that no load or shape is ignored in silence.
/// </summary>
internal static class Applicability
{
    /// <summary>What a model needs no more for than the section's properties and the actions at the cut-off.</summary>
    public const BeamFeatures ThroughTheSection =
        BeamFeatures.EndMoments | BeamFeatures.PartLoads | BeamFeatures.UpwardLoads | BeamFeatures.BottomFlange;

    /// <summary>
    /// A nearby load, or the plate's other end, may be left out while it moves the shear by less than this.
    /// </summary>
    private const double Negligible = 0.05;

    /// <summary>Why a model gives no answer for this beam, or null if it does.</summary>
    public static string? ReasonToDecline(IPlateEndModel model, CutoffSection section)
    {
        // A measured or computed curve belongs to its beam, whatever that has.
        if (model is TabulatedModel)
        {
            return null;
        }

        return model.ReasonToDecline(section) ?? Unrepresented(model.Handles, section);
    }

    /// <summary>Guards a built-in model that is called directly, and has no way to decline.</summary>
    public static void Require(IPlateEndModel model, CutoffSection section)
    {
        if (Unrepresented(model.Handles, section) is string reason)
        {
            throw new InputException(new DeclinedModel(model.Name, reason).ToString());
        }
    }

    /// <summary>The reason to decline of a model whose only limits are the features that it lacks.</summary>
    public static string? OutsideScope(BeamFeatures handled, CutoffSection section) =>
        Unrepresented(handled, section) ?? BrokenAssumptions(handled, section).FirstOrDefault();

    /// <summary>
    /// Each load or shape of this beam that a model must handle in order to answer, with its name in words.
    /// </summary>
    public static IEnumerable<(BeamFeatures Feature, string Words)> Present(CutoffSection section)
    {
        var beam = section.Beam;
        var loads = section.Statics.Patches.Where(patch => patch.Intensity != 0).ToList();
        bool hasPartLoad = beam.Loads.Any(load => IsPartLoad(load, beam.Span));
        bool hasEndMoments = section.Statics.LeftMoment != 0 || section.Statics.RightMoment != 0;
        (bool IsPresent, BeamFeatures Feature, string Words)[] all =
        [
            (section.TemperatureChange != 0, BeamFeatures.Temperature, "a change of temperature"),
            (section.PrestressForce != 0, BeamFeatures.Prestress, "prestress"),
            (hasEndMoments, BeamFeatures.EndMoments, "end moments"),
            (hasPartLoad, BeamFeatures.PartLoads, "a load on part of the span"),
            (loads.Exists(patch => patch.Intensity < 0), BeamFeatures.UpwardLoads, "an upward load"),
            (beam.BottomFlange is not null, BeamFeatures.BottomFlange, "a bottom flange"),
            (beam.Plate.IsTapered, BeamFeatures.Taper, "a tapered plate"),
            (beam.Adhesive.Fillet > 0, BeamFeatures.Fillet, "a fillet"),
            (beam.DebondLength > 0, BeamFeatures.Debond, "a debond"),
            (HasCrackNearEnd(section), BeamFeatures.Cracks, "a crack near the plate's end"),
        ];
        return all.Where(entry => entry.IsPresent).Select(entry => (entry.Feature, entry.Words));
    }

    /// <summary>What a model that answers leaves out, where that does not spoil its answer.</summary>
    public static List<string> Notes(IPlateEndModel model, CutoffSection section)
    {
        List<string> notes = [];
        if (model is TabulatedModel)
        {
            return notes;
        }

        if (section.Beam.Cracks.Count > 0 && !model.Handles.HasFlag(BeamFeatures.Cracks))
        {
            notes.Add("the cracks, which lie beyond the plate's end zone, are left out.");
        }

        if (!section.Beam.Concrete.IsIsotropic && !model.Handles.HasFlag(BeamFeatures.OrthotropicHost))
        {
            notes.Add("the host's transverse and shear moduli are left out.");
        }

        var nearest = StepsPastCutoff(section).MinBy(step => step.Distance);
        if (nearest?.Distance < Scorer.ShearDecay(section) && !model.Handles.HasFlag(BeamFeatures.NearbyLoads))
        {
            notes.Add(Invariant($"the change of load {nearest.Distance:G4} mm from the cut-off is left out."));
        }

        return notes;
    }

    /// <summary>
    /// A user's class may allow for these without saying so, and is therefore warned about and not refused.
    /// </summary>
    public static List<string> Warnings(IPlateEndModel model, CutoffSection section) =>
        model is TabulatedModel ? [] : BrokenAssumptions(model.Handles, section);

    private static string? Unrepresented(BeamFeatures handled, CutoffSection section)
    {
        List<string> missing = [];
        foreach (var (feature, words) in Present(section))
        {
            if (!handled.HasFlag(feature))
            {
                missing.Add(words);
            }
        }

        return missing.Count == 0 ? null : $"it does not represent {Phrase.Or(missing)}.";
    }

    private static List<string> BrokenAssumptions(BeamFeatures handled, CutoffSection section)
    {
        List<string> broken = [];
        if (!handled.HasFlag(BeamFeatures.NearbyLoads) && HasNearbyLoad(section))
        {
            double distance = StepsPastCutoff(section).Min(step => step.Distance);
            broken.Add(
                Invariant($"it takes the load as even near the plate's end, but that changes {distance:G4} mm ")
                    + "from the cut-off."
            );
        }

        // Under a steady moment, a plate of finite length has tanh(λ·length/2) of a long plate's shear.
        double decay = Math.Max(section.ShearLagLength, section.PeelLength);
        double shortest = 2 * decay * Math.Atanh(1 - Negligible);
        if (!handled.HasFlag(BeamFeatures.ShortPlate) && section.PlateLength < shortest)
        {
            broken.Add(
                Invariant($"it takes the plate's ends as far apart, which needs {shortest:G4} mm, ")
                    + Invariant($"but the plate is {section.PlateLength:G4} mm long.")
            );
        }

        return broken;
    }

    // The end's shear goes as λ·Mo + Vo − q/λ, less Δq·e^(−λs)/λ for each step Δq in the load at a distance s.
    private static bool HasNearbyLoad(CutoffSection section)
    {
        double lambda = 1 / section.ShearLagLength;
        double leftOut = StepsPastCutoff(section).Sum(step => step.Change * Math.Exp(-lambda * step.Distance) / lambda);

        double rigidity = section.Beam.Concrete.Modulus * section.UnplatedInertia;
        double mismatchAsMoment = section.MismatchStrain * rigidity / section.UnplatedCentroid;
        double size = (lambda * (Math.Abs(section.Moment) + Math.Abs(mismatchAsMoment))) + Math.Abs(section.Shear);
        return Math.Abs(leftOut) > Negligible * size;
    }

    private static IEnumerable<LoadStep> StepsPastCutoff(CutoffSection section) =>
        new LaggedShear(section, 1 / section.ShearLagLength).LocalSteps.Where(step => step.Distance > 0);

    private static bool IsPartLoad(Load load, double span) =>
        load is UniformLoad uniform && uniform.Intensity != 0 && (uniform.From > 0 || uniform.To < span);

    // A crack disturbs the host for about a depth, and the adhesive for a decay length.
    private static bool HasCrackNearEnd(CutoffSection section)
    {
        double reach = section.Beam.Plate.Cutoff + Math.Max(section.Beam.Depth, 2 * Scorer.EndZone(section));
        return section.Beam.Cracks.Any(crack => crack.Position < reach);
    }
}

using FrpFem.Formats.Output;
using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem.Formats.Results;

/// <summary>The JSON form of a plate-end analysis.</summary>
internal static class PlateEndResults
{
    public static string Name(this BeamEnd end) => end == BeamEnd.Left ? "left" : "right";

    /// <summary>The keys that `solve` and `compare` share. Only an unsymmetric beam has other_end.</summary>
    public static JsonMap Ends(FeResult fe)
    {
        var json = new JsonMap { ["mesh"] = fe.Options.Mesh?.Source, ["fe"] = Fe(fe) };
        if (fe.OtherEnd is { } other)
        {
            json["other_end"] = OtherEnd(other);
        }

        return json;
    }

    public static JsonMap Fe(FeResult fe)
    {
        var json = Stresses(fe);
        FractureResults.AddTo(json, fe);
        return json;
    }

    private static JsonMap Stresses(FeResult fe) =>
        new()
        {
            ["end"] = fe.End.Name(),
            ["tolerance"] = fe.Tolerance,
            ["averaging_depth"] = fe.AveragingDepth,
            ["peak_shear"] = fe.PeakShear,
            ["peak_shear_at"] = fe.PeakShearAt,
            ["peak_peel"] = fe.PeakPeel,
            ["peak_peel_at"] = fe.PeakPeelAt,
            ["concrete_stress"] = fe.ConcreteStress,
            ["added_moment"] = fe.AddedMoment,
            ["corner_exponent"] = fe.Field.IsSquare || fe.Section.Beam.Adhesive.Fillet > 0 ? fe.CornerExponent : null,
            ["corner_peel"] = fe.Field.IsSquare
                ? Singular(fe.Field.CornerPeel)
                : fe.Estimate(field => field.CornerPeel, fe.Tolerance),
            ["fillet"] = BeyondTip(Fillet.Of(fe)),
            ["dofs"] = fe.Dofs,
            ["order"] = fe.Field.Spec.Order,
            ["residual"] = fe.Field.Solution.Residual,
            ["imbalance"] = Math.Max(fe.Field.Solution.Imbalance, fe.Field.RestraintForce),
            ["profile"] = new JsonMap
            {
                ["x"] = fe.Profile.X,
                ["shear"] = fe.Profile.Shear,
                ["peel"] = fe.Profile.Peel,
                ["plate_stress"] = fe.Profile.PlateStress,
            },
            ["interfaces"] = new JsonMap
            {
                ["concrete"] = Interface(fe.Field, Plane.ConcreteInterface),
                ["plate"] = Interface(fe.Field, Plane.PlateInterface),
            },
        };

    public static JsonMap Mesh(PlateEndField field) =>
        new()
        {
            ["dofs"] = field.Dofs,
            ["order"] = field.Spec.Order,
            ["divisions"] = field.Spec.Divisions,
            ["peak_shear"] = field.PeakShear.Value,
            ["peak_peel"] = field.PeakPeel.Value,
            ["corner_peel"] = field.CornerPeel,
            ["corner_intensity"] = CornerIntensity.On(field),
        };

    private static JsonMap OtherEnd(FeResult other) =>
        new()
        {
            ["end"] = other.End.Name(),
            ["peak_shear"] = other.PeakShear,
            ["peak_shear_at"] = other.PeakShearAt,
            ["peak_peel"] = other.PeakPeel,
            ["peak_peel_at"] = other.PeakPeelAt,
        };

    private static JsonMap? BeyondTip(Fillet? fillet)
    {
        if (fillet is null)
        {
            return null;
        }

        return new JsonMap
        {
            ["peak_shear"] = fillet.PeakShear,
            ["peak_shear_at"] = fillet.PeakShearAt,
            ["peak_peel"] = fillet.PeakPeel,
            ["peak_peel_at"] = fillet.PeakPeelAt,
        };
    }

    // A singular value has no limit, so nothing bounds its error.
    private static Estimate Singular(double value) => new(value, double.PositiveInfinity, Verdict.Singular);

    private static JsonMap Interface(PlateEndField field, Plane plane)
    {
        var profile = new Profile(field, plane, field.Section.PeakWindow);
        return new()
        {
            ["peak_shear"] = Singular(profile.Shear.MaxBy(Math.Abs)),
            ["peak_peel"] = Singular(profile.Peel.MaxBy(Math.Abs)),
            ["x"] = profile.X,
            ["shear"] = profile.Shear,
            ["peel"] = profile.Peel,
        };
    }
}

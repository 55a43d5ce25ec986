using FrpFem.Formats.Output;
using FrpFem.PlateEnd;

namespace FrpFem.Formats.Results;

/// <summary>The JSON and CSV forms of a plate-end analysis.</summary>
internal static class PlateEndResults
{
    public static string Name(this BeamEnd end) => end == BeamEnd.Left ? "left" : "right";

    public static JsonMap Fe(FeResult fe) =>
        new()
        {
            ["end"] = fe.End.Name(),
            ["tolerance"] = fe.Tolerance,
            ["averaging_depth"] = fe.AveragingDepth,
            ["peak_shear"] = fe.PeakShear,
            ["peak_shear_at"] = fe.Field.PeakShear.At,
            ["peak_peel"] = fe.PeakPeel,
            ["peak_peel_at"] = fe.Field.PeakPeel.At,
            ["concrete_stress"] = fe.ConcreteStress,
            ["added_moment"] = fe.AddedMoment,
            ["corner_exponent"] = fe.Field.IsSquare ? fe.CornerExponent : null,
            ["corner_peel"] = fe.Field.IsSquare
                ? Singular(fe.Field.CornerPeel)
                : fe.Estimate(field => field.CornerPeel, fe.Tolerance),
            ["fillet"] = Fillet.Of(fe) is { } fillet
                ? new JsonMap
                {
                    ["peak_shear"] = fillet.PeakShear,
                    ["peak_shear_at"] = fillet.PeakShearAt,
                    ["peak_peel"] = fillet.PeakPeel,
                    ["peak_peel_at"] = fillet.PeakPeelAt,
                }
                : null,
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
        };

    public static JsonMap Model(ModelResult model) =>
        new()
        {
            ["peak_shear"] = model.PeakShear,
            ["peak_peel"] = model.PeakPeel,
            ["added_moment"] = model.AddedMoment,
            ["notes"] = model.Prediction.Notes,
        };

    /// <summary>Every profile at the converged solution's stations.</summary>
    public static OutputFile Profiles(
        FeResult fe,
        IEnumerable<(string Name, PlateEndField Field)> meshes,
        IEnumerable<ModelResult> models
    )
    {
        var (profile, field) = (fe.Profile, fe.Field);
        List<(string, IReadOnlyList<double>)> columns =
        [
            ("x (mm)", profile.X),
            ("shear (MPa)", profile.Shear),
            ("peel (MPa)", profile.Peel),
            ("plate_stress (MPa)", profile.PlateStress),
        ];
        AddPlane("concrete_interface", field, Plane.ConcreteInterface);
        AddPlane("plate_interface", field, Plane.PlateInterface);
        foreach (var (name, mesh) in meshes)
        {
            AddPlane(name, mesh, Plane.Middle);
        }

        foreach (var model in models)
        {
            Add(model.Name + ".shear", model.Prediction.Shear);
            Add(model.Name + ".peel", model.Prediction.Peel);
            Add(model.Name + ".plate_stress", model.Prediction.PlateStress);
        }

        return Csv.Columns("profiles.csv", columns);

        void AddPlane(string name, PlateEndField source, Plane plane)
        {
            Add(name + ".shear", x => source.Shear(x, plane));
            Add(name + ".peel", x => source.Peel(x, plane));
        }

        void Add(string name, Func<double, double>? curve)
        {
            if (curve is not null)
            {
                columns.Add(($"{name} (MPa)", [.. profile.X.Select(curve)]));
            }
        }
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

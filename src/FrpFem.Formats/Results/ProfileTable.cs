using FrpFem.Formats.Output;
using FrpFem.PlateEnd;

namespace FrpFem.Formats.Results;

/// <summary>profiles.csv: every mesh's and model's stresses, at the stations of the reported solution.</summary>
internal static class ProfileTable
{
    public static OutputFile Of(
        FeResult fe,
        IEnumerable<(string Name, PlateEndField Field)> meshes,
        IEnumerable<ModelResult> models
    )
    {
        var profile = fe.Profile;
        List<(string, IReadOnlyList<double>)> columns =
        [
            ("x (mm)", profile.X),
            ("shear (MPa)", profile.Shear),
            ("peel (MPa)", profile.Peel),
            ("plate_stress (MPa)", profile.PlateStress),
        ];
        AddPlane("concrete_interface", fe.Field, Plane.ConcreteInterface);
        AddPlane("plate_interface", fe.Field, Plane.PlateInterface);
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
}

using FrpFem.Formats.Output;
using FrpFem.Solid;

namespace FrpFem.Formats.Fields;

/// <summary>The files that carry a solid's solution and its model to other programs.</summary>
internal static class SolidFiles
{
    public static IEnumerable<OutputFile> Of(SolidResult solid, string title) =>
        [
            VtuWriter.File("solid.vtu", GridOf(solid.MidPlane.Solution)),
            new SolidDeck(solid.Section, Spacing.Quadratic).File("solid.inp", title),
        ];

    private static FieldGrid GridOf(BrickSolution solution)
    {
        var field = new SampledSolid(solution);
        var stresses = field.Stresses;
        PointArray[] arrays =
        [
            Vectors("displacement", field.Displacements),
            PointArray.Stress("sxx", stresses.Select(stress => stress.Xx)),
            PointArray.Stress("syy", stresses.Select(stress => stress.Yy)),
            PointArray.Stress("szz", stresses.Select(stress => stress.Zz)),
            PointArray.Stress("sxy", stresses.Select(stress => stress.Xy)),
            PointArray.Stress("syz", stresses.Select(stress => stress.Yz)),
            PointArray.Stress("szx", stresses.Select(stress => stress.Zx)),
            PointArray.Stress("von_mises", stresses.Select(stress => stress.VonMises)),
        ];
        string[] names = [.. solution.Model.Regions.Select(region => region.Name)];
        return new(Vectors("points", field.Points), field.Cells, [.. field.CellRegions], names, arrays);
    }

    private static PointArray Vectors(string name, List<Triple> vectors)
    {
        var values = new double[3 * vectors.Count];
        foreach (var (point, vector) in vectors.Index())
        {
            vector.AddTo(values, point);
        }

        return PointArray.Lengths(name, values);
    }
}

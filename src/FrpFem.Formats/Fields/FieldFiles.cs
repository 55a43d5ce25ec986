using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Gmsh;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.PlateEnd;
using FrpFem.Problems;

namespace FrpFem.Formats.Fields;

/// <summary>Values at the points, row by row.</summary>
internal sealed record PointArray(string Name, string Unit, int Components, double[] Values);

/// <summary>The files that carry a solution and its model to other programs.</summary>
internal static class FieldFiles
{
    public const string MeshName = "model.msh";

    public static IEnumerable<OutputFile> Of(FeResult fe, string title, Values input)
    {
        var solution = fe.Field.Solution;
        var exported = BeamModel.Of(
            fe.Field.Section,
            Remesh.Of(solution.Model.Mesh, ExportDivisions(solution.Model), Exported)
        );
        return Of(solution, exported, title, input, fe.Profile);
    }

    public static IEnumerable<OutputFile> Of(ProblemSolution solved, string title, Values input) =>
        Of(
            solved.Solution,
            solved.Problem.ModelOn(solved.Divisions * ExportDivisions(solved.Solution.Model), Exported),
            title,
            input,
            null
        );

    // Abaqus and CalculiX stop at T6 and Q8, so a cell of a higher order is cut up to keep its accuracy.
    private static int ExportDivisions(Model model) =>
        model.Mesh.Cells[0].Element.Order is > 2 and var order ? (order + 1) / 2 : 1;

    private static Element Exported(Element element) =>
        element.Order == 1 ? element
        : element.IsTriangle ? Element.Triangle(2)
        : Element.Q8;

    private static OutputFile[] Of(Solution solution, Model exported, string title, Values input, Profile? profile)
    {
        var field = new SampledField(solution);
        PointArray[] arrays =
        [
            Vectors("displacement", field.Displacements),
            Stresses("sxx", stress => stress.Xx),
            Stresses("syy", stress => stress.Yy),
            Stresses("sxy", stress => stress.Xy),
            Stresses("max_principal", stress => stress.MaxPrincipal),
            Stresses("von_mises", stress => stress.VonMises),
        ];
        var points = Vectors("points", field.Points);
        var hdf5 = new Hdf5Writer("fields.h5", field, points, arrays);
        return
        [
            VtuWriter.File("fields.vtu", field, points, arrays),
            hdf5.File(title, input, profile),
            hdf5.Xdmf("fields.xdmf"),
            InpWriter.File("model.inp", exported, title),
            MshWriter.File(
                MeshName,
                solution.Model.Mesh.Cells[0].Element.Order > 2 ? exported.Mesh : solution.Model.Mesh
            ),
        ];

        PointArray Stresses(string name, Func<Stress, double> component) =>
            new(name, "MPa", 1, [.. field.Stresses.Select(component)]);
    }

    // Viewers warp a mesh only by vectors of three components.
    private static PointArray Vectors(string name, IReadOnlyList<Point> vectors)
    {
        var values = new double[3 * vectors.Count];
        for (int i = 0; i < vectors.Count; i++)
        {
            (values[3 * i], values[(3 * i) + 1]) = vectors[i];
        }

        return new(name, "mm", 3, values);
    }
}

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

/// <summary>The files that carry a plane solution and its model to other programs.</summary>
internal static class FieldFiles
{
    public const string MeshName = "model.msh";

    public static IEnumerable<OutputFile> Of(FeResult fe, string title, Values input)
    {
        var solution = fe.Field.Solution;
        var exported = BeamModel.Of(fe.Field.Section, ForDeck(solution.Model.Mesh));
        var deck = PlaneDeck.InPlaneStress(exported, fe.Field.Section.Beam.TemperatureChange);
        return Files(solution, GridOf(solution, stressZz: null), deck, title, input, fe.Profile);
    }

    public static IEnumerable<OutputFile> Of(ProblemSolution solved, string title, Values input)
    {
        var problem = solved.Problem;
        var deck = PlaneDeck.Of(problem, problem.ModelOn(ForDeck(solved.Solution.Model.Mesh)));
        var grid = GridOf(solved.Solution, problem.IsPlaneStrain ? problem.StressZz : null);
        return Files(solved.Solution, grid, deck, title, input, profile: null);
    }

    /// <summary>Refuses to write the results where they would replace the mesh that they come from.</summary>
    public static void RequireKept(string meshPath, string folder)
    {
        if (Path.GetRelativePath(folder, meshPath).Equals(MeshName, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{meshPath}: the results would overwrite this mesh with their own {MeshName}. Choose another folder."
            );
        }
    }

    private static OutputFile[] Files(
        Solution solution,
        FieldGrid grid,
        PlaneDeck deck,
        string title,
        Values input,
        Profile? profile
    )
    {
        var solvedMesh = solution.Model.Mesh;
        var hdf5 = new Hdf5Writer("fields.h5", grid);
        return
        [
            VtuWriter.File("fields.vtu", grid),
            hdf5.File(title, input, profile),
            hdf5.Xdmf("fields.xdmf"),
            deck.File("model.inp", title),
            MshWriter.File(MeshName, solvedMesh.Cells[0].Element.Order > 2 ? deck.Model.Mesh : solvedMesh),
        ];
    }

    // Abaqus and CalculiX stop at T6 and Q8, so a cell of a higher order is cut up to keep its accuracy.
    private static Mesh ForDeck(Mesh solved)
    {
        int order = solved.Cells[0].Element.Order;
        return order == 1
            ? solved
            : Remesh.Of(solved, (order + 1) / 2, element => element.IsTriangle ? Element.Triangle(2) : Element.Q8);
    }

    // Plane strain gives the stress across the plane from a region and its stress in the plane.
    private static FieldGrid GridOf(Solution solution, Func<int, Stress, double>? stressZz)
    {
        var field = new SampledField(solution);
        var stresses = field.Stresses;
        List<PointArray> arrays =
        [
            Vectors("displacement", field.Displacements),
            PointArray.Stress("sxx", stresses.Select(stress => stress.Xx)),
            PointArray.Stress("syy", stresses.Select(stress => stress.Yy)),
            PointArray.Stress("sxy", stresses.Select(stress => stress.Xy)),
        ];
        if (stressZz is null)
        {
            arrays.Add(PointArray.Stress("max_principal", stresses.Select(stress => stress.MaxPrincipal)));
            arrays.Add(PointArray.Stress("von_mises", stresses.Select(stress => stress.VonMises)));
        }
        else
        {
            double[] szz = [.. stresses.Zip(PointRegions(field), (stress, region) => stressZz(region, stress))];
            arrays.Add(PointArray.Stress("szz", szz));
            arrays.Add(PointArray.Stress("max_principal", stresses.Zip(szz, MaxPrincipal)));
            arrays.Add(PointArray.Stress("von_mises", stresses.Zip(szz, VonMises)));
        }

        return new(Vectors("points", field.Points), field.Cells, field.CellRegions, field.RegionNames, arrays);
    }

    private static double MaxPrincipal(Stress stress, double szz) => Math.Max(stress.MaxPrincipal, szz);

    // Taking away an even pressure leaves von Mises' stress as it is.
    private static double VonMises(Stress stress, double szz) => (stress + new Stress(-szz, -szz, 0)).VonMises;

    private static int[] PointRegions(SampledField field)
    {
        var regions = new int[field.Points.Count];
        for (int cell = 0; cell < field.Cells.Length; cell++)
        {
            foreach (int point in field.Cells[cell])
            {
                regions[point] = field.CellRegions[cell];
            }
        }

        return regions;
    }

    // Viewers warp a mesh only by vectors of three components.
    private static PointArray Vectors(string name, IReadOnlyList<Point> vectors)
    {
        var values = new double[3 * vectors.Count];
        for (int i = 0; i < vectors.Count; i++)
        {
            values[3 * i] = vectors[i].X;
            values[(3 * i) + 1] = vectors[i].Y;
        }

        return PointArray.Lengths(name, values);
    }
}

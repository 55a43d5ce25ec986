using FrpFem.Fem;
using FrpFem.Fem.Solving;
using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Problems;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.Meshes;

/// <summary>A general problem's solution: its probes, reactions and contours.</summary>
internal static class ProblemReport
{
    // What is smaller than this share of the largest value of its kind is round-off, and shows as zero.
    private const double RoundOff = 1e-9;

    private static readonly Contoured[] Components =
    [
        new("contour-sxx", "Stress σxx", "Stress along x, positive in tension.", stress => stress.Xx),
        new("contour-syy", "Stress σyy", "Stress along y, positive in tension.", stress => stress.Yy),
        new("contour-sxy", "Stress σxy", "Shear stress.", stress => stress.Xy),
    ];

    private static readonly Contoured VonMises = new(
        "contour-von-mises",
        "Von Mises stress",
        "Von Mises stress.",
        stress => stress.VonMises
    );

    private static readonly Contoured Principal = new(
        "contour-principal",
        "Largest principal stress",
        "Largest principal stress in the plane.",
        stress => stress.MaxPrincipal
    );

    public static IReadOnlyList<string> Assumptions => AssumptionsIn("Plane stress");

    public static IReadOnlyList<string> AssumptionsOf(Problem problem) =>
        AssumptionsIn(problem.IsPlaneStrain ? "Plane strain" : "Plane stress");

    public static Report Of(string title, ProblemSolution solved, Display display)
    {
        var model = solved.Solution.Model;
        string size = Invariant(
            $"{model.Mesh.Cells.Length:N0} cells of order {solved.Order}, {solved.Dofs:N0} unknowns"
        );
        List<Block> blocks = [new Paragraph(size + (solved.Problem.IsPlaneStrain ? ", in plane strain." : "."))];
        if (solved.Readings.Count > 0)
        {
            blocks.Add(Probes(solved, display));
        }

        blocks.Add(Reactions(solved, display));
        blocks.AddRange(Contours(solved, display));
        blocks.Add(Mesh(model, "The mesh and its regions.", display));

        string moved = display.Quantity(solved.LargestDisplacement, Dimension.Length);
        string finding = $"The largest displacement is {moved}. For error bars, run frpfem converge.";
        return new(title, finding, blocks) { Assumptions = AssumptionsOf(solved.Problem) };
    }

    public static Figure Mesh(Model model, string caption, Display display)
    {
        var frame = new Frame(model, display);
        var picture = MeshPicture.Of(model.Mesh, frame.Window, frame.View, frame.X, frame.Y, cell =>
            model.RegionOf(cell).Name
        );
        return new("mesh", caption, picture);
    }

    private static string[] AssumptionsIn(string plane) =>
        [
            $"{plane}, with each region at its own thickness. "
                + "Materials are linear, displacements are small, and regions are perfectly bonded.",
            "A probe's stress is the mean over the cells of one material that meet there.",
            "Stress has no limit at a re-entrant corner, at a restrained point that carries force, "
                + "or where a clamp or an interface meets a free edge.",
        ];

    private static Figure[] Contours(ProblemSolution solved, Display display)
    {
        var frame = new Frame(solved.Solution.Model, display);
        var axes = MeshPicture.Axes(frame.Window, frame.View, frame.X, frame.Y);
        Point[] probes = [.. solved.Problem.Probes.Select(probe => frame.View(probe.At))];
        var marks = new Series("probes", [.. probes.Select(at => at.X)], [.. probes.Select(at => at.Y)])
        {
            Stroke = Stroke.None,
            Marker = Marker.Circle,
        };
        var plots = new FieldFigures(solved.Solution, frame.Window, frame.View, axes, display)
        {
            Marks = probes.Length > 0 ? [marks] : [],
        };
        return plots.Of([.. Components, solved.Problem.IsPlaneStrain ? Principal : VonMises]);
    }

    private static Table Probes(ProblemSolution solved, Display display)
    {
        var names = ProblemResults.NamesOf(solved.Problem);
        List<Column> columns = [new("Probe", false), new(display.Label("At", Dimension.Length), false)];
        columns.AddRange(names.Select(name => new Column(display.Label(name, ProblemResults.DimensionOf(name)))));

        List<List<string>> rows = [];
        foreach (var reading in solved.Readings)
        {
            var values = ProblemResults.ValuesOf(solved.Problem, reading);
            double largestStress = Math.Max(values.Skip(2).Max(Math.Abs), solved.HeldThermalStress);
            List<string> row =
            [
                reading.Probe.Name,
                (display.Convert(1, Dimension.Length) * reading.Probe.At).ToString(),
            ];
            foreach (var (name, value) in names.Zip(values))
            {
                var dimension = ProblemResults.DimensionOf(name);
                double scale = dimension == Dimension.Length ? reading.Displacement.Length : largestStress;
                row.Add(display.Number(Cleaned(value, scale), dimension, 5));
            }

            rows.Add(row);
        }

        return new("Probes", columns, rows);
    }

    private static Table Reactions(ProblemSolution solved, Display display)
    {
        // What the loads, and heat on a body that could not move, put on the nodes.
        var model = solved.Solution.Model;
        double scale = NodalForces.Applied(model).Sum(Math.Abs);
        if (model.HasInitialState)
        {
            scale += NodalForces.Internal(model, new double[model.Dofs]).Sum(Math.Abs);
        }

        var reactions = solved.Reactions().ToList();
        scale = Math.Max(scale, reactions.Max(reaction => reaction.Force.Length));
        string Shown(double force) => display.Number(Cleaned(force, scale), Dimension.Force);

        List<string[]> rows = [];
        foreach (var (support, force) in reactions)
        {
            rows.Add([support.Name, Shown(force.X), Shown(force.Y)]);
        }

        Column x = new(display.Label("x", Dimension.Force));
        Column y = new(display.Label("y", Dimension.Force));
        return new("Reactions", [new("Group", false), x, y], rows);
    }

    private static double Cleaned(double value, double scale) => Math.Abs(value) <= RoundOff * scale ? 0 : value;

    // The whole body, in the units that are shown.
    private sealed class Frame(Model model, Display display)
    {
        private readonly double scale = display.Convert(1, Dimension.Length);

        public Box Window { get; } = MeshDrawings.Margined(Box.Around(model.Mesh.Nodes));

        public string X => display.Label("x", Dimension.Length);

        public string Y => display.Label("y", Dimension.Length);

        public Point View(Point at) => scale * at;
    }
}

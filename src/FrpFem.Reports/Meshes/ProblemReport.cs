using FrpFem.Fem;
using FrpFem.Fem.Solving;
using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Problems;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.Meshes;

internal static class ProblemReport
{
    private static readonly Contoured[] Stresses =
    [
        new("contour-sxx", "Stress σxx", "Stress along x, positive in tension.", stress => stress.Xx),
        new("contour-syy", "Stress σyy", "Stress along y, positive in tension.", stress => stress.Yy),
        new("contour-sxy", "Stress σxy", "Shear stress.", stress => stress.Xy),
        new("contour-von-mises", "Von Mises stress", "Von Mises stress.", stress => stress.VonMises),
    ];

    public static IReadOnlyList<string> Assumptions { get; } =
    [
        "Plane stress, with each region at its own thickness. Materials are linear, displacements are small, and regions are perfectly bonded.",
        "A probe's stress is the mean over the cells of one material that meet there.",
        "Stress has no limit at a re-entrant corner, at a restrained point that carries force, or where a clamp or an interface meets a free edge.",
    ];

    public static Report Of(string title, ProblemSolution solved, Display display)
    {
        var model = solved.Solution.Model;
        var (window, view, x, y) = Frame(model, display);
        var plots = new FieldFigures(solved.Solution, window, view, MeshPicture.Axes(window, view, x, y), display)
        {
            Marks = Marks(solved, display),
        };
        string finding =
            $"The largest displacement is {display.Quantity(solved.LargestDisplacement, Dimension.Length)}. For error bars, run frpfem converge.";
        return new(
            title,
            finding,
            [
                new Paragraph(
                    Invariant($"{model.Mesh.Cells.Length:N0} cells of order {solved.Order}, {solved.Dofs:N0} unknowns.")
                ),
                .. solved.Readings.Count > 0 ? [Probes(solved, display)] : (Block[])[],
                Reactions(solved, display),
                .. plots.Of(Stresses),
                Mesh(model, "The mesh and its regions.", display),
            ]
        )
        {
            Assumptions = Assumptions,
        };
    }

    public static Figure Mesh(Model model, string caption, Display display)
    {
        var (window, view, x, y) = Frame(model, display);
        return new("mesh", caption, MeshPicture.Of(model.Mesh, window, view, x, y, cell => model.RegionOf(cell).Name));
    }

    private static (Box Window, Func<Point, Point> View, string X, string Y) Frame(Model model, Display display)
    {
        double scale = display.Convert(1, Dimension.Length);
        return (
            MeshReport.Margined(Box.Around(model.Mesh.Nodes)),
            at => scale * at,
            display.Label("x", Dimension.Length),
            display.Label("y", Dimension.Length)
        );
    }

    private static Series[] Marks(ProblemSolution solved, Display display)
    {
        double[] Coordinates(Func<Point, double> part) =>
            display.Convert(solved.Problem.Probes.Select(probe => part(probe.At)), Dimension.Length);
        return solved.Readings.Count == 0
            ? []
            :
            [
                new("probes", Coordinates(at => at.X), Coordinates(at => at.Y))
                {
                    Stroke = Stroke.None,
                    Marker = Marker.Circle,
                },
            ];
    }

    private static Table Probes(ProblemSolution solved, Display display) =>
        new(
            "Probes",
            [
                new("Probe", false),
                new(display.Label("At", Dimension.Length), false),
                .. Reading.Names.Select(name => new Column(display.Label(name, ProblemResults.DimensionOf(name)))),
            ],
            [
                .. solved.Readings.Select(
                    IReadOnlyList<string> (reading) =>
                        [
                            reading.Probe.Name,
                            (display.Convert(1, Dimension.Length) * reading.Probe.At).ToString(),
                            .. Cleaned(reading.Values.Take(2))
                                .Select(value => display.Number(value, Dimension.Length, 5)),
                            .. Cleaned(reading.Values.Skip(2))
                                .Select(value => display.Number(value, Dimension.Stress, 5)),
                        ]
                ),
            ]
        );

    private static Table Reactions(ProblemSolution solved, Display display)
    {
        var reactions = solved.Reactions().ToList();
        double load = NodalForces.Applied(solved.Solution.Model).Sum(Math.Abs);
        double[] forces =
        [
            .. Cleaned(reactions.SelectMany(reaction => (double[])[reaction.Force.X, reaction.Force.Y]).Append(load)),
        ];
        return new(
            "Reactions",
            [new("Group", false), new(display.Label("x", Dimension.Force)), new(display.Label("y", Dimension.Force))],
            [
                .. reactions.Select(
                    IReadOnlyList<string> (reaction, i) =>
                        [
                            reaction.Support.Name,
                            display.Number(forces[2 * i], Dimension.Force),
                            display.Number(forces[(2 * i) + 1], Dimension.Force),
                        ]
                ),
            ]
        );
    }

    // What is only round-off beside the largest value shows as zero.
    private static IEnumerable<double> Cleaned(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double noise = 1e-9 * all.Max(Math.Abs);
        return all.Select(value => Math.Abs(value) <= noise ? 0 : value);
    }
}

using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.PlateEnd;

/// <summary>The three lines along the adhesive on which stresses are read.</summary>
internal enum Plane
{
    Middle,
    ConcreteInterface,
    PlateInterface,
}

/// <summary>One mesh's solution, read in the plate end's terms: x runs from the cut-off into the plate.</summary>
internal sealed class PlateEndField
{
    private readonly Box plate;
    private Peak? peakShear,
        peakPeel;

    private PlateEndField(CutoffSection section, MeshSpec spec, Solution solution)
    {
        (Section, Spec, Solution) = (section, spec, solution);
        plate = BeamModel.Bounds(solution.Model.Mesh, BeamModel.CellsOf(solution.Model.Mesh, Layer.Plate));
        (Origin, Direction) = section.End == BeamEnd.Left ? (plate.Left, 1) : (plate.Right, -1);
    }

    public CutoffSection Section { get; }

    public MeshSpec Spec { get; }

    public Solution Solution { get; }

    /// <summary>The cut-off's place in the model's coordinates.</summary>
    public double Origin { get; }

    /// <summary>1 if the plate lies to the right of its cut-off, else −1.</summary>
    public int Direction { get; }

    public int Dofs => Solution.Model.Dofs;

    public Peak PeakShear => peakShear ??= Peak.Of(x => Shear(x), Stations(Section.PeakWindow, Spec.Order + 1));

    public Peak PeakPeel => peakPeel ??= Peak.Of(x => Peel(x), Stations(Section.PeakWindow, Spec.Order + 1));

    /// <summary>The peel in the adhesive at its corner with the concrete. It grows without limit as the mesh is refined.</summary>
    public double CornerPeel => Peel(0, Plane.ConcreteInterface);

    /// <summary>False if the adhesive runs on past the plate's tip, as in a fillet. The cut-off then has no corner on the concrete.</summary>
    public bool IsSquare =>
        ((Plane[])[Plane.ConcreteInterface, Plane.Middle]).All(plane =>
            Solution.Find(At(-1e-3 * Section.Beam.Adhesive.Thickness, Height(plane)), Layer.Adhesive).Count == 0
        );

    /// <summary>The force in the restraints against rigid-body motion, as a fraction of the load.</summary>
    public double RestraintForce
    {
        get
        {
            double along = 0,
                across = 0;
            foreach (var reaction in Solution.Reactions)
            {
                (along, across) = (along + reaction.X, across + Math.Abs(reaction.Y));
            }

            return (Math.Abs(along) + across) / (Section.Statics.LeftReaction + Section.Statics.RightReaction);
        }
    }

    /// <summary>Solves one mesh of a family, by default of the built-in one.</summary>
    public static PlateEndField Solve(
        CutoffSection section,
        MeshSpec spec,
        IMeshFamily? meshes = null,
        CancellationToken cancel = default
    )
    {
        var mesh = Remesh.Of((meshes ?? new BeamGrid(section)).Base(spec), spec.Divisions, spec.ElementFor);
        var field = new PlateEndField(section, spec, Solver.Solve(BeamModel.Of(section, mesh), cancel));
        return field.RestraintForce <= 100 * Solver.Tolerance
            ? field
            : throw new InputException(
                Invariant(
                    $"Loads and reactions do not balance: the restraints carry {100 * field.RestraintForce:G2}% of the load. Check that the mesh has the case's span, depth and supports."
                )
            );
    }

    /// <summary>The model's coordinates of a point at a distance from the cut-off and a height above the soffit.</summary>
    public Point At(double x, double height) => new(Origin + (Direction * x), height);

    /// <summary>A stress in the model's axes, with its shear made positive where it builds tension in the plate.</summary>
    public Stress Signed(Stress stress) => stress with { Xy = -Direction * stress.Xy };

    public double Shear(double x, Plane plane = Plane.Middle) => AdhesiveStress(x, plane).Xy;

    public double Peel(double x, Plane plane = Plane.Middle) => AdhesiveStress(x, plane).Yy;

    /// <summary>From the adhesive's side of an interface, and <see cref="Signed"/>.</summary>
    public Stress AdhesiveStress(double x, Plane plane) =>
        Signed(
            Solution.Stress(At(x, Height(plane)), Layer.Adhesive)
                ?? throw new InputException(
                    Invariant(
                        $"The mesh has no adhesive at {At(x, Height(plane))}. Check that it has the case's adhesive thickness."
                    )
                )
        );

    /// <summary>The axial stress averaged over the plate's thickness.</summary>
    public double PlateStress(double x) => Mean(x, plate.Bottom, plate.Top, Layer.Plate).Xx;

    /// <summary>The stress on the cut-off section averaged over the lowest part of the concrete, with shear signed as the adhesive's.</summary>
    public Stress ConcreteStress(double depth) => Signed(Mean(0, 0, depth, Layer.Concrete, Layer.Flange));

    /// <summary>The moment that beam theory needs on the unplated section to give the concrete's stress, less the applied moment.</summary>
    public double AddedMoment(double depth) =>
        (ConcreteStress(depth).Xx * Section.Unplated.Inertia / (Section.Unplated.Centroid - (depth / 2)))
        - Section.Moment;

    /// <summary>Distances from the cut-off: every cell edge on the mid-plane, with each cell cut into a number of parts.</summary>
    public List<double> Stations(double length, int parts)
    {
        double height = Height(Plane.Middle);
        var crossings = Solution.Locator.Crossings(At(0, height), At(length, height), cell =>
            Solution.Model.CellRegions[cell] == Layer.Adhesive
        );
        List<double> stations = [0];
        for (int i = 1; i < crossings.Count; i++)
        {
            stations.AddRange(Grid.Lines(length * crossings[i - 1], length * crossings[i], parts).AsSpan(1));
        }

        return stations;
    }

    private double Height(Plane plane) =>
        -Section.Beam.Adhesive.Thickness
        * plane switch
        {
            Plane.ConcreteInterface => 0,
            Plane.Middle => 0.5,
            _ => 1,
        };

    // A tapered plate has no thickness at its tip, and so no stress.
    private Stress Mean(double x, double bottom, double top, params ReadOnlySpan<int> layers)
    {
        Stress sum = default;
        double thickness = 0;
        foreach (int layer in layers)
        {
            var (integral, length) = Solution.Integrate(At(x, bottom), At(x, top), layer);
            (sum, thickness) = (sum + integral, thickness + length);
        }

        return thickness > 0 ? 1 / thickness * sum : default;
    }
}

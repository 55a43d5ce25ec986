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
    private readonly Lazy<(Peak Shear, Peak Peel)> peaks;

    /// <summary>Reads a solution of a model from <see cref="BeamModel"/>.</summary>
    public PlateEndField(CutoffSection section, MeshSpec spec, Solution solution)
    {
        Section = section;
        Spec = spec;
        Solution = solution;
        peaks = new(FindPeaks);
    }

    public CutoffSection Section { get; }

    public MeshSpec Spec { get; }

    public Solution Solution { get; }

    /// <summary>The cut-off's place in the model's coordinates.</summary>
    public double Origin => At(0, 0).X;

    /// <summary>1 if the plate lies to the right of its cut-off, else −1.</summary>
    public int Direction => Section.Direction;

    public int Dofs => Solution.Model.Dofs;

    /// <summary>The mid-plane's shear of largest size, with its sign.</summary>
    public Peak PeakShear => peaks.Value.Shear;

    /// <summary>The mid-plane's largest tension.</summary>
    public Peak PeakPeel => peaks.Value.Peel;

    /// <summary>
    /// The peel in the adhesive at its corner with the host. It grows without limit as the mesh is refined.
    /// </summary>
    public double CornerPeel => Peel(0, Plane.ConcreteInterface);

    /// <summary>
    /// False if the adhesive runs on past the plate's tip, as in a fillet. The cut-off then has no corner on the host.
    /// </summary>
    public bool IsSquare =>
        Section.Beam.Adhesive.Fillet == 0 && !RunsPastTip(Plane.ConcreteInterface) && !RunsPastTip(Plane.Middle);

    /// <summary>The force in the restraints against rigid-body motion, as a fraction of the load.</summary>
    public double RestraintForce
    {
        get
        {
            double along = 0;
            double across = 0;
            foreach (var reaction in Solution.Reactions)
            {
                along += reaction.X;
                across += Math.Abs(reaction.Y);
            }

            double lockedForce = BeamMaterials.LockedStress(Solution.Model.Regions) * Section.Gross.Area;
            double load = Section.Statics.ForceScale + lockedForce;
            return load == 0 ? 0 : (Math.Abs(along) + across) / load;
        }
    }

    /// <summary>Solves one mesh of a family, by default of the built-in one.</summary>
    public static PlateEndField Solve(
        CutoffSection section,
        MeshSpec spec,
        IMeshFamily? meshes = null,
        CancellationToken cancel = default
    ) => Solve(section, spec, meshes, LinearSolver.Dissection, cancel);

    public static PlateEndField Solve(
        CutoffSection section,
        MeshSpec spec,
        IMeshFamily? meshes,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        meshes ??= new BeamGrid(section);
        var mesh = meshes.Build(spec);
        var field = new PlateEndField(section, spec, Solver.Solve(BeamModel.Of(section, mesh), solver, cancel));
        if (field.RestraintForce <= 100 * Solver.Tolerance)
        {
            return field;
        }

        throw new InputException(
            "Loads and reactions do not balance: "
                + Invariant($"the restraints carry {100 * field.RestraintForce:G2}% of the load. ")
                + "Check that the mesh has the case's span, depth and supports."
        );
    }

    /// <summary>
    /// The model's coordinates of a point at a distance from the cut-off and a height above the soffit.
    /// </summary>
    public Point At(double x, double height) => Section.At(x, height);

    /// <summary>
    /// A stress in the model's axes, with its shear made positive where it builds tension in the plate.
    /// </summary>
    public Stress Signed(Stress stress) => stress with { Xy = -Direction * stress.Xy };

    public double Shear(double x, Plane plane = Plane.Middle) => AdhesiveStress(x, plane).Xy;

    public double Peel(double x, Plane plane = Plane.Middle) => AdhesiveStress(x, plane).Yy;

    /// <summary>From the adhesive's side of an interface, and <see cref="Signed"/>.</summary>
    public Stress AdhesiveStress(double x, Plane plane)
    {
        var point = At(x, Height(plane));
        if (Solution.Stress(point, Layer.Adhesive) is { } stress)
        {
            return Signed(stress);
        }

        throw new InputException(
            $"The mesh has no adhesive at {point}. Check that it has the case's adhesive thickness."
        );
    }

    /// <summary>The axial stress averaged over the plate's thickness.</summary>
    public double PlateStress(double x)
    {
        double top = Height(Plane.PlateInterface);
        return Mean(x, top - Section.Beam.Plate.Thickness, top, Layer.Plate).Xx;
    }

    /// <summary>
    /// The stress on a section, by default the cut-off's, averaged over the lowest part of the host, with shear signed
    /// as the adhesive's.
    /// </summary>
    public Stress ConcreteStress(double depth, double x = 0) => Signed(Mean(x, 0, depth, Layer.Host));

    /// <summary>The moment that beam theory needs to give the host's stress, less the applied moment.</summary>
    public double AddedMoment(double depth) => (ConcreteStress(depth).Xx * SectionModulus(depth)) - Section.Moment;

    /// <summary>Moment over mean stress in the lowest part of the unplated section, by beam theory.</summary>
    public double SectionModulus(double depth) => Section.Unplated.Inertia / (Section.Unplated.Centroid - (depth / 2));

    /// <summary>
    /// Distances from the cut-off: every cell edge on the mid-plane, with each cell cut into a number of parts.
    /// </summary>
    public List<double> Stations(double length, int parts)
    {
        bool InAdhesive(int cell) => Solution.Model.CellRegions[cell] == Layer.Adhesive;

        double height = Height(Plane.Middle);
        var crossings = Solution.Locator.Crossings(At(0, height), At(length, height), InAdhesive);
        List<double> stations = [0];
        for (int i = 1; i < crossings.Count; i++)
        {
            stations.AddRange(Grid.Lines(length * crossings[i - 1], length * crossings[i], parts).AsSpan(1));
        }

        return stations;
    }

    private (Peak Shear, Peak Peel) FindPeaks()
    {
        var stations = Stations(Section.PeakWindow, Spec.Order + 1);
        var stresses = stations.ConvertAll(x => AdhesiveStress(x, Plane.Middle));
        var shear = Peak.OfMagnitude(x => Shear(x), stations, [.. stresses.Select(stress => stress.Xy)]);
        var peel = Peak.Of(x => Peel(x), stations, [.. stresses.Select(stress => stress.Yy)]);
        return (shear, peel);
    }

    private bool RunsPastTip(Plane plane)
    {
        var justBeyond = At(-1e-3 * Section.Beam.Adhesive.Thickness, Height(plane));
        return Solution.Find(justBeyond, Layer.Adhesive).Count > 0;
    }

    private double Height(Plane plane) =>
        plane switch
        {
            Plane.ConcreteInterface => 0,
            Plane.Middle => -Section.Beam.Adhesive.Thickness / 2,
            _ => -Section.Beam.Adhesive.Thickness,
        };

    private Stress Mean(double x, double bottom, double top, params ReadOnlySpan<int> layers)
    {
        Stress sum = default;
        double thickness = 0;
        foreach (int layer in layers)
        {
            var part = Solution.Integrate(At(x, bottom), At(x, top), layer);
            sum += part.Integral;
            thickness += part.Length;
        }

        // A plate that is tapered to nothing has no thickness at its tip, and so no stress.
        return thickness > 0 ? 1 / thickness * sum : default;
    }
}

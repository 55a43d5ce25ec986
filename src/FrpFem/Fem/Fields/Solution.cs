using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Fields;

/// <summary>A solved model. Stresses come from one material's side, and are never averaged across materials.</summary>
internal sealed class Solution(
    Model model,
    double[] displacements,
    double[] reactions,
    double residual,
    double imbalance
)
{
    private readonly int highestOrder = model.Mesh.HighestOrder;
    private Locator? locator;

    public Model Model => model;

    public ReadOnlySpan<Point> Displacements => NodalForces.AsPoints(displacements);

    /// <summary>The force that the restraints put on each node.</summary>
    public ReadOnlySpan<Point> Reactions => NodalForces.AsPoints(reactions);

    /// <summary>The relative error of the linear solve, in the energy norm.</summary>
    public double Residual => residual;

    /// <summary>The resultant of loads and reactions, relative to the loads.</summary>
    public double Imbalance => imbalance;

    public Locator Locator => locator ??= new(model.Mesh);

    /// <summary>
    /// ½·u·K·u − f·u, where f includes the forces of the initial state. In this form the solve's error enters squared.
    /// It leaves out the energy that the initial state holds before anything moves.
    /// </summary>
    public double PotentialEnergy()
    {
        // The internal forces are K·u − f0, and so are −f0 at rest.
        double ofStresses = Dense.Dot(NodalForces.Internal(model, displacements), displacements);
        double ofInitialState = Dense.Dot(NodalForces.Internal(model, new double[model.Dofs]), displacements);
        return ((ofStresses + ofInitialState) / 2) - Dense.Dot(NodalForces.Applied(model), displacements);
    }

    public Point Displacement(Location at) =>
        CellMap.Interpolate(model.Mesh.Cells[at.Cell], Displacements, at.Local).Value;

    /// <summary>The strain of the displacements, with nothing taken off for an initial strain.</summary>
    public Strain Strain(Location at)
    {
        var slopes = CellMap.Interpolate(model.Mesh.Cells[at.Cell], Displacements, at.Local).Slopes;
        return Locator.Map(at.Cell).JacobianAt(at.Local).StrainOf(slopes);
    }

    /// <summary>With the region's initial strain and stress.</summary>
    public Stress Stress(Location at) => model.RegionOf(at.Cell).StressAt(Strain(at));

    /// <summary>The mean over cells that meet at one point.</summary>
    public Stress Stress(IReadOnlyList<Location> locations)
    {
        Stress sum = default;
        foreach (var location in locations)
        {
            sum += Stress(location);
        }

        return 1.0 / locations.Count * sum;
    }

    /// <summary>The stress at a point from one region's side, or null if the point is not in that region.</summary>
    public Stress? Stress(Point point, int region)
    {
        var found = Find(point, region);
        return found.Count > 0 ? Stress(found) : null;
    }

    public List<Location> Find(Point point, int region) =>
        Locator.Find(point, cell => model.CellRegions[cell] == region);

    /// <summary>The integral of the stress along a line's part within a region, and that part's length.</summary>
    public (Stress Integral, double Length) Integrate(Point from, Point to, int region)
    {
        var crossings = Locator.Crossings(from, to, cell => model.CellRegions[cell] == region);
        var rule = Quadrature.Gauss(highestOrder + 1);
        Stress integral = default;
        double length = 0;
        for (int i = 1; i < crossings.Count; i++)
        {
            foreach (var (t, weight) in rule)
            {
                var point = Point.Between(from, to, double.Lerp(crossings[i - 1], crossings[i], t));
                if (Stress(point, region) is { } stress)
                {
                    double share = weight * (crossings[i] - crossings[i - 1]) * (to - from).Length;
                    integral += share * stress;
                    length += share;
                }
            }
        }

        return (integral, length);
    }
}

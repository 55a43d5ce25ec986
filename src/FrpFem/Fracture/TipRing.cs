using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>The solution at a Gauss point near a tip, in the tip's axes: x along the bond, and y up.</summary>
internal sealed record TipSample
{
    public required Point At { get; init; }

    public required double Area { get; init; }

    public required double Width { get; init; }

    public required Point SlopeOfQ { get; init; }

    /// <summary>Relative to the tip's.</summary>
    public required Point Displacement { get; init; }

    /// <summary>∂u/∂x.</summary>
    public required Point SlopeAlongX { get; init; }

    public required Stress Stress { get; init; }

    /// <summary>The stress that temperature and prestress would give with no movement.</summary>
    public required Stress InitialStress { get; init; }

    /// <summary>The strain energy of a unit volume.</summary>
    public required double Energy { get; init; }
}

/// <summary>
/// The ring round a corner or a crack's tip on the host's interface, in which a domain integral's weight q falls from
/// 1 to 0. It stays clear of loads, bars, other materials and every boundary but the two free faces.
/// </summary>
internal sealed class TipRing
{
    // q is 1 out to this fraction of the radius.
    private const double Plateau = 0.4;

    private readonly Solution solution;
    private readonly Point tip;
    private readonly int direction;

    private TipRing(Solution solution, Point tip, int direction)
    {
        this.solution = solution;
        this.tip = tip;
        this.direction = direction;
    }

    /// <summary>The host's material above the bond.</summary>
    public Sector Host { get; private set; } = null!;

    /// <summary>The adhesive's material below it.</summary>
    public Sector Adhesive { get; private set; } = null!;

    public IReadOnlyList<TipSample> Samples { get; private set; } = [];

    private Model Model => solution.Model;

    /// <summary>Null if a load acts at the tip itself, or the mesh there is not such a wedge.</summary>
    /// <param name="solution">The solved model.</param>
    /// <param name="tip">A node on the host's interface.</param>
    /// <param name="direction">1 if the bond runs on to the right of the tip, else −1.</param>
    /// <param name="adhesiveAngle">From the bond to the adhesive's free face: π/2 at a square end, π at a
    /// crack.</param>
    /// <param name="largestRadius">How far the ring may reach.</param>
    public static TipRing? Around(
        Solution solution,
        Point tip,
        int direction,
        double adhesiveAngle,
        double largestRadius
    )
    {
        var ring = new TipRing(solution, tip, direction);
        var reach = new Point(largestRadius, largestRadius);
        var near = solution.Locator.Near(Box.Empty.With(tip - reach).With(tip + reach));
        var mesh = solution.Model.Mesh;
        int tipNode = near.SelectMany(cell => mesh.Cells[cell].Nodes).MinBy(node => (mesh.Nodes[node] - tip).Length);
        var atTip = near.FindAll(cell => mesh.Cells[cell].Nodes.Contains(tipNode));
        int above = atTip.FindIndex(ring.IsAbove);
        int below = atTip.FindIndex(cell => !ring.IsAbove(cell));
        if (above < 0 || below < 0)
        {
            return null;
        }

        var host = ring.Model.RegionOf(atTip[above]);
        var adhesive = ring.Model.RegionOf(atTip[below]);
        double radius = largestRadius;
        foreach (var side in ring.Obstacles(near, host, adhesive, adhesiveAngle))
        {
            var (start, end) = mesh.Ends(side);
            radius = Math.Min(radius, Math.Min((start - tip).Length, (end - tip).Length));
        }

        if (radius < 1e-6 * largestRadius)
        {
            return null;
        }

        double Q(Point at) => Math.Clamp((1 - ((at - tip).Length / radius)) / (1 - Plateau), 0, 1);
        var tipMoves = solution.Displacements[tipNode];
        ring.Host = new(host.Material, host.Width, Math.PI);
        ring.Adhesive = new(adhesive.Material, adhesive.Width, -adhesiveAngle);
        ring.Samples = WeightedCells.Points(mesh, near, Q).ConvertAll(point => ring.Read(point, tipMoves));
        return ring;
    }

    // The sides on which q must be zero.
    private List<Side> Obstacles(List<int> cells, Region host, Region adhesive, double adhesiveAngle)
    {
        var mesh = Model.Mesh;
        List<Side> obstacles = [.. Model.Loads.Select(load => load.Side), .. Model.Bars.Select(bar => bar.Side)];
        HashSet<(int Start, int End)> sides = [.. mesh.SidesOf(cells).Select(mesh.CornersOf)];
        foreach (var side in mesh.SidesOf(cells))
        {
            var (start, end) = mesh.CornersOf(side);
            bool isAbove = IsAbove(side.Cell);
            bool isOtherMaterial = Model.RegionOf(side.Cell) != (isAbove ? host : adhesive);
            bool isOuter = !sides.Contains((end, start));
            var freeFace = Sector.Ray(isAbove ? Math.PI : -adhesiveAngle);
            bool isFreeFace = LiesOn(freeFace, mesh.Nodes[start]) && LiesOn(freeFace, mesh.Nodes[end]);
            if (isOtherMaterial || (isOuter && !isFreeFace))
            {
                obstacles.Add(side);
            }
        }

        return obstacles;
    }

    private bool LiesOn(Point ray, Point node)
    {
        var at = Turned(node - tip);
        return (at - (at.Length * ray)).Length <= (1e-6 * at.Length) + (1e-12 * tip.Length);
    }

    private bool IsAbove(int cell) => solution.Locator.Map(cell).At(Model.Mesh.Cells[cell].Element.Centre).Y > tip.Y;

    private TipSample Read(WeightedPoint point, Point tipMoves)
    {
        var (cell, local) = point.Location;
        var region = Model.RegionOf(cell);
        var map = solution.Locator.Map(cell);
        var jacobian = map.JacobianAt(local);
        var (displacement, slopes) = CellMap.Interpolate(Model.Mesh.Cells[cell], solution.Displacements, local);
        var byX = (jacobian.GradientOfXi.X * slopes.ByXi) + (jacobian.GradientOfEta.X * slopes.ByEta);
        var strain = jacobian.StrainOf(slopes);
        var stress = region.StressAt(strain);
        var initial = region.StressAt(default);
        var mean = 0.5 * (stress + initial);
        return new()
        {
            At = Turned(map.At(local) - tip),
            Area = point.Area,
            Width = region.Width,
            SlopeOfQ = Turned(point.SlopeOfQ),
            Displacement = Turned(displacement - tipMoves),
            SlopeAlongX = direction * Turned(byX),
            Stress = Turned(stress),
            InitialStress = Turned(initial),
            Energy = (mean.Xx * strain.Xx) + (mean.Yy * strain.Yy) + (mean.Xy * strain.Xy),
        };
    }

    private Point Turned(Point vector) => vector with { X = direction * vector.X };

    private Stress Turned(Stress stress) => stress with { Xy = direction * stress.Xy };
}

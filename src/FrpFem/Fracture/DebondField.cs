using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>One mesh's solution for a beam whose plate has come off the host over some length.</summary>
internal sealed class DebondField
{
    private readonly Slit slit;
    private TipRing? ring;

    private DebondField(BondLine line, double length, Slit slit, Solution solution)
    {
        this.slit = slit;
        Line = line;
        Length = length;
        Solution = solution;
    }

    /// <summary>Ever better meshes. G is an energy, so it settles at lower orders than a stress does.</summary>
    public static IReadOnlyList<MeshSpec> Ladder { get; } =
    [new(3, 1, 1), new(4, 1, 2), new(5, 1, 3), new(6, 1, 4), new(7, 1, 4), new(8, 1, 4)];

    public BondLine Line { get; }

    public double Length { get; }

    public Solution Solution { get; }

    /// <summary>G = −(dΠ/da)/bp, by the domain integral.</summary>
    public double ReleaseRate => CrackTip.J(Ring) / Line.Section.Beam.Plate.Width;

    /// <summary>A G that is only the round-off in the energy which temperature and prestress lock in.</summary>
    public double Noise
    {
        get
        {
            double stress = BeamMaterials.LockedStress(Solution.Model.Regions);
            return 1e-9 * stress * stress * Line.AdhesiveThickness / Line.Section.Beam.Adhesive.Modulus;
        }
    }

    private TipRing Ring =>
        ring ??= TipRing.Around(Solution, slit.Tip, Line.Direction, Math.PI, Line.AdhesiveThickness)
            ?? throw new InputException(
                Invariant($"A debond of {Length:G4} mm ends under a bearing. Make it longer, or the bearing narrower.")
            );

    public static DebondField Solve(
        CutoffSection section,
        double length,
        MeshSpec spec,
        CancellationToken cancel,
        LinearSolver solver = LinearSolver.Dissection
    ) => Solve([section], length, spec, solver, cancel)[0];

    /// <summary>
    /// Solves one beam under several sets of loads. The first, which shapes the mesh, must hold them all.
    /// </summary>
    public static DebondField[] Solve(
        IReadOnlyList<CutoffSection> loadCases,
        double length,
        MeshSpec spec,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        var line = new BondLine(loadCases[0]);
        var mesh = line.MeshGradedAt([length], Math.Min(length, line.AdhesiveThickness) / 2, spec);
        return Solve(loadCases, line.StartOfStub(length), length, mesh, solver, cancel);
    }

    /// <summary>G with its uncertainty, from ever better solutions.</summary>
    public static Estimate Settled(IReadOnlyList<DebondField> steps, double tolerance) =>
        Settling.Of([.. steps.Select(step => step.ReleaseRate)], tolerance, steps[^1].Noise);

    /// <summary>
    /// G from the change in potential energy between a slightly shorter and a slightly longer debond.
    /// </summary>
    public static double RateFromEnergy(
        CutoffSection section,
        double length,
        MeshSpec spec,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        // Both are opened in one mesh, so that its errors far from the tip cancel.
        var line = new BondLine(section);
        double step = Math.Min(length / 20, line.AdhesiveThickness / 4);
        double[] lengths = [length - step, length + step];
        var mesh = line.MeshGradedAt(lengths, step / 2, spec);
        double[] energies = SideBySide.Map(lengths, each =>
            Solve([section], line.StartOfStub(lengths[0]), each, mesh, solver, cancel)[0].Solution.PotentialEnergy()
        );
        return (energies[0] - energies[1]) / (2 * step * section.Beam.Plate.Width);
    }

    /// <summary>The mode mix in degrees, at a distance ahead of the tip.</summary>
    public double ModeMixAt(double distance) => CrackTip.ModeMix(Ring, distance);

    /// <summary>The mean of G over all shorter debonds, from the work that would close this one.</summary>
    /// <returns>Null if the loose strip was cut to a stub, since the whole of it would have to be closed.</returns>
    public double? MeanReleaseRate(InterfaceStresses bonded)
    {
        if (Line.StartOfStub(Length) > 0)
        {
            return null;
        }

        // The work is ½∫t·Δu dx, with t the bonded beam's traction. By parts that is −½∫F·dΔu, with F = ∫t dx finite
        // at the mouth. The two faces' sides run opposite ways, which takes the difference.
        var mesh = Solution.Model.Mesh;
        double work = 0;
        foreach (var side in slit.Sides(mesh))
        {
            var cell = mesh.Cells[side.Cell];
            var (start, end) = mesh.Ends(side);
            var from = cell.Element.Nodes[side.Index];
            var along = cell.Element.Nodes[(side.Index + 1) % cell.Element.Corners] - from;
            foreach (var (t, weight) in Quadrature.Gauss(10))
            {
                var slopes = CellMap.Interpolate(cell, Solution.Displacements, from + (t * along)).Slopes;
                var change = (along.X * slopes.ByXi) + (along.Y * slopes.ByEta);
                double distance = Line.DistanceOf(Point.Between(start, end, t));
                var mean = bonded.MeanUpTo(distance);
                work += weight * distance * ((mean.Shear * change.X) - (Line.Direction * mean.Peel * change.Y)) / 2;
            }
        }

        return work / Length;
    }

    /// <summary>The greatest distance from the tip at which the faces overlap; zero if they do not.</summary>
    public double OverlapReach()
    {
        var mesh = Solution.Model.Mesh;
        double reach = 0;
        foreach (var pair in slit.Faces(mesh))
        {
            var jump = Solution.Displacements[pair.Kept] - Solution.Displacements[pair.Added];
            if (jump.Y < -1e-3 * jump.Length)
            {
                reach = Math.Max(reach, (mesh.Nodes[pair.Kept] - slit.Tip).Length);
            }
        }

        return reach;
    }

    private static DebondField[] Solve(
        IReadOnlyList<CutoffSection> loadCases,
        double start,
        double length,
        Mesh mesh,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        var line = new BondLine(loadCases[0]);
        var slit = new Slit(Slit.Snap(mesh, line.At(start)), Slit.Snap(mesh, line.At(length)));
        var solutions = LoadCases.Solve(loadCases, mesh, slit, solver, cancel);
        return Array.ConvertAll(solutions, solution => new DebondField(line, length, slit, solution));
    }
}

using FrpFem.Fem.Elements;

namespace FrpFem.Solid;

/// <summary>One grid's solution, read on the adhesive's mid-plane near the chosen cut-off.</summary>
internal sealed class MidPlane
{
    public MidPlane(CutoffSection section, BrickSolution solution)
    {
        Solution = solution;
        var beam = section.Beam;
        var grid = solution.Model.Grid;
        int order = Math.Min(solution.Model.Modes.HighestOrder, Element.MaxOrder);
        Along = new(EdgesAlong(section, grid), order);
        Across = new(grid.Lines[2][..(grid.NearestLine(2, beam.Plate.Width / 2) + 1)], order);

        var shear = new double[Along.Places.Count][];
        var peel = new double[Along.Places.Count][];
        foreach (var (station, x) in Along.Places.Index())
        {
            var at = section.At(x, -beam.Adhesive.Thickness / 2);
            var row = Across.Places.ConvertAll(z => solution.Stress(new Triple(at.X, at.Y, z), SolidGrid.Adhesive));
            shear[station] = [.. row.Select(stress => -section.Direction * stress.Xy)];
            peel[station] = [.. row.Select(stress => stress.Yy)];
        }

        Shear = new(Along, Across, shear, section.PeakWindow, bySize: true);
        Peel = new(Along, Across, peel, section.PeakWindow, bySize: false);
        PeelsAtSide = (beam.Plate.Width / 2) - Peel.LargestZ < beam.Adhesive.Thickness / 10;
    }

    public BrickSolution Solution { get; }

    /// <summary>Distances from the cut-off. They cover the stretch in which peaks are sought.</summary>
    public Stations Along { get; }

    /// <summary>Distances from the centre line, out to the plate's side.</summary>
    public Stations Across { get; }

    /// <summary>τxy, positive where it builds tension in the plate. Its peak is the value of largest size.</summary>
    public MidPlaneStress Shear { get; }

    /// <summary>σyy. Its peak is the largest tension.</summary>
    public MidPlaneStress Peel { get; }

    /// <summary>True if the largest peel is on the adhesive's side face.</summary>
    public bool PeelsAtSide { get; }

    private static double[] EdgesAlong(CutoffSection section, BrickGrid grid)
    {
        double cutoff = section.At(0, 0).X;
        int line = grid.NearestLine(0, cutoff);
        List<double> edges = [0];
        while (edges[^1] < section.PeakWindow)
        {
            line += section.Direction;
            edges.Add(Math.Abs(grid.Lines[0][line] - cutoff));
        }

        return [.. edges];
    }
}

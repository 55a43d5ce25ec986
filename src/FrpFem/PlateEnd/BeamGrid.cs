using FrpFem.Beams;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Fracture;

namespace FrpFem.PlateEnd;

/// <summary>
/// The built-in meshes: a grid graded toward the chosen cut-off, with thin layers at its singular corners.
/// </summary>
/// <param name="section">The beam and its chosen end.</param>
/// <param name="whole">True to mesh the whole of a symmetric beam, where half would do.</param>
internal sealed class BeamGrid(CutoffSection section, bool whole = false) : IMeshFamily
{
    private const double LayerFraction = 0.25;

    private readonly Beam beam = section.Beam;
    private Mesh? graded;

    /// <summary>
    /// Distances from the cut-off at which the grid must have a line, though it is not graded toward them.
    /// </summary>
    public IReadOnlyList<double> ExtraColumns { get; init; } = [];

    public IEnumerable<MeshSpec> Ladder =>
        [
            new(4, 1, 1),
            new(5, 1, 2),
            new(6, 1, 3),
            new(7, 1, 4),
            new(8, 1, 5),
            new(7, 2, 6),
            new(8, 2, 7),
            new(8, 3, 8),
        ];

    private bool IsHalf => !whole && section.IsSymmetric && beam.Cracks.Count == 0;

    private GridLines Lines => new(section, IsHalf);

    public Mesh Base(MeshSpec spec)
    {
        var mesh = spec.Uniform ? PlainGrid(uniform: true) : LazyInitializer.EnsureInitialized(ref graded, GradedGrid);
        foreach (var point in Lines.SingularPoints())
        {
            mesh = CornerLayers.Add(mesh, point, spec.Layers, LayerFraction);
        }

        // Fields are shown and exported on the beam as the user gave it.
        mesh = Mirror.TurnedBack(mesh, beam, section.End);
        return CrackLayout.Refine(mesh, section, spec.Layers);
    }

    private Mesh GradedGrid() => PlainGrid(uniform: false);

    private Mesh PlainGrid(bool uniform)
    {
        var columns = Lines.Columns(uniform, ExtraColumns.Select(x => beam.Plate.Cutoff + x));
        var rows = Lines.Rows(uniform);
        return WithBars(EndShape.Apply(Grid.Of(columns, rows, LayerAt), beam), rows);
    }

    private string? LayerAt(Point at)
    {
        if (at.Y > 0)
        {
            return Layer.Names[Layer.OfHostAt(beam, at.Y)];
        }

        double intoPlate = EndShape.IntoPlate(beam, at.X);
        if (intoPlate > 0 && at.Y < -beam.Adhesive.Thickness)
        {
            return Layer.Names[Layer.Plate];
        }

        return intoPlate > -beam.Adhesive.Fillet ? Layer.Names[Layer.Adhesive] : null;
    }

    // Each layer of bars lies along the top sides of the row of cells that ends nearest its height.
    private Mesh WithBars(Mesh mesh, List<double> rows)
    {
        const int TopSide = 2;
        List<Group> groups = [.. mesh.Groups];
        for (int bar = 0; bar < beam.Bars.Count; bar++)
        {
            double height = beam.Depth - beam.Bars[bar].Depth;
            double row = rows.Where(y => y > 0).MinBy(y => Math.Abs(y - height));
            List<Side> sides = [];
            for (int cell = 0; cell < mesh.Cells.Length; cell++)
            {
                var top = new Side(cell, TopSide);
                if (mesh.Ends(top).Start.Y == row)
                {
                    sides.Add(top);
                }
            }

            groups.Add(new(Layer.Bars(bar)) { Sides = [.. sides] });
        }

        return mesh with
        {
            Groups = groups,
        };
    }
}

using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>Checks a user's mesh against the case's dimensions, and moves it to the coordinates of an <see cref="IMeshFamily"/>.</summary>
internal sealed class BeamMeshFit
{
    /// <summary>A dimension may differ from the case's by this fraction, as rounding or a change of units leaves it. The mesh is stretched to fit.</summary>
    public const double Tolerance = 1e-3;

    private readonly CutoffSection section;
    private readonly Beam beam;
    private readonly ImportedMesh imported;
    private readonly List<string> problems;
    private readonly Box concrete,
        plate;
    private readonly double slack;

    private BeamMeshFit(CutoffSection section, ImportedMesh imported, int[][] layers, List<string> problems)
    {
        (this.section, beam, this.imported, this.problems) = (section, section.Beam, imported, problems);
        (concrete, plate) = (BeamModel.Bounds(imported.Mesh, layers[0]), BeamModel.Bounds(imported.Mesh, layers[2]));
        slack = 2e-10 * concrete.Width;
    }

    // A half beam is cut where the plate reaches the concrete's end.
    private bool HoldsLeft => plate.Left > concrete.Left + slack;

    private bool HoldsRight => plate.Right < concrete.Right - slack;

    public static (Mesh Mesh, IReadOnlyList<string> Warnings) Of(CutoffSection section, ImportedMesh imported)
    {
        List<string> problems = [];
        var groups = new BeamMeshGroups(section.Beam, imported, problems);
        int[][] layers = groups.Layers();
        var fit = new BeamMeshFit(section, imported, layers, problems);
        fit.CheckDimensions();
        InputException.ThrowIfAny(problems);

        var mesh = fit.Placed();
        mesh = mesh with { Groups = [.. groups.Standard(mesh, layers)] };
        fit.CheckAdhesive(mesh, [.. layers[1]]);
        InputException.ThrowIfAny(problems);
        return (mesh, [.. groups.Unused()]);
    }

    private void CheckDimensions()
    {
        if (plate.Top >= concrete.Bottom || !(HoldsLeft || HoldsRight))
        {
            throw new InputException(
                $"{imported.Source}: the plate must lie below the concrete and stop short of its end. Draw the beam along x, with y upward."
            );
        }

        if (
            Math.Abs((1000 * concrete.Height / beam.Depth) - 1) < Tolerance
            || Math.Abs((25.4 * concrete.Height / beam.Depth) - 1) < Tolerance
        )
        {
            throw new InputException(
                Invariant(
                    $"{imported.Source}: the concrete is {concrete.Height:G6} deep, and the case's is {beam.Depth:G6} mm. A mesh must be in mm: set Mesh.ScalingFactor = {beam.Depth / concrete.Height:G4} in Gmsh."
                )
            );
        }

        bool whole = HoldsLeft && HoldsRight;
        Check(
            whole ? "the span" : "the span, as twice this half,",
            "beam.span",
            ((whole ? 1 : 2) * concrete.Width) - (2 * beam.Overhang),
            beam.Span
        );
        Check("the concrete's depth", "beam.depth", concrete.Height, beam.Depth);
        Check("the adhesive's thickness", "adhesive.thickness", concrete.Bottom - plate.Top, beam.Adhesive.Thickness);
        Check("the plate's full thickness", "plate.thickness", plate.Height, beam.Plate.Thickness);
        foreach (
            double gap in ((double[])[plate.Left - concrete.Left, concrete.Right - plate.Right]).Where(gap =>
                gap > slack
            )
        )
        {
            Check(
                "the distance from the support to the plate's tip",
                "plate.cutoff",
                gap - beam.Overhang,
                beam.Plate.Cutoff
            );
        }

        if (!whole && !section.Statics.IsSymmetric)
        {
            problems.Add(
                $"{imported.Source}: this is half a beam, but the case's loads are not symmetric. Mesh the whole beam."
            );
        }
    }

    private void Check(string what, string key, double drawn, double wanted)
    {
        if (Math.Abs(drawn - wanted) > Tolerance * wanted)
        {
            string overhang =
                beam.Overhang > 0 && key is "beam.span" or "plate.cutoff"
                    ? Invariant($" (less {beam.Overhang:G6} mm of overhang at each end)")
                    : "";
            problems.Add(
                Invariant(
                    $"{imported.Source}: {what} is {drawn:G6} mm in the mesh{overhang}, but {key} is {wanted:G6} mm. Change the mesh or the case."
                )
            );
        }
    }

    // Stresses are read on lines that the case defines, so the faces must lie exactly on them.
    private Mesh Placed()
    {
        double cutoff = beam.Plate.Cutoff,
            ta = beam.Adhesive.Thickness;
        (double, double)[] columns =
        [
            .. HoldsLeft
                ? [(concrete.Left, -beam.Overhang), (plate.Left, cutoff)]
                : ((double, double)[])[(concrete.Left, beam.Span / 2)],
            .. HoldsRight
                ? [(plate.Right, beam.Span - cutoff), (concrete.Right, beam.Span + beam.Overhang)]
                : ((double, double)[])[(concrete.Right, beam.Span / 2)],
        ];
        (double, double)[] rows =
        [
            (plate.Bottom, -ta - beam.Plate.Thickness),
            (plate.Top, -ta),
            (concrete.Bottom, 0),
            (concrete.Top, beam.Depth),
        ];
        var mesh = imported.Mesh with
        {
            Nodes = Array.ConvertAll(imported.Mesh.Nodes, node => new Point(
                Stretch(node.X, columns),
                Stretch(node.Y, rows)
            )),
        };
        return (section.End == BeamEnd.Left ? HoldsLeft : HoldsRight) ? mesh : Reflection.About(mesh, beam.Span / 2);
    }

    private double Stretch(double value, (double Drawn, double Wanted)[] marks)
    {
        int next = 1;
        while (next < marks.Length - 1 && value > marks[next].Drawn)
        {
            next++;
        }

        var (low, high) = (marks[next - 1], marks[next]);
        return Math.Abs(value - low.Drawn) <= slack ? low.Wanted
            : Math.Abs(value - high.Drawn) <= slack ? high.Wanted
            : low.Wanted + ((value - low.Drawn) * ((high.Wanted - low.Wanted) / (high.Drawn - low.Drawn)));
    }

    private void CheckAdhesive(Mesh mesh, HashSet<int> adhesive)
    {
        var locator = new Locator(mesh);
        double x = section.End == BeamEnd.Left ? beam.Plate.Cutoff : beam.Span - beam.Plate.Cutoff;
        if (
            ((double[])[0, 0.5, 1]).Any(share =>
                locator.Find(new(x, -share * beam.Adhesive.Thickness), adhesive.Contains).Count == 0
            )
        )
        {
            problems.Add(
                $"{imported.Source}: the adhesive does not fill its thickness at the plate's tip, where its stresses are read from. Draw it up to the tip, or beyond."
            );
        }
    }
}

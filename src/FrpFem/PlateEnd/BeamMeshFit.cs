using FrpFem.Beams;
using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>Checks a user's mesh against the beam's dimensions, and moves it to the model's coordinates.</summary>
internal sealed class BeamMeshFit
{
    /// <summary>
    /// A dimension may differ from the case's by this fraction, as rounding or a change of units leaves it. The mesh is
    /// stretched to fit.
    /// </summary>
    public const double Tolerance = 1e-3;

    private readonly CutoffSection section;
    private readonly Beam beam;
    private readonly ImportedMesh imported;
    private readonly DrawnLayers layers;
    private readonly List<string> problems;
    private readonly Box host;
    private readonly Box plate;
    private readonly double slack;

    private BeamMeshFit(CutoffSection section, ImportedMesh imported, DrawnLayers layers, List<string> problems)
    {
        this.section = section;
        this.imported = imported;
        this.layers = layers;
        this.problems = problems;
        beam = section.Original;
        host = BeamModel.Bounds(imported.Mesh, layers.Host);
        plate = BeamModel.Bounds(imported.Mesh, layers.Plate);
        slack = 2e-10 * host.Width;
    }

    // A half beam is cut where the plate reaches the host's end.
    private bool HoldsLeft => plate.Left > host.Left + slack;

    private bool HoldsRight => plate.Right < host.Right - slack;

    public static (Mesh Mesh, IReadOnlyList<string> Warnings) Of(CutoffSection section, ImportedMesh imported)
    {
        List<string> problems = [];
        var groups = new BeamMeshGroups(section.Beam, imported, problems);
        var layers = groups.Layers();
        var fit = new BeamMeshFit(section, imported, layers, problems);
        fit.RequireAxesAndUnits();
        fit.CheckDimensions();
        InputException.ThrowIfAny(problems);

        var mesh = fit.Placed();
        mesh = mesh with { Groups = groups.Standard(mesh, layers) };
        fit.CheckAdhesive(mesh);
        fit.CheckEndShape(mesh);
        InputException.ThrowIfAny(problems);
        return (mesh, [.. groups.Unused()]);
    }

    private void RequireAxesAndUnits()
    {
        if (plate.Top >= host.Bottom || !(HoldsLeft || HoldsRight))
        {
            throw new InputException(
                $"{imported.Source}: the plate must lie below the {beam.HostName} and stop short of its end. "
                    + "Draw the beam along x, with y upward."
            );
        }

        double scale = beam.Depth / host.Height;
        bool inMetresOrInches = Math.Abs((1000 / scale) - 1) < Tolerance || Math.Abs((25.4 / scale) - 1) < Tolerance;
        if (inMetresOrInches)
        {
            throw new InputException(
                Invariant($"{imported.Source}: the {beam.HostName} is {host.Height:G6} deep, ")
                    + Invariant($"and the case's is {beam.Depth:G6} mm. ")
                    + Invariant($"A mesh must be in mm: set Mesh.ScalingFactor = {scale:G4} in Gmsh.")
            );
        }
    }

    private void CheckDimensions()
    {
        bool whole = HoldsLeft && HoldsRight;
        string note = beam.Overhang > 0 ? Invariant($" (less {beam.Overhang:G6} mm of overhang at each end)") : "";
        double span = (whole ? host.Width : 2 * host.Width) - (2 * beam.Overhang);
        var spanValue = new BeamValue(BeamPart.Beam, nameof(beam.Span));
        Check(whole ? "the span" : "the span, as twice this half,", span, beam.Span, note, spanValue.ToString());
        Check($"the {beam.HostName}'s depth", host.Height, beam.Depth);
        Check("the adhesive's thickness", host.Bottom - plate.Top, beam.Adhesive.Thickness);
        Check("the plate's full thickness", plate.Height, beam.Plate.Thickness);
        if (HoldsLeft)
        {
            double cutoff = plate.Left - host.Left - beam.Overhang;
            Check("the distance from the left support to the plate's tip", cutoff, beam.Plate.Cutoff, note);
        }

        if (HoldsRight)
        {
            double cutoff = host.Right - plate.Right - beam.Overhang;
            Check("the distance from the right support to the plate's tip", cutoff, beam.RightCutoff, note);
        }

        if (!whole && !section.IsSymmetric)
        {
            string what = section.Statics.IsSymmetric ? "cut-offs" : "loads";
            problems.Add(
                $"{imported.Source}: this is half a beam, but the case's {what} are not symmetric. Mesh the whole beam."
            );
        }
    }

    private void Check(string what, double drawn, double wanted, string note = "", string inCase = "the case's")
    {
        if (Math.Abs(drawn - wanted) > (Tolerance * wanted) + slack)
        {
            problems.Add(
                Invariant($"{imported.Source}: {what} is {drawn:G6} mm in the mesh{note}, ")
                    + Invariant($"but {inCase} is {wanted:G6} mm. Change the mesh or the case.")
            );
        }
    }

    // Stresses are read on lines that the case defines, so the faces must lie exactly on them.
    private Mesh Placed()
    {
        List<Mark> columns = [new(host.Left, HoldsLeft ? -beam.Overhang : beam.Span / 2)];
        if (HoldsLeft)
        {
            columns.Add(new(plate.Left, beam.Plate.Cutoff));
        }

        if (HoldsRight)
        {
            columns.Add(new(plate.Right, beam.Span - beam.RightCutoff));
        }

        columns.Add(new(host.Right, HoldsRight ? beam.Span + beam.Overhang : beam.Span / 2));

        double ta = beam.Adhesive.Thickness;
        List<Mark> rows =
        [
            new(plate.Bottom, -ta - beam.Plate.Thickness),
            new(plate.Top, -ta),
            new(host.Bottom, 0),
            new(host.Top, beam.Depth),
        ];
        Point Moved(Point node) => new(Stretch(node.X, columns), Stretch(node.Y, rows));

        var mesh = imported.Mesh with { Nodes = Array.ConvertAll(imported.Mesh.Nodes, Moved) };
        bool holdsChosenEnd = section.End == BeamEnd.Left ? HoldsLeft : HoldsRight;
        return holdsChosenEnd ? mesh : Mirror.Of(mesh, beam);
    }

    private double Stretch(double value, List<Mark> marks)
    {
        int next = 1;
        while (next < marks.Count - 1 && value > marks[next].Drawn)
        {
            next++;
        }

        var low = marks[next - 1];
        var high = marks[next];
        if (Math.Abs(value - low.Drawn) <= slack)
        {
            return low.Wanted;
        }

        if (Math.Abs(value - high.Drawn) <= slack)
        {
            return high.Wanted;
        }

        return low.Wanted + ((value - low.Drawn) * ((high.Wanted - low.Wanted) / (high.Drawn - low.Drawn)));
    }

    private void CheckAdhesive(Mesh placed)
    {
        var locator = new Locator(placed);
        HashSet<int> adhesive = [.. layers.Adhesive];
        bool FilledAt(double height) => locator.Find(section.At(0, height), adhesive.Contains).Count > 0;

        double ta = beam.Adhesive.Thickness;
        if (!FilledAt(0) || !FilledAt(-ta / 2) || !FilledAt(-ta))
        {
            problems.Add(
                $"{imported.Source}: the adhesive does not fill its thickness at the plate's tip, "
                    + "where its stresses are read from. Draw it up to the tip, or beyond."
            );
        }
    }

    // A mesh may have any end shape. But a taper or fillet that the case asks for must be there, or it would be
    // ignored.
    private void CheckEndShape(Mesh placed)
    {
        List<Point> CornersOf(int[] cells)
        {
            List<Point> corners = [];
            foreach (var side in placed.SidesOf(cells))
            {
                var corner = placed.Ends(side).Start;
                double fromCutoff = section.OnOriginal(corner.X) - section.Beam.Plate.Cutoff;
                corners.Add(new(fromCutoff, corner.Y));
            }

            return corners;
        }

        if (beam.Adhesive.Fillet > 0)
        {
            Check("the fillet's length", Math.Abs(CornersOf(layers.Adhesive).Min(at => at.X)), beam.Adhesive.Fillet);
        }

        if (beam.Plate.IsTapered)
        {
            var corners = CornersOf(layers.Plate);
            double top = -beam.Adhesive.Thickness;
            double bottom = top - beam.Plate.Thickness;
            double tipThickness = top - corners.Where(at => at.X <= slack).Min(at => at.Y);
            double taperLength = corners.Where(at => at.Y <= bottom + slack).Min(at => at.X);
            Check("the plate's thickness at its tip", tipThickness, beam.Plate.EndThickness);
            Check("the taper's length", taperLength, beam.Plate.TaperLength);
        }
    }

    /// <summary>Where a face was drawn, and where the case has it.</summary>
    private sealed record Mark(double Drawn, double Wanted);
}

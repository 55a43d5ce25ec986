using FrpFem.Fem;

namespace FrpFem.PlateEnd;

/// <summary>
/// Where the built-in grid's lines and singular corners lie, from the beam's own dimensions. All is on the turned beam,
/// with the chosen end on the left.
/// </summary>
/// <param name="section">The beam and its chosen end.</param>
/// <param name="half">True if the grid stops at midspan.</param>
internal sealed class GridLines(CutoffSection section, bool half)
{
    private const double GrowthAlong = 3.5;
    private const double GrowthUp = 4;

    private readonly Beam beam = section.Beam;

    private double Cutoff => beam.Plate.Cutoff;

    private double FarCutoff => beam.Span - beam.RightCutoff;

    private double Fillet => beam.Adhesive.Fillet;

    /// <summary>The size of the cells at the adhesive's corners.</summary>
    private double CornerSize => Math.Min(beam.Adhesive.Thickness / 4, section.PeelLength / 2);

    /// <summary>
    /// How far along the host a local disturbance is felt. A host that is soft in shear carries it further.
    /// </summary>
    private double HostReach
    {
        get
        {
            var host = BeamMaterials.Host(beam);
            return beam.Concrete.IsIsotropic
                ? beam.Depth
                : beam.Depth * Math.Max(1, Math.Sqrt(host.Q11 / host.Q66) / 2);
        }
    }

    // The far end's detail dies out along the plate, so it is graded only as far as it can still be felt at the near
    // end.
    private double Reach => Math.Max(HostReach / 2, section.ShearLagLength);

    private double FarSize => CornerSize * Math.Exp(Math.Min(50, beam.PlateLength / Reach));

    private double UniformSize => Math.Max(beam.Depth / 6, beam.Span / 400);

    /// <summary>Distances from the support at the chosen end.</summary>
    public List<double> Columns(bool uniform, IEnumerable<double> extra)
    {
        List<double> breaks = [Cutoff, -beam.Overhang];
        breaks.AddRange(half ? [beam.Span / 2] : [FarCutoff, beam.Span + beam.Overhang]);
        breaks.AddRange(beam.Cracks.Select(crack => crack.Position));
        foreach (double offset in EndDetails())
        {
            breaks.AddRange(half ? [Cutoff + offset] : [Cutoff + offset, FarCutoff - offset]);
        }

        breaks.AddRange(extra);
        return uniform
            ? new Grading(GrowthAlong, UniformSize).Lines(breaks)
            : GradingAlong().Lines([.. breaks, .. BearingEdges()]);
    }

    /// <summary>
    /// Heights above the soffit. The adhesive's mid-plane is a grid line, so every level samples it alike.
    /// </summary>
    public List<double> Rows(bool uniform)
    {
        double ta = beam.Adhesive.Thickness;
        List<double> breaks = [0, -ta, -ta / 2, -ta - beam.Plate.Thickness, beam.Depth];
        breaks.AddRange([beam.Outline.WebHeight, beam.Outline.WebBottom]);
        breaks.AddRange(beam.Bars.Select(bar => beam.Depth - bar.Depth));
        breaks.AddRange(beam.Cracks.Select(crack => crack.Height));
        if (uniform)
        {
            return new Grading(GrowthUp, UniformSize).Lines(breaks);
        }

        var grading = new Grading(GrowthUp, beam.Depth);
        grading.Focus(0, CornerSize);
        grading.Focus(-ta, CornerSize);
        grading.Focus(-ta / 2, ta / 5);
        return grading.Lines(breaks);
    }

    /// <summary>
    /// Where a higher order alone converges slowly: the adhesive's corners and, near them, bar ends and bearing edges.
    /// </summary>
    public List<Point> SingularPoints()
    {
        List<Point> points = [.. CornersOfEnd(Cutoff, -1)];
        if (!half && FarSize < Reach)
        {
            points.AddRange(CornersOfEnd(FarCutoff, 1));
        }

        foreach (double height in beam.Bars.Select(bar => beam.Depth - bar.Depth).Distinct())
        {
            if (double.Hypot(Cutoff + beam.Overhang, height) < HostReach)
            {
                points.Add(new(-beam.Overhang, height));
            }
        }

        foreach (double edge in BearingEdges())
        {
            points.Add(new(edge, 0));
        }

        return points;
    }

    private Grading GradingAlong()
    {
        double ta = beam.Adhesive.Thickness;
        var grading = new Grading(GrowthAlong, Math.Max(1.5 * beam.Depth, beam.Span / 40));
        grading.Focus(Cutoff, CornerSize * SlopeFactor());

        // The shear peaks at about 0.8 of the adhesive's thickness from its end.
        grading.Focus(Cutoff + (0.8 * ta), ta / 2);
        if (Fillet > 0)
        {
            grading.Focus(Cutoff - Fillet, Fillet / 2);
        }

        if (beam.Plate.IsTapered)
        {
            grading.Focus(Cutoff + beam.Plate.TaperLength, 2 * (ta + beam.Plate.Thickness));
        }

        // A thin web passes a load down to the soffit over a shorter length than a solid section does.
        double underLoad = (beam.BottomFlange is null ? 0.75 : 0.4) * beam.Depth;
        foreach (double at in LoadSteps())
        {
            grading.Focus(at, underLoad);
        }

        if (!half)
        {
            grading.Focus(FarCutoff, FarSize);
        }

        return grading;
    }

    // Over a steep taper the cells are sheared, and must be shorter to stay as small.
    private double SlopeFactor()
    {
        var plate = beam.Plate;
        return plate.IsTapered ? Math.Min(1, plate.TaperLength / (plate.Thickness - plate.EndThickness)) : 1;
    }

    // The fillet's toe and the taper's end, as distances from the cut-off into the plate.
    private IEnumerable<double> EndDetails()
    {
        if (Fillet > 0)
        {
            yield return -Fillet;
        }

        if (beam.Plate.IsTapered)
        {
            yield return beam.Plate.TaperLength;
        }
    }

    private IEnumerable<Point> CornersOfEnd(double tip, int outward)
    {
        double ta = beam.Adhesive.Thickness;
        yield return new(tip + (outward * Fillet), 0);
        yield return new(tip, -ta);
        if (Fillet > 0 && beam.Plate.EndThickness > 0)
        {
            yield return new(tip, -ta - beam.Plate.EndThickness);
        }
    }

    // Point loads, and the ends of loads that cover only part of the span.
    private IEnumerable<double> LoadSteps()
    {
        foreach (var load in beam.Loads)
        {
            if (load is PointLoad point)
            {
                yield return point.Position;
            }

            if (load is UniformLoad { From: { } from } && from > 0)
            {
                yield return from;
            }

            if (load is UniformLoad { To: { } to } && to < beam.Span)
            {
                yield return to;
            }
        }
    }

    // Those near enough to the cut-off to matter, and not so near another line as to leave a sliver.
    private IEnumerable<double> BearingEdges()
    {
        if (beam.Bearing is not { } bearing)
        {
            yield break;
        }

        foreach (double edge in (double[])[bearing.Width / 2, -bearing.Width / 2])
        {
            double toAdhesive = Cutoff - Fillet - edge;
            double toBeamEnd = edge + beam.Overhang;
            if (toAdhesive < HostReach && toAdhesive > CornerSize / 4 && toBeamEnd > bearing.Width / 100)
            {
                yield return edge;
            }
        }
    }
}

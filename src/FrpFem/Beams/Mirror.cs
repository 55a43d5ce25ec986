using FrpFem.Fem.Meshes;

namespace FrpFem.Beams;

/// <summary>Turns a beam end for end, so that all else needs to know only a left cut-off.</summary>
internal static class Mirror
{
    /// <summary>The beam with the given end on the left.</summary>
    public static Beam SeenFrom(Beam beam, BeamEnd end)
    {
        if (end == BeamEnd.Left)
        {
            return beam;
        }

        var plate = beam.Plate;
        if (plate.RightCutoff is { } right)
        {
            plate = plate with { Cutoff = right, RightCutoff = plate.Cutoff };
        }

        return beam with
        {
            Plate = plate,
            Loads = [.. beam.Loads.Select(load => Of(load, beam.Span))],
            Cracks = [.. beam.Cracks.Select(crack => crack with { Position = beam.Span - crack.Position })],
        };
    }

    /// <summary>A mesh that was made for the turned beam, on the beam as it was given.</summary>
    public static Mesh TurnedBack(Mesh mesh, Beam beam, BeamEnd end) => end == BeamEnd.Left ? mesh : Of(mesh, beam);

    /// <summary>A mesh's image about midspan.</summary>
    public static Mesh Of(Mesh mesh, Beam beam) => Reflection.About(mesh, beam.Span / 2);

    public static BeamEnd Other(this BeamEnd end) => end == BeamEnd.Left ? BeamEnd.Right : BeamEnd.Left;

    /// <summary>
    /// Whether both ends see the same beam. A debond does not count, since it follows the reported end.
    /// </summary>
    public static bool IsSymmetric(Beam beam)
    {
        bool Same(double first, double second) => Math.Abs(first - second) <= 1e-10 * beam.Span;
        bool AreTwins(Crack a, Crack b) => Same(a.Position, beam.Span - b.Position) && Same(a.Height, b.Height);
        bool HasTwin(Crack crack) => beam.Cracks.Any(other => AreTwins(crack, other));

        return Same(beam.Plate.Cutoff, beam.RightCutoff) && beam.Cracks.All(HasTwin) && Statics.Of(beam).IsSymmetric;
    }

    private static Load Of(Load load, double span) =>
        load switch
        {
            PointLoad point => point with { Position = span - point.Position },
            UniformLoad uniform => uniform with { From = span - uniform.To, To = span - uniform.From },
            EndMoments moments => new EndMoments(moments.Right, moments.Left),
            _ => load,
        };
}

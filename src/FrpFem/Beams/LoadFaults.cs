namespace FrpFem.Beams;

/// <summary>Finds loads that lie off the span, or that lack what they need.</summary>
internal static class LoadFaults
{
    // Far below this, the squares of the stresses underflow.
    private const double LeastLoad = 1e-12;

    public static IEnumerable<BeamFault> Of(Beam beam) => [.. Of(beam.Span, beam.Loads), .. MissingExpansions(beam)];

    public static IEnumerable<BeamFault> Of(double span, IReadOnlyList<Load> loads)
    {
        for (int i = 0; i < loads.Count; i++)
        {
            if (Of(loads[i], i, span) is { } fault)
            {
                yield return fault;
            }
        }

        if (loads.All(load => Math.Abs(SizeOf(load)) <= LeastLoad))
        {
            yield return new(new(BeamPart.Loads), "the beam carries no load.", Slip.LeftOut);
        }
    }

    private static BeamFault? Of(Load load, int index, double span)
    {
        BeamFault At(string property, string message) => new(new(BeamPart.Loads, property, index), message);

        var patch = load.Patch(span);
        bool startsOutside = patch.From < -1e-9 * span;
        bool endsOutside = patch.To > span * (1 + 1e-9);
        string covers = Invariant($"the load covers {patch.From:G6} to {patch.To:G6} mm.");
        string between = Invariant($"between the supports, 0 to {span:G6} mm.");
        return load switch
        {
            PointLoad when startsOutside || endsOutside => At(
                nameof(PointLoad.Position),
                $"{covers} Keep its whole width {between}"
            ),
            UniformLoad when endsOutside => At(nameof(UniformLoad.To), $"{covers} Keep it {between}"),
            UniformLoad when startsOutside => At(nameof(UniformLoad.From), $"{covers} Keep it {between}"),
            UniformLoad when patch.From >= patch.To => At(
                nameof(UniformLoad.From),
                $"{covers} It must start before it stops, with both measured from the left support."
            ),
            PrestressLoad { Force: < 0 } => At(
                nameof(PrestressLoad.Force),
                "a prestress is the plate's tension while it is bonded. Give it as a positive force."
            ),
            _ => null,
        };
    }

    private static double SizeOf(Load load) =>
        load switch
        {
            UniformLoad uniform => uniform.Intensity,
            PointLoad point => point.Force,
            EndMoments moments => Math.Abs(moments.Left) + Math.Abs(moments.Right),
            TemperatureLoad temperature => temperature.Change,
            PrestressLoad prestress => prestress.Force,
            _ => 0,
        };

    private static IEnumerable<BeamFault> MissingExpansions(Beam beam)
    {
        (BeamPart Part, double? Expansion, string Typical)[] layers =
        [
            (BeamPart.Concrete, beam.Concrete.Expansion, "Concrete has about 1e-5 per kelvin, and steel 1.2e-5."),
            (BeamPart.Adhesive, beam.Adhesive.Expansion, "Epoxies have about 3e-5 to 7e-5 per kelvin."),
            (BeamPart.Plate, beam.Plate.Expansion, "CFRP has about 0 along its fibres, and steel 1.2e-5 per kelvin."),
        ];
        foreach (var (part, expansion, typical) in layers)
        {
            if (beam.TemperatureChange != 0 && expansion is null)
            {
                yield return new(
                    new(part, nameof(Plate.Expansion)),
                    $"a temperature load needs the expansion of every layer. {typical}",
                    Slip.LeftOut
                );
            }
        }
    }
}

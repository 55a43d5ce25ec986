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
        if (load is PointLoad && (startsOutside || endsOutside))
        {
            return At(nameof(PointLoad.Position), $"{covers} Keep its whole width {between}");
        }

        if (load is UniformLoad && (startsOutside || endsOutside))
        {
            return At(endsOutside ? nameof(UniformLoad.To) : nameof(UniformLoad.From), $"{covers} Keep it {between}");
        }

        if (load is UniformLoad && patch.From >= patch.To)
        {
            const string Remedy = "It must start before it stops, with both measured from the left support.";
            return At(nameof(UniformLoad.From), $"{covers} {Remedy}");
        }

        if (load is PrestressLoad { Force: < 0 })
        {
            const string Meaning = "a prestress is the plate's tension while it is bonded.";
            return At(nameof(PrestressLoad.Force), $"{Meaning} Give it as a positive force.");
        }

        return null;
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
        if (beam.TemperatureChange == 0)
        {
            yield break;
        }

        if (beam.Concrete.Expansion is null)
        {
            const string Typical = "Concrete has about 1e-5 per kelvin, steel 1.2e-5, and timber 4e-6 along its grain.";
            yield return MissingExpansion(BeamPart.Concrete, Typical);
        }

        if (beam.Adhesive.Expansion is null)
        {
            yield return MissingExpansion(BeamPart.Adhesive, "Epoxies have about 3e-5 to 7e-5 per kelvin.");
        }

        if (beam.Plate.Expansion is null)
        {
            const string Typical = "CFRP has about 0 along its fibres, and steel 1.2e-5 per kelvin.";
            yield return MissingExpansion(BeamPart.Plate, Typical);
        }
    }

    private static BeamFault MissingExpansion(BeamPart layer, string typical)
    {
        string message = $"a temperature load needs the expansion of every layer. {typical}";
        return new(new(layer, nameof(Plate.Expansion)), message, Slip.LeftOut);
    }
}

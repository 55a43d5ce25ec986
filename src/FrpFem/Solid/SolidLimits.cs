namespace FrpFem.Solid;

/// <summary>What the solid cannot take. Its bricks are boxes that are all bonded together.</summary>
internal static class SolidLimits
{
    /// <summary>Each reason why a beam cannot be solved as a solid.</summary>
    public static IEnumerable<string> Refusals(Beam beam)
    {
        if (beam.Plate.IsTapered)
        {
            yield return Shape("a tapered plate", "taper");
        }

        if (beam.Adhesive.Fillet > 0)
        {
            yield return Shape("an adhesive fillet", "fillet");
        }

        if (beam.Cracks.Count > 0)
        {
            yield return Shape("cracks", "cracks");
        }

        if (beam.DebondLength is not null)
        {
            yield return Shape("a debond", "debond");
        }

        foreach (var region in SolidModel.Regions(beam).Where(region => !region.Material.IsStable))
        {
            yield return $"The {region.Name} is not stable in three dimensions with a Poisson's ratio of "
                + Invariant($"{region.Material.Poisson:G6}. Lower the ratio, or solve the beam in plane stress.");
        }
    }

    public static void Require(SolidOptions options)
    {
        const double Least = SolidOptions.MinTolerance;
        const double Most = AnalysisOptions.MaxTolerance;
        if (options.Tolerance is not (>= Least and <= Most))
        {
            throw new InputException(
                Invariant($"The solid's tolerance is a fraction from {Least} to {Most}; 0.01 means 1%.")
            );
        }
    }

    public static void Require(Beam beam) => InputException.ThrowIfAny(Refusals(beam));

    private static string Shape(string what, string part) =>
        $"The solid cannot model {what}. Solve this beam in plane stress, or take the {part} out to see what the "
        + "width does.";
}

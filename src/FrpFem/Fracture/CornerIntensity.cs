using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>H in the peel H·x^−s on the host's interface, at the corner of a square end of adhesive.</summary>
internal static class CornerIntensity
{
    // Below this exponent the singular term cannot be told from the constant one.
    private const double WeakestExponent = 0.01;

    /// <summary>H on one mesh, or null where <see cref="WhyUnknown"/> gives a reason.</summary>
    public static double? On(PlateEndField field)
    {
        if (WhyFormIsUnknown(field) is not null || RingOf(field) is not { } ring)
        {
            return null;
        }

        // Betti's integral against the field of −λ picks out the mode of λ, whatever other terms are present.
        double lambda = CornerExponent.Eigenvalue(field.Section.Beam).Real;
        var mode = WedgeMode.Of(ring.Host, ring.Adhesive, lambda);
        var dual = WedgeMode.Of(ring.Host, ring.Adhesive, -lambda);
        var amplitude = dual.Betti(ring) / dual.Betti(mode.At);
        var peelAtUnitDistance = mode.At(Sector.Ray(0)).OnLevel.Y / field.Section.Beam.Plate.Width;
        return (amplitude * peelAtUnitDistance).Real;
    }

    /// <summary>Why this plate end has no H, as a sentence; null if it has one.</summary>
    public static string? WhyUnknown(PlateEndField field)
    {
        if (WhyFormIsUnknown(field) is { } reason)
        {
            return reason;
        }

        return RingOf(field) is null
            ? "A load reaches the corner, or the mesh has no right angle there, so the corner's form is not known."
            : null;
    }

    private static string? WhyFormIsUnknown(PlateEndField field)
    {
        if (!field.IsSquare)
        {
            return "The fillet leaves no corner at the cut-off, so the peel there does not go as H·x^−s.";
        }

        var lambda = CornerExponent.Eigenvalue(field.Section.Beam);
        if (Math.Abs(lambda.Imaginary) > 1e-6)
        {
            return "The adhesive is so stiff beside the host that the corner's stress oscillates, "
                + "and does not go as H·x^−s.";
        }

        return 1 - lambda.Real < WeakestExponent
            ? "These materials leave the corner with almost no singularity."
            : null;
    }

    private static TipRing? RingOf(PlateEndField field) =>
        TipRing.Around(
            field.Solution,
            field.At(0, 0),
            field.Direction,
            adhesiveAngle: Math.PI / 2,
            largestRadius: field.Section.Beam.Adhesive.Thickness / 2
        );
}

using FrpFem.Formats;

namespace FrpFem.Studies.Sensitivity;

/// <summary>
/// The moduli across the fibres of a typical unidirectional laminate, for a plate that was given none.
/// </summary>
internal static class TypicalFrp
{
    public const double TransverseModulus = 9000;
    public const double ShearModulus = 4500;

    /// <summary>Why they cannot apply to this case's plate, or null.</summary>
    public static string? ReasonAgainst(CaseFile file)
    {
        if (file.Beam.Plate is { TransverseModulus: not null, ShearModulus: not null })
        {
            return "the case gives the plate's transverse and shear moduli.";
        }

        return file.Values.Has("plate.yield_strength") ? "the plate has a yield strength, so it is metal." : null;
    }

    /// <summary>CFRP can be as stiff as steel, but such strips are thin.</summary>
    public static bool LooksLikeSteel(Plate plate) =>
        plate is { IsIsotropic: true, Modulus: >= 190_000 and <= 215_000, Thickness: >= 2 };

    /// <summary>The beam with the moduli that its plate lacks. Neither is stiffer than an isotropic plate's.</summary>
    public static Beam AppliedTo(Beam beam)
    {
        var plate = beam.Plate;
        double isotropicShear = plate.Modulus / (2 * (1 + plate.Poisson));
        return beam with
        {
            Plate = plate with
            {
                TransverseModulus = plate.TransverseModulus ?? Math.Min(TransverseModulus, plate.Modulus),
                ShearModulus = plate.ShearModulus ?? Math.Min(ShearModulus, isotropicShear),
            },
        };
    }
}

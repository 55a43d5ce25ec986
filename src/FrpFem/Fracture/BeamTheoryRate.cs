using FrpFem.Beams;

namespace FrpFem.Fracture;

/// <summary>
/// G of a long debond by beam theory. As the tip advances, a slice of the plated section becomes a slice of bare host
/// and a loose strip. With no temperature or prestress this is M²/(2·bp)·(1/EI − 1/EI′).
/// </summary>
internal static class BeamTheoryRate
{
    /// <summary>With the tip at a distance from the cut-off.</summary>
    public static double At(CutoffSection section, double x)
    {
        var beam = section.Beam;
        double Ec = beam.Concrete.Modulus;
        double bp = beam.Plate.Width;
        double ta = beam.Adhesive.Thickness;
        double tp = beam.Plate.Thickness;
        double M = section.MomentAt(x);

        double adhesiveGap = (beam.Adhesive.Expansion ?? 0) - (beam.Concrete.Expansion ?? 0);
        var host = new Part(section.Unplated, 0);
        var adhesive = new Part(
            Section.Rectangle(bp * beam.Adhesive.Modulus / Ec, -ta, 0),
            adhesiveGap * section.TemperatureChange
        );
        var plate = new Part(Section.Rectangle(bp * beam.Plate.Modulus / Ec, -ta - tp, -ta), -section.MismatchStrain);

        double bonded = Energy([host, adhesive, plate], Ec, M);
        double debonded = Energy([host], Ec, M) + Energy([adhesive, plate], Ec, 0);
        return (bonded - debonded) / bp;
    }

    // The potential energy of a unit length of parts that act as one, less a constant for each part.
    private static double Energy(Part[] parts, double modulus, double moment)
    {
        var whole = parts.Select(part => part.Section).Aggregate((sum, next) => sum + next);
        double force = 0;
        foreach (var part in parts)
        {
            double ofFreeStrain = modulus * part.Section.Area * part.FreeStrain;
            force += ofFreeStrain;
            moment += ofFreeStrain * (whole.Centroid - part.Section.Centroid);
        }

        return -((force * force / whole.Area) + (moment * moment / whole.Inertia)) / (2 * modulus);
    }

    // A part transformed to the host's material, and how much more than the host it would stretch if free.
    private sealed record Part(Section Section, double FreeStrain);
}

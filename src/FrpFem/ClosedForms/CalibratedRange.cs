namespace FrpFem.ClosedForms;

/// <summary>The range over which the calibrated model's accuracy and design factor hold.</summary>
internal sealed class CalibratedRange
{
    // A value that is on a limit, but for round-off in its units, is within it.
    private const double Slack = 1e-9;

    private readonly List<string> passed = [];

    private CalibratedRange() { }

    /// <summary>Each limit that this beam passes, as a clause such as "the depth is 1500 mm, above 1200".</summary>
    public static List<string> LimitsPassed(CutoffSection section, CalibratedEnd end)
    {
        var range = new CalibratedRange();
        range.CheckHost(section.Beam);
        range.CheckLayers(section.Beam);
        range.CheckEnd(section.Beam);
        range.CheckLoads(section, end);
        return range.passed;
    }

    private void CheckHost(Beam beam)
    {
        Between("the depth", beam.Depth, 100, 1200, " mm");
        Between("the span", beam.Span / beam.Depth, 8, 20, " depths");
        Between("the host's modulus", beam.Concrete.Modulus / 1000, 20, 45, " GPa");
        Without("the host is orthotropic", !beam.Concrete.IsIsotropic);
        Without("the section has a bottom flange", beam.BottomFlange is not null);
        if (beam.BottomFlange is null)
        {
            Between("the width", beam.Width / beam.Depth, 0.35, 1, " of the depth");
        }
    }

    private void CheckLayers(Beam beam)
    {
        var adhesive = beam.Adhesive;
        Between("the adhesive's thickness", adhesive.Thickness, 0.5, 5, " mm");
        Between("the adhesive's modulus", adhesive.Modulus / 1000, 0.5, 15, " GPa");
        Between("the adhesive's Poisson's ratio", adhesive.Poisson, 0.25, 0.42);

        var plate = beam.Plate;
        Between("the plate's thickness", plate.Thickness, 0.3, 12, " mm");
        Between("the plate's modulus", plate.Modulus / 1000, 15, 400, " GPa");
        Between("the plate's width", plate.Width / beam.Outline.SoffitWidth, 0.2, 1, " of the soffit's");

        var (transverse, shear) = Moduli.Of(plate);
        double isotropicShear = plate.Modulus / (2 * (1 + plate.Poisson));
        bool isIsotropic = Math.Abs((transverse / plate.Modulus) - 1) + Math.Abs((shear / isotropicShear) - 1) < 0.02;
        if (!isIsotropic)
        {
            Between("the plate's transverse modulus", transverse / 1000, 4, 14, " GPa");
            Between("the plate's shear modulus", shear / 1000, 1.5, 7, " GPa");
        }

        double hostArea = beam.BottomFlange is null ? beam.Width * beam.Depth : beam.Outline.Gross.Area;
        Between("Ep/Ea", plate.Modulus / adhesive.Modulus, 4, double.PositiveInfinity);
        Between("Ep·tp·bp/(Ec·b·h)", plate.Modulus * plate.Area / (beam.Concrete.Modulus * hostArea), 0, 0.15);
        Between("(ta + tp)/h", (adhesive.Thickness + plate.Thickness) / beam.Depth, 0, 1.0 / 15);
    }

    private void CheckEnd(Beam beam)
    {
        double cutoff = beam.Plate.Cutoff;
        Between("the cut-off", cutoff / beam.Depth, 0.25, double.PositiveInfinity, " of the depth");
        Between("the cut-off", cutoff / beam.Span, 0, 0.2, " of the span");

        // Farther than a depth from the support, the plate's end cannot tell what holds the beam up.
        if (beam.Bearing is { } bearing && cutoff < beam.Depth + (bearing.Width / 2))
        {
            Between("the bearing's width", bearing.Width / beam.Depth, 0, 0.4, " of the depth");
            Between("the overhang", bearing.Overhang / beam.Depth, 0.05, double.PositiveInfinity, " of the depth");
        }
    }

    private void CheckLoads(CutoffSection section, CalibratedEnd end)
    {
        var beam = section.Beam;
        bool hasUpwardLoad = section.Statics.Patches.Any(patch => patch.Intensity < 0);
        bool hasEndMoment = section.Statics.LeftMoment != 0 || section.Statics.RightMoment != 0;
        Without("the temperature changes", section.TemperatureChange != 0);
        Without("the plate is prestressed", section.PrestressForce != 0);
        Without("a load acts upward", hasUpwardLoad);
        Without("the beam has end moments", hasEndMoment);
        Without("the plate's end is pressed on, so its peel is only rough", end.PeelAmplitude < 0);
        Without("the beam is cracked", beam.Cracks.Count > 0);
    }

    private void Between(string name, double value, double least, double most, string unit = "")
    {
        if (value < least * (1 - Slack))
        {
            passed.Add(Invariant($"{name} is {value:G4}{unit}, below {least:G4}"));
        }
        else if (value > most * (1 + Slack))
        {
            passed.Add(Invariant($"{name} is {value:G4}{unit}, above {most:G4}"));
        }
    }

    private void Without(string clause, bool isSo)
    {
        if (isSo)
        {
            passed.Add(clause);
        }
    }
}

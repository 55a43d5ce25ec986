using FrpFem.Strength;

namespace FrpFem;

/// <summary>
/// Malek and Saadatmanesh's analyses of laminates on the web. They ignore debonding, so they pass and fail nothing.
/// </summary>
public sealed class WebCheck
{
    private const int AngleStep = 3;

    internal WebCheck(WebInput input, DesignOptions options)
    {
        Input = input;
        Web = WebAtAngle.Of(input, input.Laminate.Wrap.Angle);
        var field = input.Field(Web.Angle);
        Elastic = field.AtCrackStrain(1e-6 * Web.Ultimate.CrackStrain);
        UnderLoad = input.Shear.FactoredShear is double Vu and > 0 ? field.Under(Vu, Web.Ultimate) : null;

        double cot = 1 / Math.Tan(Web.Ultimate.Angle);
        double laminateFlow = Math.Max(0, Web.Ultimate.NormalStress) * input.Laminate.Thickness;
        StirrupShear = input.FieldHeight * cot * (input.Shear.Stirrups?.YieldFlow ?? 0); // Eq. 5, first term
        LaminateShear = input.LaminateHeight * cot * laminateFlow; // Eq. 5, second term

        List<WebAtAngle> byAngle = [];
        if (options.Diagrams)
        {
            UncrackedTwin = new WebTwin(input).Share(options.Cancel);
            for (int angle = 0; angle <= 180; angle += AngleStep)
            {
                byAngle.Add(WebAtAngle.Of(input, angle));
            }
        }

        ByAngle = byAngle;
    }

    /// <summary>Vn by Eq. 5, in N.</summary>
    public double NominalShear => StirrupShear + LaminateShear;

    /// <summary>θc: the cracks' angle to the beam's axis at failure, in degrees.</summary>
    public double CrackAngle => Web.Ultimate.Degrees;

    internal WebInput Input { get; }

    internal WebAtAngle Web { get; }

    /// <summary>The laminate's share in the uncracked beam, by finite elements.</summary>
    internal Estimate? UncrackedTwin { get; }

    /// <summary>The field before any steel yields, when θ does not depend on the load.</summary>
    internal FieldState Elastic { get; }

    /// <summary>The field under Vu; null without a shear force, or if it cannot carry it.</summary>
    internal FieldState? UnderLoad { get; }

    /// <summary>The same web with its fibres turned from 0° to 180°, for Fig. 7.</summary>
    internal IReadOnlyList<WebAtAngle> ByAngle { get; }

    internal double StirrupShear { get; }

    internal double LaminateShear { get; }

    internal bool StrutsCrush => Web.Ultimate.StrutStress >= Input.Shear.ConcreteStrength * (1 - 1e-6);

    internal IEnumerable<string> Warnings()
    {
        if (Input.Shear.Stirrups is { } stirrups && stirrups.Modulus * Web.Ultimate.Strain.Yy < stirrups.Yield)
        {
            yield return "web: Eq. 5 assumes that the stirrups yield, and in the compression field they do not.";
        }

        // Eq. 5 counts the laminate's whole height and the field only hv of it, so they are compared over hv.
        double withinField = Math.Min(1, Input.FieldHeight / Input.LaminateHeight);
        double excess = (StirrupShear + (withinField * LaminateShear)) / Web.Ultimate.Shear;
        if (excess > 1.05)
        {
            yield return Invariant($"web: over the same depth, Eq. 5 gives {excess:F2} times the shear ")
                + "that the compression field carries, so it is not conservative here.";
        }
    }
}

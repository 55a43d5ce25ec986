using FrpFem.Beams;
using FrpFem.Strength;

namespace FrpFem;

/// <summary>
/// Malek and Saadatmanesh's check for local failure at the cut-off: the concrete's principal stress against its tensile
/// strength. Both ends of an unsymmetric beam are checked. Stresses are in MPa.
/// </summary>
public sealed class PlateEndCheck
{
    internal PlateEndCheck(PlateEndInput input, DesignOptions options)
    {
        Input = input;
        var section = new CutoffSection(input.Beam, options.Analysis.End);
        var first = new CutoffCheck(input, section, options);
        if (section.IsSymmetric)
        {
            Shown = first;
            return;
        }

        var second = new CutoffCheck(input, new CutoffSection(input.Beam, section.End.Other()), options);
        bool showSecond = options.Analysis.End is null && IsWorse(second, first);
        Shown = showSecond ? second : first;
        Other = showSecond ? first : second;
    }

    /// <summary>The end that the stresses belong to: the one that was asked for, or else the worse.</summary>
    public BeamEnd End => Shown.End;

    /// <summary>σ1 by the paper's equations, or by finite elements where those decline the beam.</summary>
    public double PrincipalStress => Shown.Reported.Principal;

    /// <summary>σ1 of the finite-element stresses, averaged over the lowest part of the concrete.</summary>
    public Estimate? FePrincipalStress => Shown.Twin?.Principal;

    /// <summary>ftu, by Eq. 23.</summary>
    public double TensileStrength => Input.TensileStrength;

    /// <summary>
    /// The factor on the added forces and moments at which <see cref="PrincipalStress"/> reaches the strength, or null
    /// if it never does.
    /// </summary>
    public double? LoadFactor => Shown.Reported.LoadFactor(TensileStrength);

    /// <summary>Whether both ends pass, by the closed forms and by the finite elements.</summary>
    public bool Passed => Ends.All(end => end.Passed);

    internal PlateEndInput Input { get; }

    internal CutoffCheck Shown { get; }

    /// <summary>Null on a symmetric beam.</summary>
    internal CutoffCheck? Other { get; }

    internal IReadOnlyList<CutoffCheck> Ends => Other is null ? [Shown] : [Shown, Other];

    internal double? FeLoadFactor => Shown.Twin?.Stress.LoadFactor(TensileStrength);

    /// <summary>The sum of the added loads at <see cref="LoadFactor"/>.</summary>
    internal double? FailureLoad => LoadFactor * Shown.AddedForce;

    /// <summary>
    /// The verdict in a word, which tells a failure that the closed form would have missed from any other.
    /// </summary>
    internal string VerdictName
    {
        get
        {
            if (Passed)
            {
                return "pass";
            }

            return Ends.All(end => end.Passed || end.OnlyTwinFails) ? "fails-by-finite-elements" : "fail";
        }
    }

    /// <summary>Why the check is missed, each as a clause.</summary>
    internal IEnumerable<string> Failures()
    {
        foreach (var end in Ends.Where(end => !end.Passed))
        {
            yield return end.OnlyTwinFails
                ? $"the closed form passes {Name(end)}, but the finite elements do not"
                : $"σ1 exceeds ftu at {Name(end)}";
        }
    }

    internal IEnumerable<string> Warnings()
    {
        foreach (var end in Ends)
        {
            string where = Other is null ? "plate end" : $"plate end, {end.Side}";
            if (end.WhyNoClosedForm is { } reason)
            {
                yield return $"{where}: the finite elements alone decide, "
                    + $"because Malek's closed form declines: {reason}";
            }

            if (end.OnlyGeneralFails)
            {
                yield return $"{where}: the check passes with Eq. 20–22, but not with Eq. 2–4.";
            }

            if (end.OnlyTwinFails)
            {
                yield return $"{where}: the check passes with the closed form, "
                    + "but not with the finite-element stresses.";
            }

            if (end.Passed && end.Twin?.Principal is { } principal && IsWithinUncertainty(principal))
            {
                yield return $"{where}: the finite-element σ1 passes by less than its own uncertainty.";
            }

            if (end.Twin is { Principal.Verdict: not Verdict.Converged })
            {
                yield return $"{where}: the finite-element principal stress has not settled to 1%. "
                    + "A larger averaging depth settles sooner.";
            }
        }
    }

    private static bool IsWorse(CutoffCheck end, CutoffCheck than)
    {
        if (end.Passed != than.Passed)
        {
            return !end.Passed;
        }

        return end.Reported.Principal > than.Reported.Principal;
    }

    private bool IsWithinUncertainty(Estimate principal) => principal.Value + principal.Uncertainty > TensileStrength;

    private string Name(CutoffCheck end) => Other is null ? "the plate's ends" : $"the plate's {end.Side} end";
}

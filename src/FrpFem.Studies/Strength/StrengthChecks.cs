using FrpFem.Formats;
using FrpFem.Formats.Strength;
using FrpFem.Strength;

namespace FrpFem.Studies;

/// <summary>
/// Every strength check that a case has data for; the others are null, and are listed in <see cref="Skipped"/>.
/// These are the methods of three research papers, not those of a current design code.
/// </summary>
public sealed class StrengthChecks
{
    private const string UncheckedPlate = "it needs its plate to carry Mu, and the flexure check lacks keys";

    private StrengthChecks(CaseFile file, DesignOptions options)
    {
        File = file;
        Case = new DesignCase(file.Values);
        var input = Case.Input;
        Flexure = input.Flexure is null ? null : new FlexureCheck(input.Flexure, options.Diagrams);
        PlateEnd = input.PlateEnd is null ? null : new PlateEndCheck(input.PlateEnd, options);
        Modes = input.Modes is null ? null : new ModesCheck(input.Modes);
        Shear = input.Shear is null ? null : new ShearCheck(input.Shear, Flexure?.NominalMoment);
        Web = input.Web is null ? null : new WebCheck(input.Web, options);

        string[] ofPlate = Shear is { ReliesOnUncheckedPlate: true } ? [UncheckedPlate] : [];
        OpenPoints = [.. Case.DeclinedVerdicts.Select(check => check.Explanation), .. ofPlate];
        Failures =
        [
            .. Flexure?.Failures() ?? [],
            .. PlateEnd?.Failures() ?? [],
            .. Modes?.Failures() ?? [],
            .. Shear?.Failures() ?? [],
        ];
        Warnings =
        [
            .. Case.Warnings(),
            .. Flexure?.Warnings() ?? [],
            .. PlateEnd?.Warnings() ?? [],
            .. Modes?.Warnings() ?? [],
            .. Shear?.Warnings() ?? [],
            .. Web?.Warnings() ?? [],
            .. ofPlate.Select(point => $"the beam is not fully checked: {point}."),
        ];
    }

    /// <summary>The bending strength of the plated beam.</summary>
    public FlexureCheck? Flexure { get; }

    /// <summary>Local failure of the concrete at the plate's ends.</summary>
    public PlateEndCheck? PlateEnd { get; }

    /// <summary>The mode of failure, and how it changes with the plate's modulus.</summary>
    public ModesCheck? Modes { get; }

    /// <summary>The shear strength, with stirrups and a wrap.</summary>
    public ShearCheck? Shear { get; }

    /// <summary>Laminates on the web, if they do not debond.</summary>
    public WebCheck? Web { get; }

    /// <summary>
    /// False if any check is missed. Otherwise null if none ran, or if the verdict rests on one that did not.
    /// </summary>
    public bool? Passed
    {
        get
        {
            if (Failures.Count > 0)
            {
                return false;
            }

            return NoneRan || OpenPoints.Count > 0 ? null : true;
        }
    }

    /// <summary>Why the beam fails, each as a clause such as "φMn is short of Mu".</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>Keys given in vain, checks that decline, and equations used outside their range.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The checks that did not run.</summary>
    public IReadOnlyList<SkippedCheck> Skipped => Case.Skipped;

    internal CaseFile File { get; }

    internal DesignCase Case { get; }

    /// <summary>What keeps a beam that misses no check from passing, each as a clause.</summary>
    internal IReadOnlyList<string> OpenPoints { get; }

    internal bool NoneRan => Flexure is null && PlateEnd is null && Modes is null && Shear is null && Web is null;

    /// <summary>Runs the checks, as <c>frpfem design</c> does.</summary>
    /// <param name="file">The case, with its strengths and service loads.</param>
    /// <param name="options">Which of the plate's ends to report, and how closely to solve them.</param>
    /// <param name="cancel">Stops the finite elements.</param>
    /// <exception cref="InputException">
    /// The case holds bad or impossible values. Absent keys only skip checks.
    /// </exception>
    public static StrengthChecks Run(CaseFile file, AnalysisOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        return Run(file, new DesignOptions { Analysis = options ?? new AnalysisOptions(), Cancel = cancel });
    }

    internal static StrengthChecks Run(CaseFile file, DesignOptions options) => new(file, options);
}

namespace FrpFem.Studies.Validation;

/// <summary>One expected value beside the computed one. Both are doubles, or both are words.</summary>
/// <param name="Name">What is compared, with its unit.</param>
/// <param name="Source">Where the expected value comes from.</param>
/// <param name="Expected">The value from theory, a paper or another solver.</param>
/// <param name="Computed">FrpFem's value.</param>
/// <param name="Tolerance">The largest absolute difference that passes.</param>
internal sealed record Check(string Name, string Source, object Expected, object? Computed, double Tolerance = 0)
{
    /// <summary>Why a printed value is known not to come out. Such a check counts as neither pass nor fail.</summary>
    public string? KnownDifference { get; init; }

    public bool Agrees =>
        Expected is double expected
            ? Computed is double computed && Math.Abs(computed - expected) <= Tolerance
            : Expected.Equals(Computed);

    public bool Failed => !Agrees && KnownDifference is null;

    public CheckStatus Result
    {
        get
        {
            if (Agrees)
            {
                return CheckStatus.Pass;
            }

            return Failed ? CheckStatus.Fail : CheckStatus.Differs;
        }
    }

    /// <summary>The result as reports and JSON spell it.</summary>
    public string Status =>
        Result switch
        {
            CheckStatus.Pass => "pass",
            CheckStatus.Fail => "fail",
            _ => "differs",
        };

    public static Check Relative(string name, string source, double expected, double? computed, double fraction) =>
        new(name, source, expected, computed, fraction * Math.Abs(expected));
}

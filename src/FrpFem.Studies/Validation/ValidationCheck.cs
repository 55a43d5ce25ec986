using FrpFem.Studies.Validation;

namespace FrpFem.Studies;

/// <summary>How a benchmark came out.</summary>
public enum CheckStatus
{
    /// <summary>The computed value is the expected one, within the tolerance.</summary>
    Pass,

    /// <summary>It is not.</summary>
    Fail,

    /// <summary>A printed value that is known not to come out. It counts as neither pass nor fail.</summary>
    Differs,
}

/// <summary>One benchmark: an expected number or word beside the computed one.</summary>
public sealed class ValidationCheck
{
    private readonly Check check;

    internal ValidationCheck(string suite, Check check)
    {
        Suite = suite;
        this.check = check;
    }

    /// <summary>The name of the suite that holds it.</summary>
    public string Suite { get; }

    /// <summary>What is compared, with its unit.</summary>
    public string Name => check.Name;

    /// <summary>Where the expected value comes from.</summary>
    public string Source => check.Source;

    /// <summary>The number from theory, a paper or another solver; null if words are compared.</summary>
    public double? Expected => check.Expected as double?;

    /// <summary>FrpFem's number; null if words are compared, or if it gave none.</summary>
    public double? Computed => check.Computed as double?;

    /// <summary>The expected word, such as a mode of failure; null if numbers are compared.</summary>
    public string? ExpectedWord => check.Expected as string;

    /// <summary>FrpFem's word; null if numbers are compared.</summary>
    public string? ComputedWord => check.Computed as string;

    /// <summary>The largest absolute difference that passes.</summary>
    public double Tolerance => check.Tolerance;

    /// <summary>Why a printed value does not come out, where that is known.</summary>
    public string? KnownDifference => check.KnownDifference;

    /// <summary>How it came out.</summary>
    public CheckStatus Status => check.Result;

    internal string StatusName => check.Status;
}

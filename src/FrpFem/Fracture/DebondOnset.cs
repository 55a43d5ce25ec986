namespace FrpFem;

/// <summary>When a debond starts, by the coupled criterion of stress and energy.</summary>
public sealed class DebondOnset
{
    internal DebondOnset() { }

    /// <summary>
    /// The least factor on the forces and moments at which a debond can appear, with temperature and prestress held.
    /// It is zero if those alone start one.
    /// </summary>
    public Estimate LoadFactor { get; internal init; }

    /// <summary>The length of the debond that then appears at once.</summary>
    public Estimate Length { get; internal init; }

    /// <summary>Whether temperature and prestress start a debond with no other load.</summary>
    public bool StartsWithoutForces => LoadFactor.Value == 0;

    /// <summary>True if the length is the longest that the criterion tries.</summary>
    internal bool IsLongest { get; init; }
}

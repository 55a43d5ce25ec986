using FrpFem.Fracture;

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

    /// <summary>Both conditions on the finest meshes.</summary>
    internal CoupledCriterion Criterion { get; init; } = null!;

    /// <summary>True if a debond shorter than any that can be solved might appear at a lower load.</summary>
    internal bool MayBeShorter { get; init; }

    /// <summary>True if the length is the longest that the criterion tries.</summary>
    internal bool IsLongest { get; init; }
}

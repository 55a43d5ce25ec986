namespace FrpFem.Strength;

/// <summary>
/// One of Hassanen and Raoof's eight modes: what the concrete, the bars and the plate have reached at failure.
/// </summary>
/// <param name="Crushed">The concrete has crushed.</param>
/// <param name="BarsYielded">The tension bars have yielded.</param>
/// <param name="PlateSpent">An FRP plate has ruptured, or a steel one has yielded.</param>
internal readonly record struct FailureMode(bool Crushed, bool BarsYielded, bool PlateSpent)
{
    /// <summary>The paper's code, such as CR- or -RP.</summary>
    public string Code => $"{(Crushed ? 'C' : '-')}{(BarsYielded ? 'R' : '-')}{(PlateSpent ? 'P' : '-')}";

    /// <summary>The plate comes off while it and the concrete are still whole.</summary>
    public bool PeelsOff => !Crushed && !PlateSpent;

    public string Description
    {
        get
        {
            string bars = BarsYielded ? "after the bars yield" : "before the bars yield";
            if (Crushed)
            {
                return $"the concrete crushes {bars}" + (PlateSpent ? ", with the plate yielded" : "");
            }

            return PlateSpent ? $"the plate ruptures {bars}" : $"the plate peels off {bars}";
        }
    }
}

/// <summary>Which mode follows CR- as the plate grows stiffer.</summary>
internal enum Reinforcement
{
    /// <summary>The plate reaches its limit with the bars yielded (Fig. 2).</summary>
    Under,

    /// <summary>The concrete comes to crush before the bars yield (Fig. 3).</summary>
    Over,

    /// <summary>The bars do not yield even without a plate, so CR- never occurs.</summary>
    OverBeforePlating,
}

internal static class ReinforcementNames
{
    public static string Name(this Reinforcement kind) =>
        kind switch
        {
            Reinforcement.Under => "under-reinforced",
            Reinforcement.Over => "over-reinforced",
            _ => "over-reinforced-before-plating",
        };
}

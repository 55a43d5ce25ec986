namespace FrpFem.Strength;

/// <summary>One of Hassanen and Raoof's eight modes: what the concrete, the bars and the plate have reached at failure.</summary>
/// <param name="Crushed">The concrete has crushed.</param>
/// <param name="BarsYielded">The tension bars have yielded.</param>
/// <param name="PlateSpent">An FRP plate has ruptured, or a steel one has yielded.</param>
internal readonly record struct FailureMode(bool Crushed, bool BarsYielded, bool PlateSpent)
{
    /// <summary>The paper's code, such as CR- or -RP.</summary>
    public string Code => $"{(Crushed ? 'C' : '-')}{(BarsYielded ? 'R' : '-')}{(PlateSpent ? 'P' : '-')}";

    public string Description =>
        $"{(Crushed ? "the concrete crushes" : PlateSpent ? "the plate ruptures" : "the plate peels off")} {(BarsYielded ? "after" : "before")} the bars yield"
        + (Crushed && PlateSpent ? ", with the plate yielded" : "");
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

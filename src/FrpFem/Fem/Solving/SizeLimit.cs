namespace FrpFem.Fem.Solving;

/// <summary>Refuses a plane mesh that is too large, before any of it is allocated.</summary>
internal static class SizeLimit
{
    public const int MaxDofs = 5_000_000;

    // Any machine holds this many.
    private const int AlwaysAllowed = 100_000;

    /// <summary>The bytes that this process may use.</summary>
    public static double Memory { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>About the peak memory of a solve. A plane dissection's factor grows as n·log n.</summary>
    public static double Bytes(double dofs) => dofs * 90 * Math.Log2(Math.Max(2, dofs));

    public static bool Allows(double dofs) => dofs < AlwaysAllowed || (dofs <= MaxDofs && Bytes(dofs) <= Memory);

    public static void Require(double dofs)
    {
        if (Allows(dofs))
        {
            return;
        }

        string need = Invariant($"about {dofs:N0} unknowns and need about {Bytes(dofs) / 1e9:N1} GB");
        string limit =
            dofs > MaxDofs
                ? Invariant($"The limit is {MaxDofs:N0} unknowns.")
                : Invariant($"This machine has {Memory / 1e9:F1} GB.");
        throw new InputException($"This mesh would have {need}. {limit} Ask for fewer levels or a lower order.");
    }
}

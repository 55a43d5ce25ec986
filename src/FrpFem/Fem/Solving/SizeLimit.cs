namespace FrpFem.Fem.Solving;

/// <summary>Refuses work that is too large, before any of it is allocated.</summary>
internal static class SizeLimit
{
    public const int MaxDofs = 5_000_000;

    /// <summary>Peak memory of a solve. The factor of a nested dissection in the plane grows as n·log n.</summary>
    public static double Bytes(double dofs) => dofs * 120 * Math.Log2(Math.Max(2, dofs));

    public static bool Allows(double dofs) => dofs < 100_000 || (dofs <= MaxDofs && Bytes(dofs) <= Memory);

    public static void Require(double dofs)
    {
        if (!Allows(dofs))
        {
            string limit =
                dofs > MaxDofs
                    ? Invariant($"The limit is {MaxDofs:N0} unknowns.")
                    : Invariant($"This machine has {Memory / 1e9:F1} GB.");
            throw new InputException(
                Invariant(
                    $"This mesh would have about {dofs:N0} unknowns and need about {Bytes(dofs) / 1e9:N1} GB. {limit} Ask for fewer levels or a lower order."
                )
            );
        }
    }

    private static double Memory => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
}

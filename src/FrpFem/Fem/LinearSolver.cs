namespace FrpFem;

/// <summary>How the stiffness equations are factorised. Both ways give the same answer, up to round-off.</summary>
public enum LinearSolver
{
    /// <summary>FrpFem's own nested dissection with dense kernels. It is the default, and much the faster.</summary>
    Dissection,

    /// <summary>
    /// The whole stiffness as one sparse matrix, ordered and factorised by CSparse.NET: a check on the default.
    /// </summary>
    CSparse,
}

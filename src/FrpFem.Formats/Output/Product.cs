namespace FrpFem.Formats.Output;

internal static class Product
{
    /// <summary>The version of the case-file and result formats.</summary>
    public const int Format = 1;

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>What to tell someone whose file is of a format above <see cref="Format"/>.</summary>
    public static string TooNew(double format) =>
        Invariant($"this is format {format}, from a later frpfem; version {Version} reads up to format {Format}. ")
        + "Update frpfem to open it.";
}

namespace FrpFem.Formats.Input;

/// <summary>Text files that are built into an assembly.</summary>
internal static class Embedded
{
    /// <summary>A file from the assembly that holds a type.</summary>
    public static string Text(Type neighbour, string name)
    {
        using var reader = new StreamReader(
            neighbour.Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }
}

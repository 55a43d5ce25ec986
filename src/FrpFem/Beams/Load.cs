namespace FrpFem;

/// <summary>A downward load on the top face.</summary>
public abstract record Load
{
    private protected Load() { }

    internal abstract LoadPatch Patch(double span);
}

/// <summary>A load spread evenly over the span.</summary>
/// <param name="Intensity">Force per length, in N/mm.</param>
public sealed record UniformLoad(double Intensity) : Load
{
    internal override LoadPatch Patch(double span) => new(0, span, Intensity);
}

/// <summary>A force spread evenly over a short length.</summary>
/// <param name="Force">The force, in N.</param>
/// <param name="Position">The distance of its centre from the left support.</param>
/// <param name="Width">The length that it is spread over.</param>
public sealed record PointLoad(double Force, double Position, double Width) : Load
{
    internal override LoadPatch Patch(double span) =>
        new(Position - (Width / 2), Position + (Width / 2), Force / Width);
}

/// <summary>An even load between two distances from the left support.</summary>
internal sealed record LoadPatch(double From, double To, double Intensity)
{
    public double Force => Intensity * (To - From);

    public double Centre => (From + To) / 2;
}

namespace FrpFem;

/// <summary>Something that stresses the beam after the plate has been bonded.</summary>
public abstract record Load
{
    private protected Load() { }

    /// <summary>The pressure that this puts on the top face. Moments, temperature and prestress put none.</summary>
    internal virtual LoadPatch Patch(double span) => new(0, span, 0);
}

/// <summary>A load spread evenly over the span, or over part of it.</summary>
/// <param name="Intensity">Force per length, in N/mm. A negative one acts upward.</param>
public sealed record UniformLoad(double Intensity) : Load
{
    /// <summary>The distance from the left support at which the load starts, or null for the support itself.</summary>
    public double? From { get; init; }

    /// <summary>The distance from the left support at which the load stops, or null for the right support.</summary>
    public double? To { get; init; }

    internal override LoadPatch Patch(double span) => new(From ?? 0, To ?? span, Intensity);
}

/// <summary>A force spread evenly over a short length.</summary>
/// <param name="Force">The force, in N. A negative one acts upward.</param>
/// <param name="Position">The distance of its centre from the left support.</param>
/// <param name="Width">The length that it is spread over.</param>
public sealed record PointLoad(double Force, double Position, double Width) : Load
{
    internal override LoadPatch Patch(double span) =>
        new(Position - (Width / 2), Position + (Width / 2), Force / Width);
}

/// <summary>Moments on the beam's end faces, which the reactions balance.</summary>
/// <param name="Left">The moment at the left end, in N·mm, positive if it sags the beam.</param>
/// <param name="Right">The moment at the right end, with the same sign rule.</param>
public sealed record EndMoments(double Left, double Right) : Load;

/// <summary>A uniform change of temperature. Host, adhesive and plate each need an expansion.</summary>
/// <param name="Change">The rise since bonding, in kelvins.</param>
public sealed record TemperatureLoad(double Change) : Load;

/// <summary>A tension that the plate holds while it is bonded, and that is then released.</summary>
/// <param name="Force">The force in the plate's full section, in N.</param>
public sealed record PrestressLoad(double Force) : Load;

/// <summary>An even downward load between two distances from the left support.</summary>
internal sealed record LoadPatch(double From, double To, double Intensity)
{
    public double Force => Intensity * (To - From);

    public double Centre => (From + To) / 2;
}

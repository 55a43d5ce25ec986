namespace FrpFem.Reports.Documents;

/// <summary>A figure as data, in display units. Nothing here loads the plotting library.</summary>
internal abstract record Picture(Axis X, Axis Y)
{
    /// <summary>All of its words.</summary>
    public abstract IEnumerable<string> Texts { get; }
}

/// <summary>An axis whose label includes its unit. Limits that are left out follow the data.</summary>
internal sealed record Axis(string Label, double? Min = null, double? Max = null, bool Log = false)
{
    /// <summary>Names that take the place of numbers: the first at 0, the next at 1, and so on.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>All of its words.</summary>
    public IEnumerable<string> Texts => [Label, .. Names ?? []];
}

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
    LongDash,
    DashDotDot,
    None,
}

internal enum Marker
{
    None,
    Circle,
    Square,
    Triangle,
    Diamond,
    Cross,
}

/// <summary>
/// One curve. It must differ from its neighbours by stroke or marker, so that it can be told apart in grey.
/// </summary>
/// <param name="Label">Its legend entry; empty for none.</param>
/// <param name="X">Abscissae.</param>
/// <param name="Y">Ordinates; NaN leaves a gap.</param>
internal sealed record Series(string Label, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    public const int Black = 0;
    public const int Grey = -1;

    public Stroke Stroke { get; init; }

    public Marker Marker { get; init; }

    /// <summary><see cref="Black"/>, <see cref="Grey"/>, or from 1 up a colour of the palette.</summary>
    public int Colour { get; init; }

    /// <summary>The line's or marker's size, relative to the usual one.</summary>
    public double Weight { get; init; } = 1;
}

/// <summary>A short text at a point of a picture.</summary>
internal sealed record Annotation(string Text, double X, double Y);

internal sealed record Chart(Axis X, Axis Y, IReadOnlyList<Series> Series) : Picture(X, Y)
{
    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    public override IEnumerable<string> Texts =>
        [.. X.Texts, .. Y.Texts, .. Series.Select(curve => curve.Label), .. Annotations.Select(note => note.Text)];
}

/// <summary>Colour bands between rising levels. Values beyond the ends take the end colours.</summary>
/// <param name="Label">The quantity and its unit.</param>
/// <param name="Levels">The bands' edges.</param>
/// <param name="Centre">The value that a two-sided scale shows as neutral, or null for a one-sided scale.</param>
internal sealed record ColourScale(string Label, IReadOnlyList<double> Levels, double? Centre = null)
{
    /// <summary>Whether values below the centre are unsafe, and so take the red side of the scale.</summary>
    public bool LowIsUnsafe { get; init; }
}

/// <summary>A filled polygon.</summary>
/// <param name="Points">Its corners, as x0, y0, x1, y1, and so on.</param>
/// <param name="Value">Its value on the colour scale, or the index of its legend entry.</param>
internal sealed record Patch(double[] Points, double Value);

/// <summary>
/// Filled polygons under thin lines: a mesh, a contour plot or a map. Where polygons overlap, the higher value lies on
/// top.
/// </summary>
internal sealed record PatchPlot(Axis X, Axis Y, IReadOnlyList<Patch> Patches) : Picture(X, Y)
{
    /// <summary>
    /// Colours the patches by value. Without it, a patch's value is an index into <see cref="Legend"/>.
    /// </summary>
    public ColourScale? Scale { get; init; }

    public IReadOnlyList<string> Legend { get; init; } = [];

    /// <summary>Polylines as x0, y0, x1, y1, …, such as cell edges.</summary>
    public IReadOnlyList<double[]> Lines { get; init; } = [];

    /// <summary>Curves and points drawn on top.</summary>
    public IReadOnlyList<Series> Series { get; init; } = [];

    /// <summary>True for geometry, which must not be stretched.</summary>
    public bool EqualAxes { get; init; } = true;

    /// <summary>The points of every polygon and line.</summary>
    public IEnumerable<double[]> Shapes => Patches.Select(patch => patch.Points).Concat(Lines);

    public override IEnumerable<string> Texts =>
        [.. X.Texts, .. Y.Texts, Scale?.Label ?? "", .. Legend, .. Series.Select(curve => curve.Label)];
}

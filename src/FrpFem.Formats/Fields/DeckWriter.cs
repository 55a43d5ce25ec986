using System.Globalization;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Fields;

/// <summary>A material that is transversely isotropic about x, as a deck gives it.</summary>
/// <param name="E1">Young's modulus along x.</param>
/// <param name="E2">Young's modulus along y and along z.</param>
/// <param name="Nu12">The major Poisson's ratio.</param>
/// <param name="G12">The shear modulus in planes that hold x.</param>
internal sealed record DeckMaterial(double E1, double E2, double Nu12, double G12)
{
    /// <summary>False to leave z out of all Poisson and thermal effects, which keeps a brick in plane stress.</summary>
    public bool ActsAlongZ { get; init; } = true;

    /// <summary>The strain along x that the material takes with no stress.</summary>
    public double FreeStrainAlong { get; init; }

    /// <summary>The same across x.</summary>
    public double FreeStrainAcross { get; init; }

    public bool Expands => FreeStrainAlong != 0 || FreeStrainAcross != 0;
}

/// <summary>
/// The parts of a deck that Abaqus and CalculiX both read. It takes nodes, elements and directions counted from 0.
/// </summary>
/// <param name="writer">Where the deck goes.</param>
/// <param name="temperatureChange">The model's uniform change of temperature, or zero if it has none.</param>
internal sealed class DeckWriter(TextWriter writer, double temperatureChange)
{
    private const int EntriesInALine = 16;
    private const int LongestName = 40;

    private readonly HashSet<string> names = ["NALL", "EALL"];

    // Every free strain is written as an expansion over this change.
    private readonly double heating = temperatureChange == 0 ? 1 : temperatureChange;
    private bool expands;
    private int elements;

    /// <summary>
    /// CalculiX reads 20 characters of a number, and takes a spring's stiffness only with a decimal point.
    /// </summary>
    public static string Real(double value) => value.ToString("0.0###########E+0", CultureInfo.InvariantCulture);

    /// <summary>The comments at the top, and the heading.</summary>
    public void Start(string job, string title, IEnumerable<string> notes)
    {
        Comment(Invariant($"Written by FrpFem {Product.Version}, format {Product.Format}. Units: N, mm and MPa."));
        Comment($"Run it with ccx {job}, or abaqus job={job}.");
        foreach (string note in notes)
        {
            Comment(note);
        }

        string plainTitle = string.Concat(title.Take(70).Select(c => c is >= ' ' and <= '~' ? c : '?'));
        writer.WriteLine($"*HEADING\nFrpFem: {plainTitle}");
    }

    public void Comment(string text) => writer.WriteLine("** " + text);

    public void Nodes(IEnumerable<double[]> places)
    {
        writer.WriteLine("*NODE, NSET=NALL");
        foreach (var (node, place) in places.Index())
        {
            writer.WriteLine(Invariant($"{node + 1}, {string.Join(", ", place.Select(Real))}"));
        }
    }

    /// <summary>Elements of one type, each given by its nodes. They are numbered in the order written.</summary>
    public void Elements(string type, string set, IEnumerable<int[]> cells)
    {
        writer.WriteLine($"*ELEMENT, TYPE={type}, ELSET={set}");
        foreach (int[] nodes in cells)
        {
            Numbers([elements, .. nodes], continued: true);
            elements++;
        }
    }

    /// <summary>A material, and the section that gives it to the element set of the same name.</summary>
    public void Section(string set, DeckMaterial material, double? thickness)
    {
        double nuZ = material.ActsAlongZ ? material.Nu12 : 0;
        double g23 = material.ActsAlongZ ? material.E2 / (2 * (1 + material.Nu12)) : material.G12;
        writer.WriteLine($"*MATERIAL, NAME={set}\n*ELASTIC, TYPE=ENGINEERING CONSTANTS");
        Reals(material.E1, material.E2, material.E2, material.Nu12, nuZ, nuZ, material.G12, material.G12);
        Reals(g23);
        if (material.Expands)
        {
            double across = material.FreeStrainAcross / heating;
            writer.WriteLine("*EXPANSION, TYPE=ORTHO");
            Reals(material.FreeStrainAlong / heating, across, material.ActsAlongZ ? across : 0);
            expands = true;
        }

        writer.WriteLine($"*SOLID SECTION, ELSET={set}, MATERIAL={set}, ORIENTATION=XY");
        if (thickness is { } size)
        {
            Reals(size);
        }
    }

    /// <summary>Axial springs, with one element set for each stiffness.</summary>
    public void Springs(IEnumerable<Spring> springs)
    {
        foreach (var (index, alike) in springs.GroupBy(spring => Real(spring.Stiffness)).Index())
        {
            string set = Name(Invariant($"SPRINGS_{index + 1}"));
            Elements("SPRINGA", set, alike.Select(spring => new[] { spring.Start, spring.End }));
            writer.WriteLine($"*SPRING, ELSET={set}\n\n{alike.Key}");
        }
    }

    public void NodeSet(string name, IEnumerable<int> nodes)
    {
        writer.WriteLine($"*NSET, NSET={Name(name)}");
        Numbers(nodes, continued: false);
    }

    /// <summary>Makes one node follow another along one direction.</summary>
    public void Equation(int follower, int leader, int direction) =>
        writer.WriteLine(
            Invariant($"*EQUATION\n2\n{follower + 1}, {direction + 1}, 1., {leader + 1}, {direction + 1}, -1.")
        );

    /// <summary>
    /// Ends the model, and writes its one step. The forces are given node by node, one for each axis.
    /// </summary>
    public void Finish(IEnumerable<Fem.Restraint> restraints, double[] forces, int axes)
    {
        writer.WriteLine("*ORIENTATION, NAME=XY\n1., 0., 0., 0., 1., 0.");
        if (expands)
        {
            writer.WriteLine("*INITIAL CONDITIONS, TYPE=TEMPERATURE\nNALL, 0.");
        }

        writer.WriteLine("*STEP\n*STATIC\n*BOUNDARY");
        foreach (var (node, direction, value) in restraints)
        {
            writer.WriteLine(Invariant($"{node + 1}, {direction + 1}, {direction + 1}, {Real(value)}"));
        }

        Forces(forces, axes);
        if (expands)
        {
            writer.WriteLine($"*TEMPERATURE\nNALL, {Real(heating)}");
        }

        writer.WriteLine("*NODE FILE\nU\n*EL FILE\nS\n*END STEP");
    }

    /// <summary>A label starts with a letter, has no letter case, and must be the only one of its name.</summary>
    public string Name(string text)
    {
        var characters = text.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_');
        string stem = string.Concat(characters).ToUpperInvariant();
        if (stem.Length == 0 || !char.IsAsciiLetter(stem[0]))
        {
            stem = "GROUP_" + stem;
        }

        string name = stem;
        for (int copy = 2; !names.Add(name); copy++)
        {
            name = Invariant($"{stem}_{copy}");
        }

        return name;
    }

    private void Forces(double[] forces, int axes)
    {
        if (Array.TrueForAll(forces, force => force == 0))
        {
            return;
        }

        writer.WriteLine("*CLOAD");
        for (int unknown = 0; unknown < forces.Length; unknown++)
        {
            if (forces[unknown] != 0)
            {
                writer.WriteLine(Invariant($"{(unknown / axes) + 1}, {(unknown % axes) + 1}, {Real(forces[unknown])}"));
            }
        }
    }

    private void Reals(params double[] values) => writer.WriteLine(string.Join(", ", values.Select(Real)));

    // A comma at the end of a line says that an element's nodes go on.
    private void Numbers(IEnumerable<int> indices, bool continued)
    {
        var lines = indices.Select(index => index + 1).Chunk(EntriesInALine).Select(line => string.Join(", ", line));
        writer.WriteLine(string.Join(continued ? ",\n" : "\n", lines));
    }

    /// <summary>An axial spring between two nodes.</summary>
    internal sealed record Spring(int Start, int End, double Stiffness);
}

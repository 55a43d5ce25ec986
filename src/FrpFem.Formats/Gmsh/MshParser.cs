using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>An element as the file lists it, with the physical groups that it belongs to.</summary>
internal sealed record MshElement(long Tag, MshType Type, long[] Nodes, int[] Groups);

/// <summary>The sections of a Gmsh file in format 2.2 or 4.1, as they stand.</summary>
internal sealed class MshParser
{
    private const double MaxCoordinate = 1e12;
    private const int MaxGroupsOfAnEntity = 1000;

    private readonly MshScanner scanner;
    private readonly Dictionary<(int Dimension, int Tag), int[]> entityGroups = [];
    private readonly Dictionary<int, MshType> types = [];
    private double version;

    public MshParser(byte[] bytes, string source)
    {
        scanner = new(bytes, source);
        while (scanner.NextSection())
        {
            ReadSection();
            scanner.EndSection();
        }

        if (version == 0)
        {
            throw new InputException(
                $"{source}: this is not a Gmsh mesh: it has no $MeshFormat. Make one from a .geo file with gmsh -2 FILE.geo."
            );
        }
    }

    /// <summary>"4.1 text" or "2.2 binary".</summary>
    public string Format => Invariant($"{version:F1} {(scanner.IsBinary ? "binary" : "text")}");

    public Dictionary<long, (double X, double Y, double Z)> Nodes { get; } = [];

    public List<MshElement> Elements { get; } = [];

    public Dictionary<(int Dimension, int Number), string> Names { get; } = [];

    private void ReadSection()
    {
        Action read = (scanner.Section, version) switch
        {
            ("MeshFormat", _) => ReadFormat,
            ("NOD", 0) => throw OtherVersion(1),
            ("PhysicalNames", > 0) => ReadNames,
            ("Entities", > 4) => () => ReadEntities(partitioned: false),
            ("PartitionedEntities", > 4) => ReadPartitions,
            ("Nodes", > 4) => () => ReadBlocks(ReadNodeBlock),
            ("Elements", > 4) => () => ReadBlocks(ReadElementBlock),
            ("Nodes" or "ParametricNodes", > 0) => ReadNodeList,
            ("Elements", > 0) => ReadElementList,
            _ => scanner.SkipSection,
        };
        read();
    }

    private void ReadFormat()
    {
        version = scanner.TextReal();
        var (binary, width) = (scanner.TextInt(), scanner.TextInt());
        if (version is not (4.1 or (>= 2 and <= 2.2)))
        {
            throw OtherVersion(version);
        }

        if (binary is not (0 or 1) || (binary == 1 && width != 8 && (width != 4 || version < 4)))
        {
            throw scanner.Damaged("$MeshFormat should read like 4.1 0 8");
        }

        if (binary == 1)
        {
            scanner.Line();
            scanner.StartBinary(version > 4 ? width : 4);
        }
    }

    private InputException OtherVersion(double number) =>
        scanner.Refuse(
            Invariant(
                $"MSH format {number:0.0##} is not supported; 2.2 and 4.1 are. Convert it with gmsh FILE.msh -save -format msh41 -o NEW.msh."
            )
        );

    private void ReadNames()
    {
        for (int count = scanner.TextCount(); count > 0; count--)
        {
            var group = (Dimension(scanner.TextInt()), Math.Abs(scanner.TextInt()));
            Names[group] = TextFile.Decode(scanner.Line()).Trim().Trim('"').Trim();
        }
    }

    private void ReadPartitions()
    {
        scanner.Size();
        Repeat(2 * scanner.Count(), scanner.Int); // Ghost entities.
        ReadEntities(partitioned: true);
    }

    private void ReadEntities(bool partitioned)
    {
        foreach (var (dimension, count) in Repeat(4, scanner.Count).Index())
        {
            for (int i = 0; i < count; i++)
            {
                int tag = scanner.Int(),
                    parentDimension = partitioned ? scanner.Int() : dimension;
                if (partitioned)
                {
                    scanner.Int();
                    Repeat(scanner.Count(), scanner.Int);
                }

                Repeat(dimension == 0 ? 3 : 6, scanner.Real);
                int[] groups = GroupNumbers(Repeat(scanner.Count(), scanner.Int));
                Repeat(dimension == 0 ? 0 : scanner.Count(), scanner.Int);

                // A cut between partitions lists the groups of the surface that it crosses.
                entityGroups[(dimension, tag)] = parentDimension == dimension ? groups : [];
            }
        }
    }

    private void ReadBlocks(Action<int, int> readBlock)
    {
        int blocks = scanner.Count();
        Repeat(3, scanner.Size); // The total and the range of tags.
        for (; blocks > 0; blocks--)
        {
            readBlock(Dimension(scanner.Int()), scanner.Int());
        }
    }

    private void ReadNodeBlock(int dimension, int entity)
    {
        int parameters = scanner.Int() == 0 ? 0 : dimension;
        foreach (long tag in Repeat(scanner.Count(), scanner.Size))
        {
            ReadNode(tag);
            Repeat(parameters, scanner.Real);
        }
    }

    private void ReadElementBlock(int dimension, int entity)
    {
        var type = Type(scanner.Int());
        int[] groups = entityGroups.GetValueOrDefault((dimension, entity), []);
        for (int count = scanner.Count(); count > 0; count--)
        {
            Elements.Add(new(scanner.Size(), type, Repeat(type.Nodes, scanner.Size), groups));
        }
    }

    private void ReadNodeList()
    {
        for (int count = scanner.TextCount(); count > 0; count--)
        {
            ReadNode(scanner.Size());
            if (scanner.Section == "ParametricNodes")
            {
                int dimension = Dimension(scanner.Int());
                scanner.Int();
                Repeat(dimension % 3, scanner.Real);
            }
        }
    }

    // A binary file gives the type and the count of tags once for a run of elements, and a text file on every line.
    private void ReadElementList()
    {
        for (int left = scanner.TextCount(); left > 0; )
        {
            long? tag = scanner.IsBinary ? null : scanner.Size();
            var (type, run, tags) = (Type(scanner.Int()), scanner.IsBinary ? scanner.Count() : 1, scanner.Count());
            for (left -= run; run > 0; run--)
            {
                long number = tag ?? scanner.Size();
                int[] groups = GroupNumbers(Repeat(tags, scanner.Int).Take(1));
                Elements.Add(new(number, type, Repeat(type.Nodes, scanner.Size), groups));
            }
        }
    }

    private void ReadNode(long tag)
    {
        var at = (X: scanner.Real(), Y: scanner.Real(), Z: scanner.Real());
        if (!(Math.Abs(at.X) + Math.Abs(at.Y) + Math.Abs(at.Z) <= MaxCoordinate))
        {
            throw scanner.Damaged(Invariant($"a coordinate of node {tag} is not a number within ±{MaxCoordinate:G1}"));
        }

        if (!Nodes.TryAdd(tag, at) && Nodes[tag] != at)
        {
            throw scanner.Damaged(Invariant($"node {tag} is given twice, in two places"));
        }
    }

    // Zero means no group, and a sign only gives a direction.
    private int[] GroupNumbers(IEnumerable<int> tags) =>
        tags.Where(tag => tag is not (0 or int.MinValue)).Select(Math.Abs).Distinct().ToArray()
            is { Length: <= MaxGroupsOfAnEntity } numbers
            ? numbers
            : throw scanner.Refuse(
                Invariant($"an entity is in more than {MaxGroupsOfAnEntity} physical groups, which is the limit.")
            );

    private MshType Type(int number) =>
        types.GetValueOrDefault(number)
        ?? (types[number] = MshType.Find(number) ?? throw scanner.Refuse(MshType.Refusal(number)));

    private int Dimension(int value) =>
        value is >= 0 and <= 3 ? value : throw scanner.Damaged(Invariant($"{value} is not a dimension"));

    private static T[] Repeat<T>(int count, Func<T> read)
    {
        T[] items = count == 0 ? [] : new T[count];
        for (int i = 0; i < count; i++)
        {
            items[i] = read();
        }

        return items;
    }
}

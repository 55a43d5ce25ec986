using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>The sections of a Gmsh file in format 2.2 or 4.1, as they stand.</summary>
internal sealed class MshParser
{
    private const double MaxCoordinate = 1e12;
    private const int MaxGroupsOfAnEntity = 1000;

    private readonly MshScanner scanner;
    private readonly Dictionary<(int Dimension, int Tag), int[]> entityGroups = [];
    private readonly Dictionary<int, MshType> types = [];

    // Zero until $MeshFormat has been read.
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
            throw new InputException($"{source}: {OtherFormats.Refusal(bytes, source)}");
        }
    }

    /// <summary>"4.1 text" or "2.2 binary".</summary>
    public string Format => Invariant($"{version:F1} {(scanner.IsBinary ? "binary" : "text")}");

    public bool IsFormat2 => version is >= 2 and <= 2.2;

    public Dictionary<long, MshNode> Nodes { get; } = [];

    public List<MshElement> Elements { get; } = [];

    public Dictionary<GroupKey, string> Names { get; } = [];

    private bool IsFormat4 => version == 4.1;

    private static T[] Repeat<T>(int count, Func<T> read)
    {
        T[] items = count == 0 ? [] : new T[count];
        for (int i = 0; i < count; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private void ReadSection()
    {
        Action read = scanner.Section switch
        {
            "MeshFormat" => ReadFormat,
            "NOD" when version == 0 => throw OtherVersion(1),
            "PhysicalNames" when version > 0 => ReadNames,
            "Entities" when IsFormat4 => () => ReadEntities(partitioned: false),
            "PartitionedEntities" when IsFormat4 => ReadPartitions,
            "Nodes" when IsFormat4 => () => ReadBlocks(ReadNodeBlock),
            "Elements" when IsFormat4 => () => ReadBlocks(ReadElementBlock),
            "Nodes" or "ParametricNodes" when IsFormat2 => ReadNodeList,
            "Elements" when IsFormat2 => scanner.IsBinary ? ReadElementRuns : ReadElementLines,
            _ => scanner.SkipSection,
        };
        read();
    }

    private void ReadFormat()
    {
        version = scanner.TextReal();
        int fileType = scanner.TextInt();
        int width = scanner.TextInt();
        if (!IsFormat2 && !IsFormat4)
        {
            throw OtherVersion(version);
        }

        bool isText = fileType == 0;
        bool isBinary = fileType == 1 && (width == 8 || (width == 4 && IsFormat4));
        if (!isText && !isBinary)
        {
            throw scanner.Damaged("$MeshFormat should read like 4.1 0 8");
        }

        if (isBinary)
        {
            scanner.Line();
            scanner.StartBinary(IsFormat4 ? width : 4);
        }
    }

    private InputException OtherVersion(double number) =>
        scanner.Refuse(
            Invariant($"MSH format {number:0.0##} is not supported; 2.2 and 4.1 are. ")
                + "Convert it with gmsh FILE.msh -save -format msh41 -o NEW.msh."
        );

    private void ReadNames()
    {
        for (int count = scanner.TextCount(); count > 0; count--)
        {
            int dimension = Dimension(scanner.TextInt());
            int number = Math.Abs(scanner.TextInt());
            Names[new(dimension, number)] = TextFile.Decode(scanner.Line()).Trim().Trim('"').Trim();
        }
    }

    private void ReadPartitions()
    {
        scanner.Size(); // The count of partitions.
        Repeat(2 * scanner.Count(), scanner.Int); // Ghost entities.
        ReadEntities(partitioned: true);
    }

    private void ReadEntities(bool partitioned)
    {
        int[] counts = Repeat(4, scanner.Count);
        for (int dimension = 0; dimension < counts.Length; dimension++)
        {
            for (int i = 0; i < counts[dimension]; i++)
            {
                ReadEntity(dimension, partitioned);
            }
        }
    }

    private void ReadEntity(int dimension, bool partitioned)
    {
        int tag = scanner.Int();
        int parentDimension = dimension;
        if (partitioned)
        {
            parentDimension = scanner.Int();
            scanner.Int(); // The parent's tag.
            Repeat(scanner.Count(), scanner.Int); // The partitions.
        }

        Repeat(dimension == 0 ? 3 : 6, scanner.Real); // Its place, or the box around it.
        int[] groups = GroupNumbers(Repeat(scanner.Count(), scanner.Int));
        if (dimension > 0)
        {
            Repeat(scanner.Count(), scanner.Int); // The entities that bound it.
        }

        // A cut between partitions lists the groups of the surface that it crosses.
        entityGroups[(dimension, tag)] = parentDimension == dimension ? groups : [];
    }

    private void ReadBlocks(Action<int, int> readBlock)
    {
        int blocks = scanner.Count();
        Repeat(3, scanner.Size); // The total and the range of tags.
        for (int block = 0; block < blocks; block++)
        {
            int dimension = Dimension(scanner.Int());
            int entity = scanner.Int();
            readBlock(dimension, entity);
        }
    }

    private void ReadNodeBlock(int dimension, int entity)
    {
        bool isParametric = scanner.Int() != 0;
        foreach (long tag in Repeat(scanner.Count(), scanner.Size))
        {
            ReadNode(tag);
            Repeat(isParametric ? dimension : 0, scanner.Real);
        }
    }

    private void ReadElementBlock(int dimension, int entity)
    {
        var type = Type(scanner.Int());
        int[] groups = entityGroups.GetValueOrDefault((dimension, entity), []);
        for (int count = scanner.Count(); count > 0; count--)
        {
            long tag = scanner.Size();
            Elements.Add(new(tag, type, Repeat(type.Nodes, scanner.Size), groups));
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
                scanner.Int(); // The entity.
                Repeat(dimension % 3, scanner.Real); // Nodes in a volume have no parameters.
            }
        }
    }

    // In format 2.2, a text file gives the type and the count of tags on every line.
    private void ReadElementLines()
    {
        for (int count = scanner.TextCount(); count > 0; count--)
        {
            long tag = scanner.Size();
            var type = Type(scanner.Int());
            ReadTagsAndNodes(tag, type, scanner.Count());
        }
    }

    // A binary file gives them once for a run of elements.
    private void ReadElementRuns()
    {
        int left = scanner.TextCount();
        while (left > 0)
        {
            var type = Type(scanner.Int());
            int run = scanner.Count();
            int tags = scanner.Count();
            for (int i = 0; i < run; i++)
            {
                ReadTagsAndNodes(scanner.Size(), type, tags);
            }

            left -= run;
        }
    }

    // The first of an element's tags is its physical group.
    private void ReadTagsAndNodes(long tag, MshType type, int tags)
    {
        int[] groups = GroupNumbers(Repeat(tags, scanner.Int).Take(1));
        Elements.Add(new(tag, type, Repeat(type.Nodes, scanner.Size), groups));
    }

    private void ReadNode(long tag)
    {
        var node = new MshNode(scanner.Real(), scanner.Real(), scanner.Real());
        double size = Math.Abs(node.X) + Math.Abs(node.Y) + Math.Abs(node.Z);
        if (double.IsNaN(size) || size > MaxCoordinate)
        {
            throw scanner.Damaged(Invariant($"a coordinate of node {tag} is not a number within ±{MaxCoordinate:G1}"));
        }

        if (!Nodes.TryAdd(tag, node) && Nodes[tag] != node)
        {
            throw scanner.Damaged(Invariant($"node {tag} is given twice, in two places"));
        }
    }

    // Zero means no group, and a sign only gives a direction.
    private int[] GroupNumbers(IEnumerable<int> tags)
    {
        int[] numbers = [.. tags.Where(tag => tag is not (0 or int.MinValue)).Select(Math.Abs).Distinct()];
        if (numbers.Length > MaxGroupsOfAnEntity)
        {
            throw scanner.Refuse(
                Invariant($"an entity is in more than {MaxGroupsOfAnEntity} physical groups, which is the limit.")
            );
        }

        return numbers;
    }

    private MshType Type(int number)
    {
        if (!types.TryGetValue(number, out var type))
        {
            type = MshType.Find(number) ?? throw scanner.Refuse(MshType.Refusal(number));
            types[number] = type;
        }

        return type;
    }

    private int Dimension(int value) =>
        value is >= 0 and <= 3 ? value : throw scanner.Damaged(Invariant($"{value} is not a dimension"));
}

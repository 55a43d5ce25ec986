namespace FrpFem.Benchmark;

/// <summary>Prints Markdown tables, as docs/performance.md has them.</summary>
internal static class Table
{
    public static void Header(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Console.WriteLine($"|---{string.Concat(Enumerable.Repeat("|--:", columns.Length - 1))}|");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}

using System.Buffers;

namespace FrpFem.Formats.Tables;

/// <summary>One column, counted from 0. "depth (mm)" has the name "depth" and the unit "mm".</summary>
internal sealed record TableColumn(int Index, string Header, string Name, string Unit)
{
    private static readonly SearchValues<char> ShellMarks = SearchValues.Create("\"$`!%\\");

    /// <summary>The header in the file, before any renaming.</summary>
    public string Written { get; init; } = Header;

    /// <summary>What stands over the column in each row of the header: its name, and any symbol or group.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>Whether the user gave it its name.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Whether its numbers are read with their signs flipped.</summary>
    public bool IsNegated { get; init; }

    /// <summary>Whether another column has the same name in the file.</summary>
    public bool HasTwin { get; init; }

    /// <summary>Whether it has no name, from the file or from the user.</summary>
    public bool IsBlank => Labels.Count == 0 && !IsMapped;

    /// <summary>As the user writes it: #1 for the first.</summary>
    public string Position => Invariant($"#{Index + 1}");

    public IEnumerable<string> AllHeaders => Labels.Append(Written);

    /// <summary>The option that would read this column under another name, ready to paste into a shell.</summary>
    public string Option(string name)
    {
        string header = HeaderText.Read(Written).Name;
        bool isClear = Labels.Count > 0 && !HasTwin && CanBeTyped(header);
        return $"--column \"{(isClear ? header : Position)}={name}\"";
    }

    /// <summary>Whether every shell passes this text on unchanged from between double quotes.</summary>
    public static bool CanBeTyped(string text) => !text.AsSpan().ContainsAny(ShellMarks) && !text.StartsWith('-');
}

using FrpFem.Formats.Input;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.Documents;

/// <summary>
/// What a command has to say, once. The terminal and report.html are both drawn from it. All text is plain text.
/// </summary>
/// <param name="Title">The case's title.</param>
/// <param name="Finding">The result in a sentence or two.</param>
/// <param name="Blocks">The body, in reading order.</param>
internal sealed record Report(string Title, string Finding, IReadOnlyList<Block> Blocks)
{
    /// <summary>The beam to draw with its dimensions and loads.</summary>
    public BeamSketch? Sketch { get; init; }

    public IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>The user's formula files, without which a reader could not repeat the run.</summary>
    public IReadOnlyList<Values> Formulas { get; init; } = [];
}

/// <summary>What is needed to repeat a run, and what it warned of.</summary>
/// <param name="Command">The command line, quoted for a shell.</param>
/// <param name="Input">The resolved input as TOML, or empty.</param>
/// <param name="Warnings">The run's warnings.</param>
internal sealed record Provenance(string Command, string Input, IReadOnlyList<string> Warnings);

internal abstract record Block
{
    /// <summary>True to keep this block off the terminal, which should stay one screen.</summary>
    public bool PageOnly { get; init; }
}

internal sealed record Heading(string Text) : Block;

/// <summary>Running text; an alert is set apart.</summary>
internal sealed record Paragraph(string Text, bool Alert = false) : Block;

internal sealed record Column(string Header, bool Numeric = true);

internal sealed record Table(string Caption, IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<string>> Rows)
    : Block;

/// <summary>A picture that is saved as NAME.png and NAME.svg, and shown in the page.</summary>
internal sealed record Figure(string Name, string Caption, Picture Picture) : Block;

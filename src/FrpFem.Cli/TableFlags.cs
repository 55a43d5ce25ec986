using System.CommandLine;
using FrpFem.Formats;

namespace FrpFem.Cli;

/// <summary>The options of every command that reads a user's table.</summary>
internal sealed class TableFlags
{
    private readonly Option<string[]> column = new("--column")
    {
        Description =
            "Read a table's column as if it were headed NAME, as in \"E_f=plate.modulus (GPa)\", \"S12=-shear\" or "
            + "\"#3=h\". A minus flips the sign. Repeatable.",
        HelpName = "HEADER=NAME",
    };

    private readonly Option<string[]> columns = new("--columns")
    {
        Description = "A text file with one HEADER=NAME a line.",
        HelpName = "FILE",
    };

    private readonly Option<string?> sheet = new("--sheet")
    {
        Description = "The workbook's sheet, by name or position. Default: the first that holds the table.",
        HelpName = "NAME",
    };

    public TableFlags(Command command)
    {
        command.Add(column);
        command.Add(columns);
        command.Add(sheet);
    }

    public TableOptions Read(Run run)
    {
        var fromFiles = (run.Get(columns) ?? []).SelectMany(TableOptions.LoadColumns);
        return new() { Columns = [.. fromFiles, .. run.Get(column) ?? []], Sheet = run.Get(sheet) };
    }

    /// <summary>For a run that reads no table, where these options and the others would have no effect.</summary>
    public void Refuse(Run run, string tableOption, params Option[] others)
    {
        Option[] all = [.. others, column, columns, sheet];
        string problem = $"there is no table to read. Add {tableOption} FILE, or leave it out.";
        InputException.ThrowIfAny(all.Where(run.Has).Select(option => $"{option.Name}: {problem}"));
    }
}

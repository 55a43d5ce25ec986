using System.CommandLine;
using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Cli.Commands;

internal sealed class NewCommand : Subcommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The file to write.",
        DefaultValueFactory = _ => "case.toml",
    };

    public NewCommand()
        : base("new", "Write a commented case file to start from.")
    {
        Add(file);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        string path = Path.Combine(run.Folder(null) ?? "", run.Get(file));
        if (Path.GetFileName(path).Length == 0 || Path.Exists(path))
        {
            throw new InputException(
                $"{path}: {(Path.Exists(path) ? "already exists" : "is not a file's name")}. Choose another name."
            );
        }

        string text = Embedded.Text(typeof(NewCommand), "NewCase.toml");
        ResultsFolder.Write(
            Path.GetDirectoryName(Path.GetFullPath(path))!,
            [OutputFile.Text(Path.GetFileName(path), text)],
            run.Cancel
        );
        run.Finish(
            CaseFile.Parse(text, path).Values,
            new() { ["file"] = path },
            $"Wrote {path}. Edit it, then run: frpfem compare {Run.ShellWord(path)}"
        );
        return ExitCode.Done;
    }
}

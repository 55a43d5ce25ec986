using System.CommandLine;
using FrpFem.Formats;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Cli.Commands;

internal sealed class NewCommand : Subcommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "The file to write. Default: case.toml, or the example's own name.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> example = new("--example")
    {
        Description = "Write this example instead. With no name, list the examples.",
        HelpName = "NAME",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> schema = new("--schema")
    {
        Description = "Write the JSON Schema of case files instead, for an editor to complete and check them.",
    };

    public NewCommand()
        : base("new", "Write a commented case file, or an example, to start from.")
    {
        Add(file);
        Add(example);
        Add(schema);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        if (run.Get(schema) && run.Has(example))
        {
            throw new InputException("--schema and --example write different files. Keep one of the two.");
        }

        if (run.Get(schema))
        {
            WriteSchema(run);
        }
        else if (run.Has(example) && run.Get(example) is null)
        {
            ListExamples(run);
        }
        else
        {
            WriteExample(run, run.Get(example) is { } name ? Examples.Find(name) : null);
        }

        return ExitCode.Done;
    }

    private string Target(Run run, string usualName) =>
        Path.Combine(run.Folder(null) ?? "", run.GetOptional(file) ?? usualName);

    private void WriteExample(Run run, string? name)
    {
        string path = Target(run, name ?? "case.toml");
        var written = Examples.Write(path, name);
        var input = name is null ? CaseFile.Load(path).Values : null;
        string next = name is null ? $" Edit it, then run: frpfem compare {Run.ShellWord(path)}" : "";
        var json = new JsonMap { ["file"] = path, ["files"] = written };
        run.Finish(input, json, $"Wrote {string.Join(" and ", written)}.{next}");
    }

    private void WriteSchema(Run run)
    {
        string path = Target(run, "case.schema.json");
        Examples.WriteNew([(path, JsonSchema.Of(CaseSchema.Schema, "FrpFem case").ToString())]);
        string line = $"Wrote {path}. Start a case beside it with the line: #:schema ./{Path.GetFileName(path)}";
        run.Finish(null, new JsonMap { ["file"] = path }, line);
    }

    private static void ListExamples(Run run)
    {
        int width = Examples.Names.Max(name => name.Length) + 2;
        var lines = Examples.Names.Select(name => (name.PadRight(width) + TitleOf(name)).TrimEnd());
        run.Finish(null, new JsonMap { ["examples"] = Examples.Names }, string.Join('\n', lines));
    }

    private static string TitleOf(string name)
    {
        if (Path.GetExtension(name) != ".toml")
        {
            return "A table";
        }

        var settings = TomlSettings.Parse(Examples.Text(name), name);
        return settings.FirstOrDefault(setting => setting.Key == "title")?.Value as string ?? "A formula, for --model";
    }
}

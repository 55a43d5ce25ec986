using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FrpFem.Tests.Cli;

/// <summary>The files beside the code say what the code does.</summary>
public sealed partial class ShippedFilesTests : IDisposable
{
    private const string Schema = "schemas/case.schema.json";

    // Prints the name of each TOML file that breaks the schema.
    private const string Validator = """
        import json, os, sys, tomllib, jsonschema
        schema = json.load(open(sys.argv[1], encoding="utf-8"))
        jsonschema.Draft7Validator.check_schema(schema)
        for path in sys.argv[2:]:
            if not jsonschema.Draft7Validator(schema).is_valid(tomllib.load(open(path, "rb"))):
                print(os.path.basename(path))
        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CHANGELOG.md",
            .. Directory.GetFiles(Repo.File("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_published_schema_is_the_one_that_the_keys_give()
    {
        Ran.Frpfem("new", scratch["schema.json"], "--schema");

        var generated = JsonNode.Parse(File.ReadAllText(scratch["schema.json"]));
        var published = JsonNode.Parse(File.ReadAllText(Repo.File(Schema)));
        Assert.True(JsonNode.DeepEquals(generated, published), $"Write {Schema} again, with frpfem new --schema.");
    }

    [SkippableFact]
    public void Another_validator_accepts_every_example_and_refuses_slips()
    {
        string python = Programs.RequirePython("jsonschema, tomllib");
        string good = File.ReadAllText(Repo.Example("cfrp-udl"));
        string[] slips =
        [
            scratch.Write("misspelt.toml", good.Replace("cutoff", "cutof")),
            scratch.Write("negative.toml", good.Replace("thickness = 4", "thickness = -4")),
            scratch.Write("unknown-load.toml", good.Replace("\"uniform\"", "\"wind\"")),
        ];
        Ran.Frpfem("new", scratch["new.toml"]);
        string[] cases = [scratch["new.toml"], .. Directory.GetFiles(Repo.File("examples"), "*.toml")];

        var ran = Programs.Run(python, ["-c", Validator, Repo.File(Schema), .. cases, .. slips]);

        Assert.Equal("", ran.Error);
        Assert.Equal(slips.Select(Path.GetFileName), ran.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void The_notices_name_every_package_that_ships()
    {
        string notices = File.ReadAllText(Repo.File("THIRD-PARTY-NOTICES"));
        var assets = JsonNode.Parse(File.ReadAllText(Repo.File("src/FrpFem.Cli/obj/project.assets.json")))!;

        List<string> shipped = [];
        foreach (var (name, package) in assets["targets"]!["net10.0"]!.AsObject())
        {
            if ((string?)package!["type"] == "package" && package["runtime"] is not null)
            {
                // SkiaSharp.HarfBuzz, for one, stands under its family's name.
                shipped.Add(name.Split('.', '/')[0]);
            }
        }

        Assert.Contains("CSparse", shipped);
        Assert.All(shipped, family => Assert.Contains(family, notices));
    }

    [Fact]
    public void The_version_is_the_same_everywhere()
    {
        string version = XDocument.Load(Repo.File("Directory.Build.props")).Descendants("Version").Single().Value;

        Assert.Contains($"version: {version}", File.ReadAllText(Repo.File("CITATION.cff")));
        Assert.Contains($"## {version}", File.ReadAllText(Repo.File("CHANGELOG.md")));
        Assert.Contains($"\"{version}\"", File.ReadAllText(Repo.File("examples/library/EveryJob.csproj")));
    }

    [Theory]
    [InlineData("docs/library.md", "examples/library/Program.cs")]
    [InlineData("docs/library.md", "examples/library/ShearLag.cs")]
    [InlineData("docs/scripting.md", "examples/scripting/adhesive_thickness.py")]
    [InlineData("docs/scripting.md", "examples/scripting/adhesive_thickness.m")]
    public void The_manual_quotes_the_programs_that_are_run(string page, string program) =>
        Assert.Contains(File.ReadAllText(Repo.File(program)), File.ReadAllText(Repo.File(page)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_in_the_manual_leads_somewhere(string page)
    {
        string path = Repo.File(page);
        List<string> broken = [];
        foreach (Match link in LocalLink().Matches(File.ReadAllText(path)))
        {
            string file = link.Groups["file"].Value;
            string anchor = link.Groups["anchor"].Value;
            string target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, file);
            if (!Path.Exists(target) || (anchor != "" && !Anchors(target).Contains(anchor)))
            {
                broken.Add(link.Value);
            }
        }

        Assert.Empty(broken);
    }

    private static IEnumerable<string> Anchors(string page)
    {
        foreach (string heading in File.ReadLines(page).Where(line => line.StartsWith('#')))
        {
            string words = Punctuation().Replace(heading, "").Trim();
            yield return words.ToLowerInvariant().Replace(' ', '-');
        }
    }

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#\s]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}

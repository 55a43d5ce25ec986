using FrpFem.Formats;

namespace FrpFem.Tests.Cli;

public sealed class NewCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_template_gives_its_frp_a_transverse_and_a_shear_modulus()
    {
        Ran.Frpfem("new", scratch["a.toml"]);

        var plate = CaseFile.Load(scratch["a.toml"]).Beam.Plate;
        Assert.Equal((9000, 4500), (plate.TransverseModulus, plate.ShearModulus));
    }

    [Fact]
    public void Every_example_of_the_repository_can_be_written_as_it_is()
    {
        var examples = Directory
            .GetFiles(Repo.File("examples"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".toml" or ".csv")
            .Where(path => !File.ReadAllText(path).Contains("\nmesh = "));

        Assert.All(examples, path =>
        {
            string name = Path.GetFileName(path);
            Assert.Equal(0, Ran.Frpfem("new", "--example", name, "--out", scratch.Folder).Code);
            Assert.Equal(File.ReadAllText(path), File.ReadAllText(scratch[name]));
        });
    }

    [Fact]
    public void A_general_problem_comes_with_its_mesh()
    {
        Ran.Frpfem("new", scratch["ring.toml"], "--example", "general/le1");

        // NAFEMS LE1's target.
        Expect.Near(92.7, Ran.Frpfem("solve", scratch["ring.toml"], "--json").Number("probes.D.syy"), 0.02);
    }

    [Fact]
    public void An_example_never_overwrites_a_mesh()
    {
        scratch.Write("le1.msh", "mine");

        Expect.Refused(Ran.Frpfem("new", scratch["ring.toml"], "--example", "le1"), "le1.msh: already exists");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void Examples_are_listed_and_a_misspelt_one_is_named()
    {
        Assert.Contains("tee-bearing.toml", Ran.Frpfem("new", "--example").Out);
        Expect.Refused(Ran.Frpfem("new", "--example", "cfrp-uld"), "Did you mean cfrp-udl?");
    }

    [Theory]
    [InlineData("--force is not an option of new", "new", "--force")]
    [InlineData("-f is not an option of new", "new", "-f")]
    [InlineData("Did you mean --json?", "new", "—json")]
    [InlineData("Did you mean --tolerance?", "solve", "--tolerence", "0.1", "a.toml")]
    [InlineData("--out: its value is missing", "new", "--out", "--force")]
    [InlineData("--model: its value is missing", "compare", "a.toml", "--model", "--force")]
    public void An_unknown_option_is_never_a_file_name(string message, params string[] args)
    {
        Expect.Refused(Ran.Frpfem(args), message);
        Assert.False(Path.Exists(args[^1]));
    }

    [Theory]
    [InlineData("\"meshes\\new.msh\"")]
    [InlineData("\"meshes\\tee.msh\"")]
    [InlineData("\"meshes\\le1.msh\"")]
    [InlineData("\"C:\\Users\\le1.msh\"")]
    public void Backslashes_in_a_quoted_path_get_their_remedy(string path)
    {
        string problem = File.ReadAllText(Repo.Example("general/le1")).Replace("\"../../meshes/le1.msh\"", path);

        Expect.Refused(Ran.Frpfem("solve", scratch.Write("a.toml", problem)), "forward slashes", "single quotes");
    }
}

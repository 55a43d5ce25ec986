namespace FrpFem.Tests.Reports;

public class NoSkiaTests
{
    [Fact]
    public void Without_the_native_library_the_numbers_and_the_page_are_still_written()
    {
        // A copy of the program without its runtimes folder, which holds libSkiaSharp.
        using var scratch = new Scratch();
        foreach (string file in Directory.GetFiles(Path.GetDirectoryName(Programs.FrpfemDll)!))
        {
            File.Copy(file, scratch[Path.GetFileName(file)]);
        }

        var ran = Programs.Run(
            "dotnet",
            [
                scratch[Path.GetFileName(Programs.FrpfemDll)],
                "compare",
                Repo.Example("cfrp-udl"),
                "--json",
                "--out",
                scratch["out"],
            ]
        );

        Assert.Equal(0, ran.Code);
        Assert.Contains("Reinstall", Assert.Single(ran.Error.Trim().Split('\n')));
        Assert.Contains("libSkiaSharp", ran.Text("warnings.0"));
        Assert.Contains("peak shear is 2.47", File.ReadAllText(scratch["out/report.html"]));
        Assert.True(File.Exists(scratch["out/results.json"]));
        Assert.Empty(Directory.GetFiles(scratch["out"], "*.png"));
    }
}

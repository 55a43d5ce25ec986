using System.Globalization;
using System.Text.RegularExpressions;
using FrpFem.ClosedForms;
using FrpFem.Formats;

namespace FrpFem.Tests.Tables;

/// <summary>The files in Inputs hold the CFRP beam's profile from an independent solver.</summary>
public sealed partial class CurveTests : IDisposable
{
    private const double PeakShear = 2.4083;
    private const double PeakPeel = 1.6397;

    private static readonly string Case = Repo.Example("cfrp-udl");
    private static readonly Beam Beam = Repo.Beam("cfrp-udl");
    private static readonly Lazy<FeResult> Solution = new(() => FeResult.Solve(Beam));
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("curve-metres.csv")]
    [InlineData("abaqus-two-tables.rpt")]
    [InlineData("abaqus-novalue.rpt")]
    [InlineData("ansys-path.lis")]
    [InlineData("comsol.txt")]
    [InlineData("digitised-two-sets.csv")]
    [InlineData("fortran.dat")]
    public void An_export_is_read_as_it_is(string name)
    {
        var ran = Compare(Inputs.File(name));
        AssertTrueProfile(ran, Path.GetFileNameWithoutExtension(name));
        Assert.Equal("", ran.Error);
    }

    [Theory]
    [InlineData("curve-pascals.rpt", 1, "x in m", "in Pa")]
    [InlineData("paraview-line.csv", 1, "sxy=-shear", "--curve-origin")]
    [InlineData("abaqus-field.rpt", 2, "S.S12=-shear", "--curve-origin 300")]
    public void A_misread_export_fails_and_the_options_in_its_message_mend_it(
        string name,
        int code,
        params string[] hints
    )
    {
        var first = Compare(Inputs.File(name));
        Assert.Equal(code, first.Code);
        Assert.All(hints, hint => Assert.Contains(hint, first.Error));
        AssertTrueProfile(Compare(Inputs.File(name), OptionsIn(first)), Path.GetFileNameWithoutExtension(name));
    }

    [Theory]
    [InlineData("--curve-origin", "300")]
    [InlineData("--curve-origin", "0.3 m", "--column", "Points:0=x")]
    public void With_an_origin_the_models_coordinate_is_read(params string[] options) =>
        AssertTrueProfile(
            Compare(Inputs.File("paraview-line.csv"), ["--column", "sxy=-shear", .. options]),
            "paraview-line"
        );

    [Fact]
    public void An_origin_in_the_wrong_unit_is_doubted()
    {
        var ran = Compare(Inputs.File("abaqus-field.rpt"), "--curve-origin", "0.3");
        Assert.Equal(1, ran.Code);
        AssertTrueProfile(Compare(Inputs.File("abaqus-field.rpt"), OptionsIn(ran)), "abaqus-field");
    }

    [Fact]
    public void A_digitised_point_just_before_the_end_is_read_with_a_warning()
    {
        var ran = Compare(Inputs.File("digitised-negative-x.csv"));
        Assert.Equal(0, ran.Code);
        Expect.Near(PeakShear, ran.Number("models.digitised-negative-x.peak_shear"), 0.001);
        Assert.Contains("0.0312 mm before the plate's end", ran.Error);
    }

    // Those in other units of length have the right peaks, and would pass on them.
    [Theory]
    [InlineData(1e-3, 0, 1, "x in m")]
    [InlineData(0.1, 0, 1, "x in cm")]
    [InlineData(1 / 25.4, 0, 1, "x in in")]
    [InlineData(1e3, 0, 1, "x in µm")]
    [InlineData(1, 0, 1e3, "shear in kPa")]
    [InlineData(1, 0, 1e-3, "shear in GPa")]
    [InlineData(1 / 25.4, 0, 145.0377, "shear in psi")]
    [InlineData(1, 0, 0.1450377, "shear in ksi")]
    [InlineData(1, 50, 1, "--curve-origin 50")]
    [InlineData(-1, 200, 1, "--curve-origin 200")]
    [InlineData(1e-3, 0.3, 1e6, "--curve-origin 300")]
    public void A_curve_in_other_units_never_passes(double perMm, double origin, double perMPa, string hint)
    {
        string path = scratch.Write("c.csv", "x,shear,peel\n" + Rows(perMm, origin, perMPa, ','));

        var first = Compare(path);
        Assert.Equal(1, first.Code);
        Assert.Contains(hint, first.Error);
        AssertTrueProfile(Compare(path, OptionsIn(first)), "c");
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_closed_form_is_wrong_but_not_doubted(double factor)
    {
        var malek = new Malek().Predict(new CutoffSection(Beam))!;
        string text = "x,shear,peel\n";
        foreach (double x in Profile().Select(point => point[0]))
        {
            text += Invariant($"{x},{factor * malek.Shear!(x)},{factor * malek.Peel!(x)}\n");
        }

        Assert.Empty(Model(text).Doubts(Solution.Value));
    }

    [Theory]
    [InlineData("x,shear\n0,2.4\n0.2,2.3\n", "only 0.2 mm long")]
    [InlineData("x,shear\n0,2.4\n9000,0.1\n", "beyond the span")]
    [InlineData("x,shear\n0.15,2.45\n10,0.36\n", "died away by x = 10 mm")]
    [InlineData("x,shear\n0,2.45\n1,0.2\n", "normalised")]
    [InlineData("x,strain\n10,0.005\n50,0.016\n", "the plate's stress reaches")]
    public void An_absurd_length_or_size_is_doubted_on_two_points(string text, string message) =>
        Assert.Contains(message, Assert.Single(Model(text).Doubts(Solution.Value)));

    [Theory]
    [InlineData("\tLength [m]\tShear Stress [Pa]\n1\t0\t0\n2\t0.001\t2e6\n3\t0.01\t1e6\n")]
    [InlineData("% Length unit: m\n% Arc length    Stress tensor, xy-component (Pa)\n0  0\n0.001  2e6\n0.01  1e6\n")]
    [InlineData("% x   solid.sy (Pa) @ a=1, b=2 solid.sxy (Pa) @ a=1, b=2\n0 7 0\n1 7 2e6\n10 7 1e6\n")]
    [InlineData("   X   S, S12 (Avg: 75%)\n\n0. 0.\n1. 2.\n10. 1.\n")]
    [InlineData("        S12 along\n  X     the path\n\n  0.       0.\n  1.       2.\n 10.       1.\n")]
    [InlineData("S SXY\n0 0\n1 2\n1\n00000000 VERSION=LINUX x64 JAN 05, 2024 CP= 1.2\nS SXY\n10 1\n")]
    [InlineData(",x_m,shear_kPa\n0,0,0\n1,0.001,2000\n2,0.01,1000\n")]
    [InlineData("% Length unit,mm\n% X,Y,solid.sxy (kPa) @ t=1\n0,-1,0\n1,-1,2000\n10,-1,1000\n")]
    [InlineData("Units: N, m, Pa\nx;tau\n0;0\n0,001;2e6\n0,01;1e6\n")]
    [InlineData("shear (kPa),\nX,Y\n0,0\n1,2000\n10,1000\n")]
    [InlineData("S SY SXY\n0.0000-0.1000 0.000\n1.0000-0.1000 2.000\n\n*** PAGE 2 ***\nS SY SXY\n10.000 0.1 1.0\n")]
    [InlineData(
        "Node  COORD.COOR1  S.S12\nLabel  @Loc 1  @Loc 1\n-----\n4 10. 1.\n2 0. -0.\n3 1. 2.\n\n"
            + "Minimum 0. 0.\nAt Node 2 2\nTotal 11. 3.\n"
    )]
    [InlineData("arc_length,S:XY,vtkValidPointMask\n0,0,1\n1,2,1\n5,0,0\n7,nan,0\n10,1,1\n")]
    [InlineData("X S12_path\n0 5\n10 5\n\nX S12_path\n0 0\n1 2\n10 1\n")]
    public void Other_layouts_give_the_same_shear(string text)
    {
        var shear = Model(text).Shear!;
        Assert.Equal([0, 1, 10], shear.X.Select(x => Math.Round(x, 9)));
        Assert.Equal([0, 2, 1], shear.Y.Select(y => Math.Round(y, 9)));
    }

    [Fact]
    public void A_path_may_start_before_the_plate_and_run_either_way()
    {
        string path = scratch.Write("c.csv", "x,shear\n2600,1\n2690,2\n2700,0\n2720,9\n");
        var curve = CurveFile.Load(path, Beam, origin: 2700);
        Assert.Equal([0, 10, 100], ((TabulatedModel)curve.Model).Shear!.X);
        Assert.Contains("1 point lies before the plate's end", Assert.Single(curve.Warnings));
    }

    [Fact]
    public void An_export_of_a_region_draws_a_warning() =>
        Assert.Contains("several heights", Warnings("x,y,sxy\n0,0,1\n0,-1,1\n5,0,1\n").Single());

    [Theory]
    [InlineData("Frame,X,S-S12\na,0,0\na,1,1.9\na,10,0.9\nb,0,0\nb,1,2\nb,10,1\n", "the last listing is the one read")]
    [InlineData("x,shear\n0,0\n1,1.5\n1,2.5\n10,1\n", "differ by 40% of the peak")]
    [InlineData("x shear peel\n0 0 0\n1.00 2\n1 2 2\n10 1 1\n", "which cell a row lacks")]
    [InlineData("x,shear,peel\n0,0,\n1,2,\n10,1,\n", "peel: holds no numbers")]
    [InlineData("x,0,1,10\nshear,0,2,1\n", "names run down the first column")]
    public void A_liberty_taken_with_the_points_is_reported(string text, string message)
    {
        Assert.Equal([0, 2, 1], Model(text).Shear!.Y);
        Assert.Contains(Warnings(text), warning => warning.Contains(message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("x1,shear,x2,peel\n0,0,0,3\n1,2,4,5\n")]
    [InlineData("x (mm),shear,distance (cm),peel\n0,0,0,3\n1,2,0.4,5\n")]
    [InlineData("# shear\n0 0\n1 2\n\n# peel\n0 3\n4 5\n")]
    [InlineData("x  shear  peel\n0      0     3\n0      0     3\n1      2\n4            5\n")]
    public void Each_stress_may_have_its_own_points(string text)
    {
        var model = Model(text);
        Assert.Equal([0, 1], model.Shear!.X);
        Assert.Equal([0, 4], model.Peel!.X);
        Assert.Equal([3, 5], model.Peel.Y);
    }

    [Fact]
    public void Advice_on_units_can_be_added_to_the_options_that_were_given()
    {
        string path = scratch.Write("c.csv", "% X Height Depth\n" + Rows(perMm: 1e-3, origin: 0, perMPa: 1e6, ' '));
        string[] names = ["--column", "Height=shear", "--column", "Depth=peel"];
        var first = Compare(path, names);
        Assert.Equal(1, first.Code);
        AssertTrueProfile(Compare(path, [.. names, .. OptionsIn(first)]), "c");
    }

    [Fact]
    public void Options_need_fit_only_one_of_several_curves()
    {
        string other = scratch.Write("c.csv", "0 -1 0 0\n2 -1 9 2.4\n20 -1 9 1.5\n");
        var ran = Compare(
            other,
            "--curve",
            Inputs.File("digitised-negative-x.csv"),
            "--column",
            "#1=x",
            "--column",
            "#4=shear"
        );
        Assert.Equal(2.4, ran.Number("models.c.peak_shear"));
    }

    [Fact]
    public void Strain_gauges_give_the_plates_stress_and_the_shear_between_them()
    {
        var model = Model("x,strain (µε)\n10,50\n30,120\n40,\n50,NaN\n70,200\n");
        Assert.Equal(12, model.PlateStress!.At(30), 1e-9);
        Assert.Equal(4 * 7 / 20.0, model.Shear!.At(20), 1e-9);
        Assert.Equal(4 * 8 / 40.0, model.Shear.At(50), 1e-9);
        Assert.Equal(double.NaN, model.Shear.At(5));
    }

    [Theory]
    [InlineData("a,b\n1,2\n", "needs a column x", "--column \"a=x\" --column \"b=shear\"")]
    [InlineData("0 -1 0 1.2\n1 -1 2.4 1.6\n", "no header to say what its 4 columns hold", "#1=x")]
    [InlineData("Default Dataset,\nX,Y\n0,0\n1,2\n", "--column \"Default Dataset=shear\"")]
    [InlineData("X S12_a S12_b\n0 0 0\n1 2 2\n", "--column \"S12_a=shear\"")]
    [InlineData("Knoten,Weg (m),Schub (Pa)\n1,0,0\n2,1,2\n", "--column \"Weg=x\" --column \"Schub=shear\"")]
    [InlineData("x,S:0,S:1,S:2,S:3,S:4,S:5\n0,1,2,3,4,5,6\n", "--column \"S:3=shear\" --column \"S:1=peel\"")]
    [InlineData("x,value,value\n0,1,2\n", "--column \"#2=shear\"")]
    [InlineData("x,shear (FE)\n0,1\n5,2\n", "--column \"shear=shear (MPa)\"")]
    [InlineData("x,shear\n0,1\n", "two distances or more")]
    [InlineData("x,shear\n0,1\n-5,2\n", "c.csv:3: x:", "--curve-origin")]
    [InlineData("x,shear (mm)\n0,1\n5,2\n", "measures a length")]
    [InlineData("x,strain\n0,0\n5,200\n", "Give the unit")]
    [InlineData("x,shear\n400,1\n500,2\n", "Measure x from the plate's end")]
    public void A_faulty_curve_is_refused(string text, params string[] messages) =>
        Expect.Refused(Compare(scratch.Write("c.csv", text)), messages);

    [Fact]
    public void A_damaged_export_gives_a_curve_or_a_message()
    {
        var random = new Random(5);
        string[] names = ["abaqus-two-tables.rpt", "comsol.txt", "digitised-two-sets.csv", "paraview-line.csv"];
        for (int trial = 0; trial < 400; trial++)
        {
            byte[] sample = File.ReadAllBytes(Inputs.File(names[trial % names.Length]));
            File.WriteAllBytes(scratch["c"], InputTableTests.Damage(sample, random));
            var error = Record.Exception(() => Load(scratch["c"]).Doubts(Solution.Value));
            Assert.True(error is null or InputException, error?.ToString());
        }
    }

    private static Ran Compare(string curve, params string[] options) =>
        Ran.Frpfem(["compare", Case, "--curve", curve, "--max-error", "5%", "--json", .. options]);

    private static TabulatedModel Load(string path) => (TabulatedModel)CurveFile.Load(path, Beam).Model;

    // Each point is x, the shear and the peel.
    private static IEnumerable<double[]> Profile()
    {
        foreach (string line in File.ReadLines(Repo.File("examples/tables/curve.csv")).Skip(2))
        {
            yield return Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture));
        }
    }

    private static string Rows(double perMm, double origin, double perMPa, char separator)
    {
        string text = "";
        foreach (double[] point in Profile())
        {
            double x = origin + (perMm * point[0]);
            text += Invariant($"{x}{separator}{perMPa * point[1]}{separator}{perMPa * point[2]}\n");
        }

        return text;
    }

    // The options in the last message, as a user would paste them.
    private static string[] OptionsIn(Ran ran)
    {
        string message = ran.Error.Trim().Split('\n')[^1];
        List<string> options = [];
        foreach (Match option in Option().Matches(message))
        {
            options.Add(option.Groups[1].Value);
            options.Add(option.Groups[2].Value);
        }

        return [.. options];
    }

    [GeneratedRegex("""(--column|--curve-origin) "?((?<=")[^"]*|\d+)""")]
    private static partial Regex Option();

    private static void AssertTrueProfile(Ran ran, string name)
    {
        Assert.True(ran.Code == 0, ran.Error);
        Expect.Near(PeakShear, ran.Number($"models.{name}.peak_shear"), 1e-6);
        Expect.Near(PeakPeel, ran.Number($"models.{name}.peak_peel"), 1e-6);
        Assert.InRange(ran.Number($"models.{name}.scores.shear.l2_error"), 0, 0.05);
        Assert.InRange(ran.Number($"models.{name}.scores.peel.l2_error"), 0, 0.05);
    }

    private TabulatedModel Model(string text) => Load(scratch.Write("c.csv", text));

    private IReadOnlyList<string> Warnings(string text) => CurveFile.Load(scratch.Write("c.csv", text), Beam).Warnings;
}

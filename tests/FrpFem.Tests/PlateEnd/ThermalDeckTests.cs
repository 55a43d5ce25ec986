using FrpFem.Tests.Meshes;
using MathNet.Numerics;

namespace FrpFem.Tests.PlateEnd;

public class ThermalDeckTests
{
    [SkippableFact]
    public void CalculiX_repeats_a_warm_prestressed_beam_with_shaped_ends()
    {
        using var scratch = new Scratch();
        List<string> args = ["solve", Repo.Example("cfrp-warm"), "--out", scratch.Folder, "--json"];
        string[] settings =
        [
            "plate.taper_length=30",
            "plate.tip_thickness=2",
            "adhesive.fillet=3",
            "loads.2.type=prestress",
            "loads.2.force=20kN",
            "loads.3.type=moment",
            "loads.3.left=10kNm",
            "loads.3.right=10kNm",
        ];
        foreach (string setting in settings)
        {
            args.AddRange(["--set", setting]);
        }

        var ours = Ran.Frpfem([.. args]);
        double[] Profile(string key) => [.. ours.At($"fe.profile.{key}")!.AsArray().Select(value => (double)value!)];
        var shear = Interpolate.Linear(Profile("x"), Profile("shear"));
        var peel = Interpolate.Linear(Profile("x"), Profile("peel"));

        var nodes = Calculix.Run(scratch.Folder, "STRESS");

        var onMidPlane = nodes.FindAll(node => Math.Abs(node.Y + 1) < 1e-4 && node.X is >= 300 and < 400);
        Assert.True(onMidPlane.Count > 20);
        double slack = 0.02 * ours.Number("fe.peak_shear.value");
        foreach (var node in onMidPlane)
        {
            Assert.Equal(shear.Interpolate(node.X - 300), -node.Values[3], slack);
            Assert.Equal(peel.Interpolate(node.X - 300), node.Values[1], slack);
        }
    }
}

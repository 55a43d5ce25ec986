using FrpFem.Beams;
using FrpFem.Formats;
using FrpFem.Formats.Cases;
using FrpFem.Formats.Output;
using FrpFem.Verification;

namespace FrpFem.Tests.Formats;

public class WiderCaseTests
{
    private static readonly string Stored = Repo.File("tests/FrpFem.Tests/Stored/0.2/wider-case.toml");

    [Fact]
    public void A_stored_case_with_every_key_opens_whole()
    {
        var file = CaseFile.Load(Stored);
        var beam = file.Beam;

        Assert.Empty(file.Warnings);
        Assert.Equal(new Flange(160, 12), beam.BottomFlange);
        Assert.Equal(200e3, beam.Concrete.TransverseModulus);
        Assert.Equal(80e3, beam.Concrete.ShearModulus);
        Expect.Near(12e-6, beam.Concrete.Expansion, 1e-12);
        Assert.Equal(1.1e-5, beam.Concrete.TransverseExpansion);
        Assert.Equal(5, beam.Adhesive.Fillet);
        Assert.Equal(6e-5, beam.Adhesive.Expansion);
        Assert.Equal(7e-5, beam.Adhesive.TransverseExpansion);
        Assert.Equal(700, beam.Plate.RightCutoff);
        Assert.Equal(60, beam.Plate.TaperLength);
        Assert.Equal(1, beam.Plate.TipThickness);
        Assert.Equal(-5e-7, beam.Plate.Expansion);
        Assert.Equal(3e-5, beam.Plate.TransverseExpansion);
        Assert.Equal(new UniformLoad(-30) { From = 1000, To = 4000 }, beam.Loads[0]);
        Assert.Equal(new EndMoments(-12e6, 5e6), beam.Loads[1]);
        Expect.Near(30, beam.TemperatureChange, 1e-12);
        Assert.Equal(30e3, beam.PrestressForce);
        Assert.Equal([new Crack(2500, 40)], beam.Cracks);
        Assert.Equal(3, beam.DebondLength);
        Assert.Equal(new BondInterface(20, 25, 0.5), beam.Interface);
    }

    [Fact]
    public void A_beam_made_in_code_is_written_and_read_back_unchanged()
    {
        foreach (var beam in new RandomBeams(3).TakeMixed(40).Append(CaseFile.Load(Stored).Beam))
        {
            var again = CaseFile.Parse(CaseWriter.ToToml(CaseFile.Of(beam).Values), "copy").Beam;

            Assert.Equal(beam.Loads, again.Loads);
            Assert.Equal(beam.Bars, again.Bars);
            Assert.Equal(beam.Cracks, again.Cracks);
            Assert.Equal(beam, again with { Loads = beam.Loads, Bars = beam.Bars, Cracks = beam.Cracks });
        }
    }

    [Fact]
    public void With_sets_keys_and_refuses_unknown_ones()
    {
        var file = CaseFile.Load(Repo.Example("steel-i-beam"));

        var beam = file.With("plate.thickness=6", "concrete.modulus=200 GPa").Beam;

        Assert.Equal(6, beam.Plate.Thickness);
        Assert.Equal(200e3, beam.Concrete.Modulus);
        Assert.Equal("steel", beam.HostName);

        var error = Assert.Throws<InputException>(() => file.With("plate.cutof=1"));
        Assert.Contains("Did you mean plate.cutoff?", error.Message);
    }

    [Fact]
    public void An_end_moment_that_is_left_out_is_zero()
    {
        var file = CaseFile.Load(Repo.Example("cfrp-udl")).With("loads.2.type=moment", "loads.2.right=3 kN*m");

        Assert.Equal(new EndMoments(0, 3e6), file.Beam.Loads[1]);
    }

    [Theory]
    [InlineData("steel-i-beam", "host.transverse_modulus=9 GPa", "host.shear_modulus: left out")]
    [InlineData("steel-i-beam", "host.shear_modulus=9 GPa", "host.transverse_modulus: left out")]
    [InlineData("cfrp-udl", "plate.shear_modulus=4 GPa", "plate.transverse_modulus: left out")]
    [InlineData("cfrp-udl", "host.modulus=210 GPa", "For steel, head the table [host]")]
    [InlineData("prestressed-strip", "loads.1.force=3000 kN", "this prestress is 25000 MPa")]
    public void A_likely_slip_draws_a_warning(string example, string setting, string phrase)
    {
        var file = CaseFile.Load(Repo.Example(example)).With(setting);

        Assert.Contains(file.Warnings, warning => warning.Contains(phrase));
    }

    [Theory]
    [InlineData("cfrp-udl", "concrete")]
    [InlineData("steel-i-beam", "steel")]
    [InlineData("timber-end-moments", "timber")]
    public void The_host_is_named_and_draws_no_doubts(string example, string name)
    {
        var file = CaseFile.Load(Repo.Example(example));

        Assert.Equal(name, file.Beam.HostName);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(
        "cfrp-udl",
        "loads.2.type=temperature;loads.2.change=20",
        "concrete.expansion: a temperature load needs"
    )]
    [InlineData(
        "steel-i-beam",
        "loads.2.type=temperature;loads.2.change=20",
        "host.expansion: a temperature load needs"
    )]
    [InlineData("cfrp-taper", "plate.taper_length=1300", "Use at most half the plate's length, 1200 mm")]
    [InlineData("cfrp-taper", "plate.tip_thickness=5", "plate.tip_thickness: the tip is thicker than the plate")]
    [InlineData("cfrp-udl", "plate.taper_length=40", "Add tip_thickness = …")]
    [InlineData("cfrp-udl", "plate.tip_thickness=1", "Add plate.taper_length, or remove it")]
    [InlineData("cfrp-udl", "adhesive.fillet=300", "adhesive.fillet: the fillet reaches the beam's end")]
    [InlineData("tee-bearing", "adhesive.fillet=190", "adhesive.fillet: the fillet reaches the bearing")]
    [InlineData("tee-bearing", "plate.right_cutoff=10", "plate.right_cutoff: the plate runs into the bearing")]
    [InlineData("cfrp-udl", "plate.right_cutoff=2700", "plate.right_cutoff: this leaves a plate 0 mm long")]
    [InlineData("steel-i-beam", "plate.width=151", "Use at most 150 mm")]
    [InlineData(
        "steel-i-beam",
        "beam.bottom_flange_depth=290",
        "beam.bottom_flange_depth: this leaves no room for the web"
    )]
    [InlineData("cfrp-udl", "beam.bottom_flange_width=300", "beam.bottom_flange_depth: missing")]
    [InlineData("timber-end-moments", "host.transverse_modulus=90GPa", "host.transverse_modulus: no stable material")]
    [InlineData("cfrp-udl", "loads.1.to=3100", "loads.1.to: the load covers 0 to 3100 mm")]
    [InlineData("cfrp-udl", "loads.1.from=900;loads.1.to=400", "It must start before it stops")]
    [InlineData("cfrp-udl", "loads.2.type=moment", "loads.2.left: missing")]
    [InlineData("cfrp-warm", "loads.1.force=5000", "loads.1.force: a temperature load takes only a change")]
    [InlineData("cfrp-warm", "loads.1.change=0", "the beam carries no load")]
    [InlineData("prestressed-strip", "loads.1.force=-30kN", "Give it as a positive force")]
    [InlineData("cracked-beam", "cracks.1.position=100", "cracks.1.position: the crack lies outside the plate")]
    [InlineData("cracked-beam", "cracks.2.position=1501", "cracks.2.position: another crack lies here too")]
    [InlineData("cracked-beam", "cracks.1.height=455", "cracks.1.height: the crack would cut the beam in two")]
    [InlineData("cfrp-udl", "debond.length=2400", "debond.length: the debond reaches the plate's other end")]
    [InlineData("cfrp-udl", "interface.toughness=0.1", "interface.shear_strength: missing")]
    public void Bad_input_is_refused_with_its_remedy(string example, string settings, string phrase)
    {
        List<string> args = ["solve", Repo.Example(example), "--json"];
        foreach (string setting in settings.Split(';'))
        {
            args.AddRange(["--set", setting]);
        }

        Expect.Refused(Ran.Frpfem([.. args]), phrase);
    }

    [Fact]
    public void Every_value_that_can_be_at_fault_has_a_key()
    {
        const double Bad = double.NaN;
        var beam = new Beam
        {
            Span = Bad,
            Width = Bad,
            Depth = Bad,
            Flange = new(Bad, Bad),
            BottomFlange = new(Bad, Bad),
            Bearing = new(Bad, Bad),
            Concrete = new(Bad, Bad)
            {
                TransverseModulus = Bad,
                ShearModulus = Bad,
                Expansion = Bad,
            },
            Bars = [new(Bad, Bad, Bad)],
            Adhesive = new(Bad, Bad, Bad) { Fillet = Bad, TransverseExpansion = Bad },
            Plate = new(Bad, Bad, Bad, Bad, Bad)
            {
                RightCutoff = Bad,
                TaperLength = Bad,
                TipThickness = Bad,
            },
            Loads =
            [
                new UniformLoad(Bad) { From = Bad, To = Bad },
                new PointLoad(Bad, Bad, Bad),
                new EndMoments(Bad, Bad),
                new TemperatureLoad(Bad),
            ],
            Cracks = [new(Bad, Bad)],
            DebondLength = Bad,
            Interface = new(Bad, Bad, Bad),
            PlateOffset = Bad,
            TransformedInertia = Bad,
        };

        var faults = BeamFaults.Of(beam);

        Assert.Equal(47, faults.Count);
        Assert.All(faults, fault => Assert.NotNull(CaseSchema.Schema.Find(BeamRules.KeyOf(fault.Value))));
    }

    [Fact]
    public void Every_key_says_what_it_means() =>
        Assert.All(CaseSchema.Schema.Keys, key => Assert.EndsWith(".", key.Meaning));
}

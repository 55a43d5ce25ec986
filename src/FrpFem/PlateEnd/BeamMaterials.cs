using FrpFem.Fem;

namespace FrpFem.PlateEnd;

/// <summary>A beam's layers as the solver's regions, with temperature and prestress as their initial states.</summary>
internal static class BeamMaterials
{
    public static Material Host(Beam beam)
    {
        var host = beam.Concrete;
        return Material.Orthotropic(host.Modulus, host.TransverseModulus, host.ShearModulus, host.Poisson);
    }

    public static Material Adhesive(Beam beam) => Material.Isotropic(beam.Adhesive.Modulus, beam.Adhesive.Poisson);

    public static Material Plate(Beam beam)
    {
        var plate = beam.Plate;
        return Material.Orthotropic(plate.Modulus, plate.TransverseModulus, plate.ShearModulus, plate.Poisson);
    }

    /// <summary>In the order of <see cref="Layer"/>.</summary>
    public static List<Region> Regions(Beam beam)
    {
        Region OfHost(int layer, double width) =>
            new(Layer.Names[layer], Host(beam), width) { InitialStrain = HostStrain(beam) };

        var adhesive = new Region(Layer.Names[Layer.Adhesive], Adhesive(beam), beam.Plate.Width)
        {
            InitialStrain = ThermalStrain(beam, beam.Adhesive.Expansion, beam.Adhesive.TransverseExpansion),
        };
        var plate = new Region(Layer.Names[Layer.Plate], Plate(beam), beam.Plate.Width)
        {
            InitialStrain = ThermalStrain(beam, beam.Plate.Expansion, beam.Plate.TransverseExpansion),
            InitialStress = new(beam.PrestressForce / beam.Plate.Area, 0, 0),
        };
        List<Region> regions =
        [
            OfHost(Layer.Concrete, beam.Width),
            OfHost(Layer.Flange, beam.Flange?.Width ?? beam.Width),
            adhesive,
            plate,
        ];
        if (beam.BottomFlange is { } flange)
        {
            regions.Add(OfHost(Layer.BottomFlange, flange.Width));
        }

        return regions;
    }

    /// <summary>The host's free thermal strain, which the bars share.</summary>
    public static Strain HostStrain(Beam beam) =>
        ThermalStrain(beam, beam.Concrete.Expansion, beam.Concrete.TransverseExpansion);

    /// <summary>The largest stress that temperature and prestress would cause in a layer that could not move.</summary>
    public static double LockedStress(IEnumerable<Region> regions)
    {
        double largest = 0;
        foreach (var region in regions)
        {
            var locked = region.StressAt(default);
            largest = Math.Max(largest, Math.Max(Math.Abs(locked.Xx), Math.Abs(locked.Yy)));
        }

        return largest;
    }

    private static Strain ThermalStrain(Beam beam, double? along, double? across)
    {
        double change = beam.TemperatureChange;
        return new((along ?? 0) * change, (across ?? along ?? 0) * change, 0);
    }
}

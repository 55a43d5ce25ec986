using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>The keys and values that describe a beam: the reverse of <see cref="BeamReader"/>.</summary>
internal sealed class BeamSettings
{
    public const string Source = "beam";

    private readonly List<Setting> settings = [];
    private readonly Place place = new(Source);

    public static List<Setting> Of(Beam beam, string? title)
    {
        var writer = new BeamSettings();
        writer.Add("title", title);
        writer.AddShape(beam);
        writer.AddHost(beam);
        writer.AddAdhesive(beam.Adhesive);
        writer.AddPlate(beam.Plate);
        for (int i = 0; i < beam.Loads.Count; i++)
        {
            writer.AddLoad(Invariant($"loads.{i + 1}"), beam.Loads[i]);
        }

        writer.Add("section.plate_offset", beam.PlateOffset);
        writer.Add("section.transformed_inertia", beam.TransformedInertia);
        writer.AddFracture(beam);
        return writer.settings;
    }

    private void AddShape(Beam beam)
    {
        Add("beam.span", beam.Span);
        Add("beam.width", beam.Width);
        Add("beam.depth", beam.Depth);
        Add("beam.flange_width", beam.Flange?.Width);
        Add("beam.flange_depth", beam.Flange?.Depth);
        Add("beam.bottom_flange_width", beam.BottomFlange?.Width);
        Add("beam.bottom_flange_depth", beam.BottomFlange?.Depth);
        if (beam.Bearing is { } bearing)
        {
            Add("supports.type", "bearing");
            Add("supports.width", bearing.Width);
            Add("supports.overhang", bearing.Overhang);
        }
    }

    private void AddHost(Beam beam)
    {
        string table = beam.IsConcrete ? "concrete" : "host";
        var host = beam.Concrete;
        Add(table + ".modulus", host.Modulus);
        Add(table + ".poisson", host.Poisson);
        Add(table + ".transverse_modulus", host.TransverseModulus);
        Add(table + ".shear_modulus", host.ShearModulus);
        Add(table + ".expansion", host.Expansion);
        Add(table + ".transverse_expansion", host.TransverseExpansion);
        for (int i = 0; i < beam.Bars.Count; i++)
        {
            string entry = Invariant($"bars.{i + 1}");
            Add(entry + ".area", beam.Bars[i].Area);
            Add(entry + ".depth", beam.Bars[i].Depth);
            Add(entry + ".modulus", beam.Bars[i].Modulus);
        }
    }

    private void AddAdhesive(Adhesive adhesive)
    {
        Add("adhesive.thickness", adhesive.Thickness);
        Add("adhesive.modulus", adhesive.Modulus);
        Add("adhesive.poisson", adhesive.Poisson);
        if (adhesive.Fillet != 0)
        {
            Add("adhesive.fillet", adhesive.Fillet);
        }

        Add("adhesive.expansion", adhesive.Expansion);
        Add("adhesive.transverse_expansion", adhesive.TransverseExpansion);
    }

    private void AddPlate(Plate plate)
    {
        Add("plate.thickness", plate.Thickness);
        Add("plate.width", plate.Width);
        Add("plate.cutoff", plate.Cutoff);
        Add("plate.right_cutoff", plate.RightCutoff);
        if (plate.TaperLength != 0)
        {
            Add("plate.taper_length", plate.TaperLength);
            Add("plate.tip_thickness", plate.TipThickness);
        }

        Add("plate.modulus", plate.Modulus);
        Add("plate.poisson", plate.Poisson);
        Add("plate.transverse_modulus", plate.TransverseModulus);
        Add("plate.shear_modulus", plate.ShearModulus);
        Add("plate.expansion", plate.Expansion);
        Add("plate.transverse_expansion", plate.TransverseExpansion);
    }

    private void AddLoad(string entry, Load load)
    {
        switch (load)
        {
            case UniformLoad uniform:
                Add(entry + ".type", "uniform");
                Add(entry + ".intensity", uniform.Intensity);
                Add(entry + ".from", uniform.From);
                Add(entry + ".to", uniform.To);
                break;
            case PointLoad point:
                Add(entry + ".type", "point");
                Add(entry + ".force", point.Force);
                Add(entry + ".position", point.Position);
                Add(entry + ".width", point.Width);
                break;
            case EndMoments moments:
                Add(entry + ".type", "moment");
                Add(entry + ".left", moments.Left);
                Add(entry + ".right", moments.Right);
                break;
            case TemperatureLoad temperature:
                Add(entry + ".type", "temperature");
                Add(entry + ".change", temperature.Change);
                break;
            case PrestressLoad prestress:
                Add(entry + ".type", "prestress");
                Add(entry + ".force", prestress.Force);
                break;
            default:
                throw new ArgumentException($"No keys describe a {load.GetType().Name}.", nameof(load));
        }
    }

    private void AddFracture(Beam beam)
    {
        for (int i = 0; i < beam.Cracks.Count; i++)
        {
            string entry = Invariant($"cracks.{i + 1}");
            Add(entry + ".position", beam.Cracks[i].Position);
            Add(entry + ".height", beam.Cracks[i].Height);
        }

        Add("debond.length", beam.DebondLength);
        Add("interface.tensile_strength", beam.Interface?.TensileStrength);
        Add("interface.shear_strength", beam.Interface?.ShearStrength);
        Add("interface.toughness", beam.Interface?.Toughness);
    }

    private void Add(string key, object? value)
    {
        if (value is not null)
        {
            settings.Add(new(key, value, place));
        }
    }
}

namespace FrpFem.Beams;

/// <summary>Finds the values that are impossible whatever the others are.</summary>
internal sealed class RangeFaults
{
    private readonly List<BeamFault> faults = [];

    public static List<BeamFault> Of(Beam beam)
    {
        var check = new RangeFaults();
        check.Shape(beam);
        check.Host(beam.Concrete);
        check.Adhesive(beam.Adhesive);
        check.Plate(beam.Plate);
        for (int i = 0; i < beam.Bars.Count; i++)
        {
            check.Bar(beam.Bars[i], i);
        }

        for (int i = 0; i < beam.Loads.Count; i++)
        {
            check.Load(beam.Loads[i], i);
        }

        check.Fracture(beam);
        return check.faults;
    }

    private void Shape(Beam beam)
    {
        Positive(BeamPart.Beam, nameof(beam.Span), beam.Span);
        Positive(BeamPart.Beam, nameof(beam.Width), beam.Width);
        Positive(BeamPart.Beam, nameof(beam.Depth), beam.Depth);
        Positive(BeamPart.Flange, nameof(Flange.Width), beam.Flange?.Width);
        Positive(BeamPart.Flange, nameof(Flange.Depth), beam.Flange?.Depth);
        Positive(BeamPart.BottomFlange, nameof(Flange.Width), beam.BottomFlange?.Width);
        Positive(BeamPart.BottomFlange, nameof(Flange.Depth), beam.BottomFlange?.Depth);
        Positive(BeamPart.Bearing, nameof(Bearing.Width), beam.Bearing?.Width);
        Positive(BeamPart.Bearing, nameof(Bearing.Overhang), beam.Bearing?.Overhang);
        Positive(BeamPart.Beam, nameof(beam.PlateOffset), beam.PlateOffset);
        Positive(BeamPart.Beam, nameof(beam.TransformedInertia), beam.TransformedInertia);
    }

    private void Host(Concrete host)
    {
        Positive(BeamPart.Concrete, nameof(host.Modulus), host.Modulus);
        Ratio(BeamPart.Concrete, nameof(host.Poisson), host.Poisson);
        Positive(BeamPart.Concrete, nameof(host.TransverseModulus), host.TransverseModulus);
        Positive(BeamPart.Concrete, nameof(host.ShearModulus), host.ShearModulus);
        Finite(BeamPart.Concrete, nameof(host.Expansion), host.Expansion);
        Finite(BeamPart.Concrete, nameof(host.TransverseExpansion), host.TransverseExpansion);
    }

    private void Adhesive(Adhesive adhesive)
    {
        Positive(BeamPart.Adhesive, nameof(adhesive.Thickness), adhesive.Thickness);
        Positive(BeamPart.Adhesive, nameof(adhesive.Modulus), adhesive.Modulus);
        Ratio(BeamPart.Adhesive, nameof(adhesive.Poisson), adhesive.Poisson);
        NotNegative(BeamPart.Adhesive, nameof(adhesive.Fillet), adhesive.Fillet);
        Finite(BeamPart.Adhesive, nameof(adhesive.Expansion), adhesive.Expansion);
        Finite(BeamPart.Adhesive, nameof(adhesive.TransverseExpansion), adhesive.TransverseExpansion);
    }

    private void Plate(Plate plate)
    {
        Positive(BeamPart.Plate, nameof(plate.Thickness), plate.Thickness);
        Positive(BeamPart.Plate, nameof(plate.Width), plate.Width);
        Positive(BeamPart.Plate, nameof(plate.Cutoff), plate.Cutoff);
        Positive(BeamPart.Plate, nameof(plate.RightCutoff), plate.RightCutoff);
        NotNegative(BeamPart.Plate, nameof(plate.TaperLength), plate.TaperLength);
        NotNegative(BeamPart.Plate, nameof(plate.TipThickness), plate.TipThickness);
        Positive(BeamPart.Plate, nameof(plate.Modulus), plate.Modulus);
        Ratio(BeamPart.Plate, nameof(plate.Poisson), plate.Poisson);
        Positive(BeamPart.Plate, nameof(plate.TransverseModulus), plate.TransverseModulus);
        Positive(BeamPart.Plate, nameof(plate.ShearModulus), plate.ShearModulus);
        Finite(BeamPart.Plate, nameof(plate.Expansion), plate.Expansion);
        Finite(BeamPart.Plate, nameof(plate.TransverseExpansion), plate.TransverseExpansion);
    }

    private void Bar(Bar bar, int index)
    {
        Positive(BeamPart.Bars, nameof(bar.Area), bar.Area, index);
        Positive(BeamPart.Bars, nameof(bar.Depth), bar.Depth, index);
        Positive(BeamPart.Bars, nameof(bar.Modulus), bar.Modulus, index);
    }

    private void Load(Load load, int index)
    {
        switch (load)
        {
            case UniformLoad uniform:
                Finite(BeamPart.Loads, nameof(uniform.Intensity), uniform.Intensity, index);
                Finite(BeamPart.Loads, nameof(uniform.From), uniform.From, index);
                Finite(BeamPart.Loads, nameof(uniform.To), uniform.To, index);
                break;
            case PointLoad point:
                Finite(BeamPart.Loads, nameof(point.Force), point.Force, index);
                Finite(BeamPart.Loads, nameof(point.Position), point.Position, index);
                Positive(BeamPart.Loads, nameof(point.Width), point.Width, index);
                break;
            case EndMoments moments:
                Finite(BeamPart.Loads, nameof(moments.Left), moments.Left, index);
                Finite(BeamPart.Loads, nameof(moments.Right), moments.Right, index);
                break;
            case TemperatureLoad temperature:
                Finite(BeamPart.Loads, nameof(temperature.Change), temperature.Change, index);
                break;
            case PrestressLoad prestress:
                Finite(BeamPart.Loads, nameof(prestress.Force), prestress.Force, index);
                break;
        }
    }

    private void Fracture(Beam beam)
    {
        for (int i = 0; i < beam.Cracks.Count; i++)
        {
            Positive(BeamPart.Cracks, nameof(Crack.Position), beam.Cracks[i].Position, i);
            Positive(BeamPart.Cracks, nameof(Crack.Height), beam.Cracks[i].Height, i);
        }

        Positive(BeamPart.Beam, nameof(beam.DebondLength), beam.DebondLength);
        Positive(BeamPart.Interface, nameof(BondInterface.TensileStrength), beam.Interface?.TensileStrength);
        Positive(BeamPart.Interface, nameof(BondInterface.ShearStrength), beam.Interface?.ShearStrength);
        Positive(BeamPart.Interface, nameof(BondInterface.Toughness), beam.Interface?.Toughness);
    }

    private void Positive(BeamPart part, string property, double? value, int? index = null)
    {
        if (value is not (null or (> 0 and < double.PositiveInfinity)))
        {
            faults.Add(new(new(part, property, index), "must be a finite number above zero."));
        }
    }

    private void NotNegative(BeamPart part, string property, double? value)
    {
        if (value is not (null or (>= 0 and < double.PositiveInfinity)))
        {
            faults.Add(new(new(part, property), "must be a finite number, zero or more."));
        }
    }

    private void Finite(BeamPart part, string property, double? value, int? index = null)
    {
        if (!double.IsFinite(value ?? 0))
        {
            faults.Add(new(new(part, property, index), "must be a finite number."));
        }
    }

    private void Ratio(BeamPart part, string property, double value)
    {
        if (value is not (>= 0 and <= 0.5))
        {
            faults.Add(new(new(part, property), "must lie between 0 and 0.5."));
        }
    }
}

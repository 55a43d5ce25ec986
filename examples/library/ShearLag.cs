using FrpFem;

/// <summary>A closed form of your own: the shear of a plate that only stretches.</summary>
internal sealed class ShearLag : IPlateEndModel
{
    public string Name => "shear-lag";

    public Prediction? Predict(CutoffSection section)
    {
        var plate = section.Beam.Plate;
        var adhesive = section.Beam.Adhesive;
        double k = Math.Sqrt(adhesive.ShearModulus / (adhesive.Thickness * plate.Thickness * plate.Modulus));
        double n = section.PlateOffset * plate.Modulus / (section.TransformedInertia * section.Beam.Concrete.Modulus);
        return new Prediction
        {
            Shear = x => plate.Thickness * n * (section.Moment * k * Math.Exp(-k * x) + section.Shear),
        };
    }
}

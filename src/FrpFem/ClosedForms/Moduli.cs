using FrpFem.Fem;

namespace FrpFem.ClosedForms;

/// <summary>
/// A layer's moduli through its thickness and in shear, with the defaults that the finite elements use.
/// </summary>
internal readonly record struct Moduli(double Transverse, double Shear)
{
    public static Moduli Of(Concrete host) => Of(host.Modulus, host.TransverseModulus, host.ShearModulus, host.Poisson);

    public static Moduli Of(Plate plate) =>
        Of(plate.Modulus, plate.TransverseModulus, plate.ShearModulus, plate.Poisson);

    private static Moduli Of(double modulus, double? transverse, double? shear, double poisson) =>
        new(transverse ?? modulus, Material.Orthotropic(modulus, transverse, shear, poisson).Q66);
}

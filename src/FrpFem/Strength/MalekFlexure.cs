namespace FrpFem.Strength;

/// <summary>The plate ratios Ap/(b·d) that bound the cases. One that no plate can reach is infinite.</summary>
/// <param name="Plate">ρp.</param>
/// <param name="Balanced">ρp,b: the concrete crushes just as the tension bars yield.</param>
/// <param name="TopBarsYieldAtBalance">Eq. 8, which chooses between Eq. 6 and 7.</param>
/// <param name="Rupture">ρp,bb: the concrete crushes just as the plate ruptures.</param>
/// <param name="TopBarsYield">ρp,cy: the compression bars just yield at failure.</param>
internal sealed record PlateRatios(
    double Plate,
    double Balanced,
    bool TopBarsYieldAtBalance,
    double Rupture,
    double TopBarsYield
)
{
    /// <summary>ρp,max.</summary>
    public double Largest => 0.75 * Balanced;
}

/// <summary>The one of Malek and Saadatmanesh's four cases that a section falls in, and its state at failure.</summary>
/// <param name="Case">a, b, c or d.</param>
/// <param name="Ratios">The ratios that chose the case.</param>
/// <param name="State">c, Mn and the strains that go with them.</param>
internal sealed record MalekFlexure(char Case, PlateRatios Ratios, SectionState State)
{
    public bool Ruptures => Case is 'a' or 'b';

    public static MalekFlexure Of(ReinforcedSection section, AciBlock concrete, PlateFibre plate)
    {
        var equations = new MalekEquations(section, concrete, plate);
        var ratios = equations.Ratios();
        bool ruptures = ratios.Plate <= ratios.Rupture;
        bool topBarsYield = ratios.Plate >= ratios.TopBarsYield;
        if (ruptures)
        {
            return topBarsYield ? new('a', ratios, equations.CaseA()) : new('b', ratios, equations.CaseB());
        }

        return topBarsYield ? new('c', ratios, equations.CaseC()) : new('d', ratios, equations.CaseD());
    }
}

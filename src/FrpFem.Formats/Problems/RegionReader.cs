using FrpFem.Fem;
using FrpFem.Formats.Input;
using FrpFem.Problems;

namespace FrpFem.Formats.Problems;

/// <summary>
/// Reads a general problem's materials, gives each cell one, and puts temperatures and body forces on them.
/// </summary>
internal sealed class RegionReader
{
    // In N/mm³. Tungsten weighs 1.9e-4, so more than this is seldom a weight.
    private const double HeaviestUsual = 1e-2;

    private readonly ProblemInput input;
    private readonly Values values;
    private readonly IReadOnlyList<string> entries;

    public RegionReader(ProblemInput input)
    {
        this.input = input;
        values = input.Values;
        entries = values.Entries("regions");
        Regions = [.. entries.Select(Material)];
        CellRegions = AssignCells();
        foreach (string entry in values.Entries("temperatures"))
        {
            Heat(entry);
        }

        foreach (string entry in values.Entries("body_forces"))
        {
            AddBodyForce(entry);
        }
    }

    public bool IsPlaneStrain => values.Text("plane") == "strain";

    public ProblemRegion[] Regions { get; }

    /// <summary>Each cell's index into the regions; −1 where a mistake leaves it none.</summary>
    public int[] CellRegions { get; }

    private ProblemRegion Material(string entry)
    {
        double modulus = input.Needs.Number(entry + ".modulus");
        double poisson = input.Needs.Number(entry + ".poisson");
        double expansion = values.Number(entry + ".expansion") ?? 0;

        // Stresses do not depend on a thickness that is the same everywhere.
        bool anyHasThickness = entries.Any(other => values.Has(other + ".thickness"));
        double thickness = anyHasThickness ? input.Needs.Number(entry + ".thickness") : 1;
        var region = new ProblemRegion(input.Needs.Text(entry + ".group"), modulus, poisson, thickness)
        {
            TransverseModulus = values.Number(entry + ".transverse_modulus"),
            ShearModulus = values.Number(entry + ".shear_modulus"),
            Expansion = expansion,
            TransverseExpansion = values.Number(entry + ".transverse_expansion") ?? expansion,
        };
        RequireStable(entry, region);
        return region;
    }

    private void RequireStable(string entry, ProblemRegion region)
    {
        bool isComplete = !double.IsNaN(region.Modulus + region.Poisson);
        if (region.Poisson * region.Poisson * region.TransverseModulus >= region.Modulus)
        {
            input.Mistake(
                entry + ".transverse_modulus",
                "is too large for this modulus and Poisson's ratio: no stable material has them. Keep ν²·E2 below E1."
            );
        }
        else if (IsPlaneStrain && isComplete && !HasFiniteBulkModulus(region))
        {
            input.Mistake(
                entry + ".poisson",
                "is too large for plane strain, where such a material could not change its volume. "
                    + "Keep 2·ν²·E2/E1 below 1 − ν; for an isotropic material, ν below 0.5."
            );
        }
    }

    private static bool HasFiniteBulkModulus(ProblemRegion region)
    {
        double nu = region.Poisson;
        double ratio = (region.TransverseModulus ?? region.Modulus) / region.Modulus;
        return 2 * nu * nu * ratio < 1 - nu - 1e-9;
    }

    private int[] AssignCells()
    {
        List<(string Name, int[] Cells)> materials = [];
        for (int region = 0; region < entries.Count; region++)
        {
            materials.Add((Regions[region].Name, input.Cells(entries[region])));
        }

        // Cells without a material are only a consequence if a group was misnamed.
        bool allFound = materials.TrueForAll(material => material.Cells.Length > 0);
        return input.Imported.Assign(materials, "Give its group a [[regions]] entry.", allFound ? input.Mistakes : []);
    }

    private void Heat(string entry)
    {
        double change = input.Needs.Number(entry + ".change");
        foreach (int region in RegionsUnder(entry))
        {
            if (!values.Has(entries[region] + ".expansion"))
            {
                input.Mistake(
                    entries[region] + ".expansion",
                    $"missing, and {entry} heats this region. Add one, such as expansion = \"12 µε/K\"."
                );
            }

            Regions[region] = Regions[region] with { TemperatureChange = Regions[region].TemperatureChange + change };
        }
    }

    private void AddBodyForce(string entry)
    {
        if (!values.Has(entry + ".x") && !values.Has(entry + ".y"))
        {
            input.Mistake(entry, "holds no force. Add x, y or both, such as y = \"-25 kN/m3\" for concrete's weight.");
        }

        var force = new Point(values.Number(entry + ".x") ?? 0, values.Number(entry + ".y") ?? 0);
        if (force.Length > HeaviestUsual)
        {
            input.Warn(
                entry,
                Invariant($"{force.Length:G6} N/mm³ is far more than any material weighs. ")
                    + Invariant($"Bare numbers are N/mm³: did you mean \"{force.Length:G6} kN/m3\"?")
            );
        }

        foreach (int region in RegionsUnder(entry))
        {
            Regions[region] = Regions[region] with { BodyForce = Regions[region].BodyForce + force };
        }
    }

    // The regions that an entry's group is made of, or all of them if it names none.
    private List<int> RegionsUnder(string entry)
    {
        if (!values.Has(entry + ".group"))
        {
            return [.. Enumerable.Range(0, Regions.Length)];
        }

        List<int> covered = [];
        foreach (var cells in input.Cells(entry).GroupBy(cell => CellRegions[cell]).Where(cells => cells.Key >= 0))
        {
            covered.Add(cells.Key);
            if (cells.Count() < CellRegions.Count(region => region == cells.Key))
            {
                input.Mistake(
                    entry + ".group",
                    $"this group holds only a part of the region \"{Regions[cells.Key].Name}\". "
                        + "Give that part, and the rest, a [[regions]] entry each."
                );
            }
        }

        return covered;
    }
}

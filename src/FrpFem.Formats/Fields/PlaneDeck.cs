using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Formats.Output;
using FrpFem.Problems;

namespace FrpFem.Formats.Fields;

/// <summary>A model of T3, T6, Q4 or Q8 cells as a deck for Abaqus and CalculiX.</summary>
/// <param name="Model">The cells, loads and restraints.</param>
/// <param name="Materials">One for each of the model's regions.</param>
/// <param name="IsPlaneStrain">True for plane strain, false for plane stress.</param>
/// <param name="TemperatureChange">The change that all regions share, or zero if they share none.</param>
internal sealed record PlaneDeck(Model Model, DeckMaterial[] Materials, bool IsPlaneStrain, double TemperatureChange)
{
    private Mesh Mesh => Model.Mesh;

    public static PlaneDeck InPlaneStress(Model model, double temperatureChange) =>
        new(model, [.. model.Regions.Select(InPlaneStress)], IsPlaneStrain: false, temperatureChange);

    public static PlaneDeck Of(Problem problem, Model model)
    {
        double[] changes = [.. problem.Regions.Select(region => region.TemperatureChange).Distinct()];
        double shared = changes.Length == 1 ? changes[0] : 0;
        return problem.IsPlaneStrain
            ? new(model, [.. problem.Regions.Select(InPlaneStrain)], IsPlaneStrain: true, shared)
            : InPlaneStress(model, shared);
    }

    public OutputFile File(string name, string title) =>
        OutputFile.Text(name, writer => Write(new(writer, TemperatureChange), name, title));

    // The engineering constants behind Q. A prestress σ0 acts as the free strain −Q⁻¹·σ0.
    private static DeckMaterial InPlaneStress(Region region)
    {
        var q = region.Material;
        double e1 = q.Q11 - (q.Q12 * q.Q12 / q.Q22);
        double e2 = q.Q22 - (q.Q12 * q.Q12 / q.Q11);
        double nu12 = q.Q12 / q.Q22;
        double prestrain = region.InitialStress.Xx / e1;
        return new(e1, e2, nu12, q.Q66)
        {
            ActsAlongZ = false,
            FreeStrainAlong = region.InitialStrain.Xx - prestrain,
            FreeStrainAcross = region.InitialStrain.Yy + (nu12 * prestrain),
        };
    }

    private static DeckMaterial InPlaneStrain(ProblemRegion region) =>
        new(region.Modulus, region.TransverseModulus ?? region.Modulus, region.Poisson, region.Held.Material.Q66)
        {
            FreeStrainAlong = region.FreeStrainAlong,
            FreeStrainAcross = region.FreeStrainAcross,
        };

    private void Write(DeckWriter deck, string name, string title)
    {
        deck.Start(Path.GetFileNameWithoutExtension(name), title, Notes());
        deck.Nodes(Mesh.Nodes.Select(node => new[] { node.X, node.Y }));
        WriteRegions(deck);

        double[] forces = NodalForces.Applied(Model);
        deck.Springs(BarsAsSprings(forces));
        foreach (var group in Mesh.Groups.Where(group => group.Nodes.Length + group.Sides.Length > 0))
        {
            deck.NodeSet(group.Name, group.Nodes.Union(group.Sides.SelectMany(Mesh.NodesOf)).Order());
        }

        deck.Finish(Model.Restraints, forces, axes: 2);
    }

    private IEnumerable<string> Notes()
    {
        if (!IsPlaneStrain)
        {
            yield return "CalculiX expands plane-stress elements into bricks, which stiffen if thicker than long.";
            yield return "Each material has no Poisson effect out of the plane, so the bricks stay in plane stress.";
        }

        if (Model.Regions.Any(region => region.InitialStress != default))
        {
            yield return "The plate's expansion includes the shortening that its prestress would cause if free.";
        }
        else if (Model.HasInitialState && TemperatureChange == 0)
        {
            yield return "The regions are heated unequally, so each expansion is its whole thermal strain, over 1 K.";
        }
    }

    private void WriteRegions(DeckWriter deck)
    {
        string family = IsPlaneStrain ? "CPE" : "CPS";
        foreach (int region in Model.CellRegions.Distinct().Order())
        {
            string set = deck.Name(Model.Regions[region].Name);
            var cells = Mesh.Cells.Where((_, cell) => Model.CellRegions[cell] == region).Select(cell => cell.Nodes);
            foreach (var alike in cells.GroupBy(nodes => nodes.Length))
            {
                deck.Elements(Invariant($"{family}{alike.Key}"), set, alike);
            }

            deck.Section(set, Materials[region], Model.Regions[region].Width);
        }
    }

    // A truss would be expanded into a brick too, so bars are axial springs from node to node. Springs do not expand,
    // so a bar's thermal strain is added to the forces: E·A·ε pushes its ends apart.
    private List<DeckWriter.Spring> BarsAsSprings(double[] forces)
    {
        List<DeckWriter.Spring> springs = [];
        var onNodes = NodalForces.AsPoints(forces);
        foreach (var bar in Model.Bars)
        {
            int[] nodes = Mesh.NodesOf(bar.Side);
            for (int i = 1; i < nodes.Length; i++)
            {
                var chord = Mesh.Nodes[nodes[i]] - Mesh.Nodes[nodes[i - 1]];
                double stiffness = bar.Stiffness / chord.Length;
                springs.Add(new(nodes[i - 1], nodes[i], stiffness));
                onNodes[nodes[i]] += stiffness * bar.InitialStrain * chord;
                onNodes[nodes[i - 1]] -= stiffness * bar.InitialStrain * chord;
            }
        }

        return springs;
    }
}

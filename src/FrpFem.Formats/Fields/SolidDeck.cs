using FrpFem.Fem;
using FrpFem.Formats.Output;
using FrpFem.Solid;

namespace FrpFem.Formats.Fields;

/// <summary>A beam in three dimensions as a deck of C3D20 bricks, for Abaqus and CalculiX.</summary>
internal sealed class SolidDeck(CutoffSection section, Spacing spacing)
{
    private readonly QuadraticBricks bricks = new(section, spacing);

    public Triple[] Places => bricks.Places;

    private BrickModel Model => bricks.Model;

    public OutputFile File(string name, string title) =>
        OutputFile.Text(name, writer => Write(new(writer, section.TemperatureChange), name, title));

    /// <summary>The nodes on the adhesive's mid-plane, where peaks are read.</summary>
    public IEnumerable<int> MidPlaneNodes()
    {
        double thickness = section.Beam.Adhesive.Thickness;
        bool IsOnMidPlane(int node) => Math.Abs(Places[node].Y + (thickness / 2)) < 1e-6 * thickness;
        return Enumerable.Range(0, Places.Length).Where(IsOnMidPlane);
    }

    // A prestress σ0 acts as the free strain that would undo it.
    private static DeckMaterial MaterialOf(SolidRegion region)
    {
        var material = region.Material;
        double prestrain = region.Prestress / material.E1;
        return new(material.E1, material.E2, material.Poisson, material.G12)
        {
            FreeStrainAlong = region.FreeStrainAlong - prestrain,
            FreeStrainAcross = region.FreeStrainAcross + (material.Poisson * prestrain),
        };
    }

    private void Write(DeckWriter deck, string name, string title)
    {
        deck.Start(Path.GetFileNameWithoutExtension(name), title, Notes());
        deck.Nodes(Places.Select(place => new[] { place.X, place.Y, place.Z }));
        foreach (var (index, region) in Model.Regions.Index())
        {
            string set = deck.Name(region.Name);
            var members = Enumerable.Range(0, Model.Grid.Bricks.Count).Where(i => Model.Grid.Bricks[i].Region == index);
            deck.Elements("C3D20", set, members.Select(bricks.NodesOf));
            deck.Section(set, MaterialOf(region), thickness: null);
        }

        double[] forces = bricks.Forces();
        deck.Springs(SheetsAsSprings(forces));
        deck.NodeSet("mid_plane", MidPlaneNodes());
        deck.Finish(Model.Held.Select(unknown => new Restraint(unknown / 3, unknown % 3)), forces, axes: 3);
    }

    private IEnumerable<string> Notes()
    {
        string part = section.IsSymmetric ? "half of the width and half of the span" : "half of the width";
        yield return $"It holds {part}: x runs from the left support, y from the soffit and z from the centre line.";
        yield return "The node set MID_PLANE is the adhesive's mid-plane, where the peaks of S12 and S22 are read.";
        if (section.PrestressForce != 0)
        {
            yield return "The plate's expansion includes the shortening that its prestress would cause if free.";
        }
    }

    // Each brick's sheet of bars is shared between its two top edges. Springs do not expand, so the bars' thermal
    // strain is added to the forces: E·A·ε pushes a spring's ends apart.
    private List<DeckWriter.Spring> SheetsAsSprings(double[] forces)
    {
        List<DeckWriter.Spring> springs = [];
        foreach (var sheet in Model.Sheets)
        {
            var size = Model.Grid.Size(Model.Grid.Bricks[sheet.Brick]);
            double rigidity = sheet.Stiffness * size.Z / 2;
            for (int side = 0; side < 2; side++)
            {
                int[] nodes = bricks.TopEdge(sheet.Brick, side);
                springs.Add(new(nodes[0], nodes[1], 2 * rigidity / size.X));
                springs.Add(new(nodes[1], nodes[2], 2 * rigidity / size.X));
                forces[3 * nodes[0]] -= rigidity * sheet.FreeStrain;
                forces[3 * nodes[2]] += rigidity * sheet.FreeStrain;
            }
        }

        return springs;
    }
}

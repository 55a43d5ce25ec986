using FrpFem.Fem;

namespace FrpFem.Fracture;

/// <summary>Opens a beam's flexural cracks in its model.</summary>
internal static class FlexuralCracks
{
    private const int AlongX = 0;
    private const int AlongY = 1;

    /// <summary>
    /// In the adhesive a crack's faces are free. In the host they open but do not slide, and bars tie them.
    /// </summary>
    public static Model Open(Model model, CutoffSection section)
    {
        var beam = section.Original;
        if (beam.Cracks.Count == 0)
        {
            return model;
        }

        var mesh = model.Mesh;
        HashSet<int> onBars = [.. model.Bars.SelectMany(bar => model.Mesh.NodesOf(bar.Side))];
        List<Tie> ties = [.. model.Ties];
        foreach (var crack in beam.Cracks)
        {
            var slit = CrackLayout.SlitOf(mesh, beam, crack);
            mesh = slit.Open(mesh);
            foreach (var pair in slit.Faces(mesh))
            {
                bool inHost = mesh.Nodes[pair.Kept].Y > -1e-12 * beam.Adhesive.Thickness;
                if (inHost)
                {
                    ties.Add(new(pair.Added, pair.Kept, AlongY));
                }

                if (onBars.Contains(pair.Kept))
                {
                    ties.Add(new(pair.Added, pair.Kept, AlongX));
                }
            }
        }

        return model with
        {
            Mesh = mesh,
            Ties = ties,
        };
    }
}

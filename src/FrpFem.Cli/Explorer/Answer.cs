using FrpFem.PlateEnd;

namespace FrpFem.Cli.Explorer;

/// <summary>One finite-element curve and its row of peaks.</summary>
internal sealed record Trace(string Name, PlateEndField Field)
{
    /// <summary>The converged solution, or null if the field is just one mesh's.</summary>
    public FeResult? Fe { get; init; }

    /// <summary>G on a mesh of the same level and order, if the beam has a debond.</summary>
    public double? MeshRate { get; init; }

    /// <summary>The converged G, if the beam has a debond.</summary>
    public SettledDebond? Debond { get; init; }
}

/// <summary>
/// Every solution that one state of the page shows: a quick one on a coarse mesh, or the converged ones.
/// </summary>
internal sealed class Answer
{
    private static readonly MeshSpec Coarse = MeshSpec.AtLevel(0, 2);

    private readonly Solutions solutions;
    private readonly CancellationToken cancel;

    public Answer(Link link, bool quick, Solutions solutions, CancellationToken cancel)
    {
        this.solutions = solutions;
        this.cancel = cancel;
        var scene = link.Now;
        if (quick && !solutions.Holds(scene))
        {
            OnMesh = new Trace("coarse", solutions.OnMesh(scene, Coarse, cancel));
        }
        else
        {
            var converged = Settled("converged", scene);
            Converged = converged.Fe!.Converged ? converged : converged with { Name = "best, not converged" };
            OnMesh = OnChosenMesh(scene.MeshName, scene);
            OtherEnd = scene.OtherEnd is { } other ? solutions.ConvergedPeaks(other, cancel) : null;
        }

        if (link.Pinned is { } pinned)
        {
            // Where only the mesh has changed, it is the meshes that are being compared.
            bool onlyMeshDiffers = pinned.Subject == scene.Subject && pinned.Mesh != scene.Mesh;
            Pinned = onlyMeshDiffers ? OnChosenMesh("pinned " + pinned.MeshName, pinned) : Settled("pinned", pinned);
        }

        foreach (var model in Comparison.BuiltInModels)
        {
            if (ModelResult.Of(model, scene.Section, out string? reason) is { } result)
            {
                Models.Add(result);
            }
            else
            {
                Declined.Add(new DeclinedModel(model.Name, reason!));
            }
        }
    }

    /// <summary>Null in a quick answer.</summary>
    public Trace? Converged { get; }

    /// <summary>On the chosen mesh, or in a quick answer on the coarse one.</summary>
    public Trace OnMesh { get; }

    public Trace? Pinned { get; }

    /// <summary>Null on a symmetric beam, and in a quick answer.</summary>
    public FeResult? OtherEnd { get; }

    public List<ModelResult> Models { get; } = [];

    public List<DeclinedModel> Declined { get; } = [];

    public IEnumerable<Trace> Traces => new[] { Converged, OnMesh, Pinned }.OfType<Trace>();

    public IEnumerable<string> Warnings()
    {
        if (Converged?.Fe is not { } fe)
        {
            return [];
        }

        var ofOtherEnd = OtherEnd is null ? [] : EndWarnings.OfOtherEnd(fe, OtherEnd);
        return [.. fe.Warnings, .. ofOtherEnd, .. Converged.Debond?.Warnings ?? []];
    }

    private Trace Settled(string name, Scene scene)
    {
        var fe = solutions.Converged(scene, cancel);
        return new Trace(name, fe.Field) { Fe = fe, Debond = solutions.ConvergedDebond(scene, cancel) };
    }

    private Trace OnChosenMesh(string name, Scene scene)
    {
        var field = solutions.OnMesh(scene, scene.Mesh, cancel);
        return new Trace(name, field) { MeshRate = solutions.ReleaseRateOnMesh(scene, cancel) };
    }
}

using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>
/// A beam's loads, parted for the load factor: forces and moments are scaled, while temperature and prestress are held.
/// </summary>
internal sealed class LoadCases
{
    /// <summary>Without parting, there is only the one case of all the loads.</summary>
    public LoadCases(CutoffSection section, bool part)
    {
        var beam = section.Beam;
        HasHeld = beam.TemperatureChange != 0 || beam.PrestressForce != 0;
        HasScaled = section.Statics.ForceScale > 0;
        var held = section.WithLoads(beam.Loads.Where(IsHeld));
        var scaled = section.WithLoads(beam.Loads.Where(load => !IsHeld(load)));
        Sections = part && HasHeld && HasScaled ? [section, scaled, held] : [section];
    }

    public bool HasHeld { get; }

    public bool HasScaled { get; }

    /// <summary>
    /// The beam under all its loads, and then, if it has both kinds, under the scaled and under the held.
    /// </summary>
    public IReadOnlyList<CutoffSection> Sections { get; }

    /// <summary>Solves the cases with one factorisation, on a mesh in which a debond may first be opened.</summary>
    public static Solution[] Solve(
        IReadOnlyList<CutoffSection> sections,
        Mesh mesh,
        Slit? debond,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        var whole = BeamModel.Of(sections[0], mesh);
        if (debond is not null)
        {
            whole = whole with { Mesh = debond.Open(whole.Mesh) };
        }

        List<Fem.Model> models = [whole];
        foreach (var section in sections.Skip(1))
        {
            var part = BeamModel.Of(section, mesh);
            models.Add(whole with { Loads = part.Loads, Regions = part.Regions, Bars = part.Bars });
        }

        return Solver.SolveAll(models, solver, cancel);
    }

    /// <summary>
    /// Picks a result under the scaled loads from those of <see cref="Sections"/>; zero if there are none.
    /// </summary>
    public T? Scaled<T>(IReadOnlyList<T> results) => HasScaled ? results[HasHeld ? 1 : 0] : default;

    /// <summary>Likewise under the held loads.</summary>
    public T? Held<T>(IReadOnlyList<T> results) => HasHeld ? results[^1] : default;

    private static bool IsHeld(Load load) => load is TemperatureLoad or PrestressLoad;
}

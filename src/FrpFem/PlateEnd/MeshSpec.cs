using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>One member of a family of meshes.</summary>
/// <param name="Order">The elements' order, 1 to 8.</param>
/// <param name="Divisions">The parts that each side of a base cell is cut into.</param>
/// <param name="Layers">The thin layers added to the base grid at each singular point.</param>
internal sealed record MeshSpec(int Order, int Divisions = 1, int Layers = 0)
{
    /// <summary>Q8 in place of Q9, at order 2.</summary>
    public bool Serendipity { get; init; }

    /// <summary>A base grid that is not graded toward the cut-off.</summary>
    public bool Uniform { get; init; }

    public static MeshSpec AtLevel(int level, int order) => new(order, 1 << level);

    public Element ElementFor(Element parent) =>
        Serendipity && !parent.IsTriangle ? Element.Q8 : parent.WithOrder(Order);
}

/// <summary>
/// Where a beam's meshes come from. Their coordinates run from the left support and up from the soffit, their groups
/// are named as in <see cref="Layer"/>, and they hold the whole beam or, if it is symmetric, the half with the chosen
/// end.
/// </summary>
internal interface IMeshFamily
{
    /// <summary>The mesh that a spec's divisions and order are applied to.</summary>
    Mesh Base(MeshSpec spec);

    /// <summary>
    /// Ever better meshes, each with a higher order or smaller cells everywhere, and smaller cells at the corners.
    /// </summary>
    IEnumerable<MeshSpec> Ladder { get; }

    /// <summary>What looks amiss in the meshes' source, though it does not stop the work.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>The mesh to solve on.</summary>
    Mesh Build(MeshSpec spec) => Remesh.Of(Base(spec), spec.Divisions, spec.ElementFor);

    /// <summary>About how many unknowns that mesh has, without building it.</summary>
    double Dofs(MeshSpec spec) => Remesh.Dofs(Base(spec), spec.Divisions, spec.ElementFor);
}

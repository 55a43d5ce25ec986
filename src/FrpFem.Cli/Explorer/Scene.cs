using FrpFem.Beams;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.PlateEnd;

namespace FrpFem.Cli.Explorer;

/// <summary>One end of a beam, and the mesh chosen for it.</summary>
internal sealed class Scene
{
    public const int MaxLevel = 4;
    public const int MaxOrder = 4;

    /// <summary>Takes the end to show, or null for the one with the larger moment.</summary>
    public Scene(CaseFile file, int level, int order, BeamEnd? end = null)
    {
        File = file;
        Level = level;
        Order = order;
        Toml = CaseWriter.ToToml(file.Values);

        // A debond is solved apart, and leaves the stresses on show as they are.
        Section = new CutoffSection(file.Beam with { DebondLength = null }, end);
    }

    public CaseFile File { get; }

    public int Level { get; }

    public int Order { get; }

    public CutoffSection Section { get; }

    /// <summary>The case as TOML.</summary>
    public string Toml { get; }

    /// <summary>What tells two scenes apart, whatever their meshes.</summary>
    public (string Case, BeamEnd End) Subject => (Toml, Section.End);

    public MeshSpec Mesh => MeshSpec.AtLevel(Level, Order);

    public string MeshName => Invariant($"level {Level}, order {Order}");

    public double? DebondLength => File.Beam.DebondLength;

    /// <summary>The beam's other end, or null if that is the same as this one.</summary>
    public Scene? OtherEnd => Section.IsSymmetric ? null : new(File, Level, Order, Section.End.Other());
}

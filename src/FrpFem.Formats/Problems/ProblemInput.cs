using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Problems;

/// <summary>
/// A general problem's values beside its mesh: it finds the groups that entries name, and collects the mistakes.
/// </summary>
internal sealed class ProblemInput(Values values, ImportedMesh imported)
{
    public Values Values => values;

    public ImportedMesh Imported => imported;

    public Needs Needs { get; } = new(values);

    public List<string> Mistakes { get; } = [];

    public List<string> Warnings { get; } = [];

    public void Mistake(string key, string message) => Mistakes.Add(values.Describe(key, message));

    public void Warn(string key, string message) => Warnings.Add(values.Describe(key, message));

    public void ThrowIfMistaken() => InputException.ThrowIfAny(Needs.Problems.Concat(Mistakes));

    /// <summary>The cells of the surface group that an entry names. None if the entry has a mistake.</summary>
    public int[] Cells(string entry) =>
        [.. Groups(entry, GroupLabel.Surfaces).SelectMany(group => imported.Mesh.Groups[group].Cells).Distinct()];

    /// <summary>
    /// The groups that an entry names, among those of the dimensions that it can use. None if it has a mistake.
    /// </summary>
    public int[] Groups(string entry, params int[] dimensions)
    {
        string key = entry + ".group";
        string name = Needs.Text(key);
        int[] named = imported.Named(name);
        int[] usable = Array.FindAll(named, group => dimensions.Contains(imported.Labels[group].Dimension));

        // Numbers start afresh in each dimension, and a restraint seldom means a whole surface.
        int[] lower = Array.FindAll(usable, group => imported.Labels[group].Dimension < GroupLabel.Surfaces);
        if (lower.Length > 0)
        {
            usable = lower;
        }

        string? fault = Fault(name, named, usable, dimensions);
        if (fault is null)
        {
            return usable;
        }

        if (values.Text(key) is not null)
        {
            Mistake(key, $"{fault} {imported.GroupList}");
        }

        return [];
    }

    private string? Fault(string name, int[] named, int[] usable, int[] dimensions)
    {
        if (named.Length == 0)
        {
            return $"the mesh has no group \"{name}\".{Suggestion(name)}";
        }

        if (usable.Length == 0)
        {
            string needed = string.Join(" or ", dimensions.Select(GroupLabel.KindOf));
            return $"\"{name}\" is a {imported.Labels[named[0]].Kind} group, but a {needed} group is needed here.";
        }

        bool namesDiffer = usable.DistinctBy(group => imported.Mesh.Groups[group].Name).Count() > 1;
        if (usable.Length > 1 && (namesDiffer || int.TryParse(name, out _)))
        {
            string choices = string.Join(" or ", usable.Select(imported.DescribeGroup));
            return $"\"{name}\" could mean {choices}. Give each group its own name.";
        }

        if (usable.Any(group => imported.Labels[group].Strays > 0))
        {
            return $"some of the group \"{name}\" lies on no cell. "
                + "Make it part of a surface's outline, or embed it with In Surface.";
        }

        return usable.Sum(imported.Size) == 0 ? $"the group \"{name}\" is empty." : null;
    }

    private string Suggestion(string name)
    {
        var names = imported.Mesh.Groups.Select(group => group.Name).Where(other => other.Length is > 2 and < 100);
        return Spelling.Nearest(name, names) is { } near ? $" Did you mean \"{near}\"?" : "";
    }
}

using System.Text.RegularExpressions;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>Suggests which columns of unknown meaning hold a curve. A guess is offered, never applied.</summary>
internal static partial class CurveAdvice
{
    /// <param name="spare">The columns of numbers whose names say nothing certain.</param>
    /// <param name="needsX">Whether the table lacks a column of distances.</param>
    /// <param name="needsValues">Whether it lacks a column of stresses.</param>
    public static List<string> Options(List<TableColumn> spare, bool needsX, bool needsValues)
    {
        List<string> options = [];
        void Offer(TableColumn? column, string name)
        {
            if (column is not null)
            {
                options.Add(column.Option(name));
                spare = spare.FindAll(other => other != column);
            }
        }

        if (needsX)
        {
            Offer(WithUnitOf(spare, Dimension.Length) ?? spare.FirstOrDefault(), "x");
        }

        if (needsValues)
        {
            var shear = WithWord(spare, "shear") ?? TensorComponent(spare, 3);
            var peel = WithWord(spare, "peel") ?? TensorComponent(spare, 1);
            if (shear is null && peel is null)
            {
                shear = WithUnitOf(spare, Dimension.Stress) ?? spare.FirstOrDefault();
            }

            Offer(shear, "shear");
            Offer(peel == shear ? null : peel, "peel");
        }

        return options;
    }

    private static TableColumn? WithUnitOf(List<TableColumn> columns, Dimension dimension) =>
        columns.Find(column => Units.Find(column.Unit)?.Dimension == dimension);

    private static TableColumn? WithWord(List<TableColumn> columns, string word) =>
        columns.Find(column => column.Name.Contains(word, StringComparison.OrdinalIgnoreCase));

    // ParaView numbers a symmetric tensor's six components from 0, in the order xx, yy, zz, xy, yz, xz.
    private static TableColumn? TensorComponent(List<TableColumn> columns, int component)
    {
        TableColumn? Named(string name) => columns.Find(column => column.Name == name);

        var sixths = columns.Where(column => SixthComponent().IsMatch(column.Name));
        List<string> tensors = [.. sixths.Select(column => column.Name[..^1])];
        tensors.RemoveAll(tensor => Named(tensor + "6") is not null);
        string? stress = tensors.Find(tensor => !tensor.Contains("strain", StringComparison.OrdinalIgnoreCase));
        return stress is null ? null : Named(Invariant($"{stress}{component}"));
    }

    [GeneratedRegex("[:_]5$")]
    private static partial Regex SixthComponent();
}

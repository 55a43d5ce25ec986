using System.Text;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// The hash by which a folder's sweep is known again. Stored journals hold it, so its recipe must never change.
/// </summary>
internal static class Fingerprint
{
    private const int Bytes = 12;

    public static string Of(Values values, IEnumerable<string> description, InputTable? table)
    {
        var hash = new Sha256();
        foreach (string part in Parts(values, description, table))
        {
            hash.Append(Encoding.UTF8.GetBytes(part + '\u0001'));
        }

        return Convert.ToHexStringLower(hash.Finish().AsSpan(0, Bytes));
    }

    private static IEnumerable<string> Parts(Values values, IEnumerable<string> description, InputTable? table)
    {
        // A default can depend on a varied key, so it matters which keys the case itself gives.
        var written = values.All.Select(pair => pair.Key).Where(values.Has);
        var headers = table?.Columns.Select(column => column.Header) ?? [];
        var rows = table?.Rows.Select(RowText) ?? [];
        return description.Prepend(CaseWriter.ToToml(values)).Concat(written).Concat(headers).Concat(rows);
    }

    private static string RowText(TableRow row) => string.Join('\0', Enumerable.Range(0, row.Width).Select(row.Text));
}

namespace FrpFem.Formats.Input;

/// <summary>Collects the keys that a job needs and lacks, so that all can be named at once.</summary>
internal sealed class Needs(Values values)
{
    private readonly List<string> missing = [];

    public Values Values => values;

    public IReadOnlyList<string> Missing => missing;

    /// <summary>The file's own problems, then one message for each missing key.</summary>
    public IEnumerable<string> Problems =>
        values.Problems.Concat(missing.Select(key => values.Describe(key, Remedy(key))));

    /// <summary>The key's number. If it has none the result is NaN, and <see cref="Problems"/> says why.</summary>
    public double Number(string key) => values.Number(key) ?? Lack(key, double.NaN);

    public string Text(string key) => values.Text(key) ?? Lack(key, "");

    public double[] Numbers(string key) => values.Numbers(key) ?? Lack<double[]>(key, []);

    private string Remedy(string key) =>
        values.AsWritten(key).Split('.') switch
        {
            [var table, var name] => $"missing. Add {name} = … under [{table}].",
            [var array, var index, var name] => $"missing. Add {name} = … to entry {index} of [[{array}]].",
            _ => $"missing. Add {key} = … at the top of the file.",
        };

    private T Lack<T>(string key, T placeholder)
    {
        if (!values.Has(key) && !missing.Contains(key))
        {
            missing.Add(key);
        }

        return placeholder;
    }
}

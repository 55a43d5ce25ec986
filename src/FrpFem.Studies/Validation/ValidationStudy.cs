using FrpFem.Studies.Validation;

namespace FrpFem.Studies;

/// <summary>FrpFem held against theory, papers and other solvers: the work of <c>frpfem validate</c>.</summary>
public sealed class ValidationStudy
{
    private ValidationStudy(IReadOnlyList<Suite> suites, IReadOnlyList<ValidationCheck> checks)
    {
        Suites = suites;
        Checks = checks;
    }

    /// <summary>The names of all suites.</summary>
    public static IReadOnlyList<string> SuiteNames => [.. Suite.All.Select(suite => suite.Name)];

    /// <summary>Every benchmark that was run, suite by suite.</summary>
    public IReadOnlyList<ValidationCheck> Checks { get; }

    /// <summary>True if no benchmark failed.</summary>
    public bool Passed => Count(CheckStatus.Fail) == 0;

    internal IReadOnlyList<Suite> Suites { get; }

    /// <summary>Runs the benchmarks, which are built into the library.</summary>
    /// <param name="suites">Some of <see cref="SuiteNames"/>. Null or none means all.</param>
    /// <param name="progress">Is told the name of each benchmark that is done.</param>
    /// <param name="cancel">Stops the run between benchmarks.</param>
    /// <exception cref="InputException">There is no suite of a given name.</exception>
    public static ValidationStudy Run(
        IEnumerable<string>? suites = null,
        IProgress<string>? progress = null,
        CancellationToken cancel = default
    )
    {
        var chosen = Named([.. suites ?? []]);
        List<ValidationCheck> checks = [];
        foreach (var suite in chosen)
        {
            foreach (var check in suite.Run())
            {
                cancel.ThrowIfCancellationRequested();
                progress?.Report(check.Name);
                checks.Add(new(suite.Name, check));
            }
        }

        return new(chosen, checks);
    }

    internal int Count(CheckStatus status) => Checks.Count(check => check.Status == status);

    private static IReadOnlyList<Suite> Named(string[] names)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        string choices = string.Join(", ", SuiteNames);
        var unknown = names.Except(SuiteNames, anyCase);
        InputException.ThrowIfAny(unknown.Select(name => $"There is no suite named {name}. Choose from {choices}."));
        return names.Length == 0 ? Suite.All : [.. Suite.All.Where(suite => names.Contains(suite.Name, anyCase))];
    }
}

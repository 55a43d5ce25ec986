namespace FrpFem.Cli;

/// <summary>
/// Shows a library call's progress as it is reported. Progress&lt;T&gt; would do so later, on another thread.
/// </summary>
internal sealed class ProgressLine<T>(Run run, Func<T, string> text) : IProgress<T>
{
    public void Report(T value) => run.Progress(text(value));
}

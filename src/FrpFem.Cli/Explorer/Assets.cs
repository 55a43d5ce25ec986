using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Reports.Pages;
using FrpFem.Studies.Validation;

namespace FrpFem.Cli.Explorer;

/// <summary>
/// The files that are built into the program. Nothing that a request names is ever looked for on disk.
/// </summary>
internal static class Assets
{
    /// <summary>The beam that the lessons are about.</summary>
    public static CaseFile Example() => CaseFile.Parse(Suite.Text("examples/cfrp-udl.toml"), "cfrp-udl.toml");

    /// <summary>The page's file at a path, or null.</summary>
    public static (string Type, string Text)? At(string? path) =>
        path switch
        {
            "/" => ("text/html", Read("index.html")),
            "/page.css" => ("text/css", Markup.StyleSheet()),
            "/explorer.css" => ("text/css", Read("explorer.css")),
            "/explorer.js" => ("text/javascript", Read("explorer.js")),
            "/controls.js" => ("text/javascript", Read("controls.js")),
            _ => null,
        };

    private static string Read(string name) => Embedded.Text(typeof(Assets), name);
}

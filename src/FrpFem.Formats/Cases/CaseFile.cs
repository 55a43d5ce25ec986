using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;

namespace FrpFem.Formats;

/// <summary>A beam and its loads, as a case file gives them.</summary>
public sealed class CaseFile
{
    private readonly IReadOnlyList<Setting> settings;
    private Beam? beam;

    internal CaseFile(string source, IReadOnlyList<Setting> settings)
    {
        this.settings = settings;
        var written = CaseSchema.Schema.Read(source, settings);
        if (written.Alias is not null)
        {
            written = CaseSchema.ForAnyHost.Read(source, settings);
        }

        Values = written.WithDefaults(CaseDefaults.For(written));
    }

    /// <summary>The file's title, or its name if it has none.</summary>
    public string Title => Values.Text("title") ?? Path.GetFileNameWithoutExtension(Values.Source);

    /// <summary>The plated beam that the file describes.</summary>
    /// <exception cref="InputException">Keys are missing, or the beam is impossible.</exception>
    public Beam Beam => beam ??= BeamReader.Read(Values);

    /// <summary>Values that are legal but look like slips, such as a concrete modulus of 30 MPa.</summary>
    public IReadOnlyList<string> Warnings => [.. Values.Warnings, .. CaseDoubts.Of(Values)];

    internal Values Values { get; }

    /// <summary>Reads a case file.</summary>
    /// <exception cref="InputException">The file cannot be read, or holds unknown keys or bad values.</exception>
    public static CaseFile Load(string path) => Open(path).Checked();

    /// <summary>The case that describes a beam made in code.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="title">The name that reports give it.</param>
    public static CaseFile Of(Beam beam, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(beam);
        return new(BeamSettings.Source, BeamSettings.Of(beam, title)) { beam = beam };
    }

    /// <summary>This case with some keys set anew.</summary>
    /// <param name="settings">Each as KEY=VALUE, such as "plate.thickness=6" or "bars.1.modulus=200 GPa".</param>
    /// <exception cref="InputException">A key is unknown, or a value is bad.</exception>
    public CaseFile With(params string[] settings)
    {
        var place = new Place("setting");
        return With(settings.Select(setting => Setting.Parse(setting, place))).Checked();
    }

    /// <summary>
    /// Reads a case file but holds its problems back, to report them with the keys that a job finds missing.
    /// </summary>
    internal static CaseFile Open(string path) => new(path, TomlSettings.Load(path));

    internal static CaseFile Parse(string text, string source) => new(source, TomlSettings.Parse(text, source));

    internal CaseFile With(IEnumerable<Setting> overrides) => new(Values.Source, [.. settings, .. overrides]);

    private CaseFile Checked()
    {
        InputException.ThrowIfAny(Values.Problems);
        return this;
    }
}

namespace FrpFem.Formats.Cases;

internal sealed partial class BeamReader
{
    private static readonly LoadKind[] LoadKinds =
    [
        new("uniform", ["intensity", "from", "to"], "a uniform load takes only an intensity, from and to"),
        new("point", ["force", "position", "width"], "a point load takes a force, a position and a width"),
        new("moment", ["left", "right"], "end moments take only left and right"),
        new("temperature", ["change"], "a temperature load takes only a change"),
        new("prestress", ["force"], "a prestress takes only a force"),
    ];

    public IReadOnlyList<Load> Loads()
    {
        // With no entry at all, reading the first one names the key that is missing.
        var entries = values.Entries("loads");
        return entries.Count > 0 ? [.. entries.Select(Load)] : [Load("loads.1")];
    }

    private Load Load(string entry)
    {
        string type = Needs.Text(entry + ".type");
        RefuseKeysOfOtherLoads(entry, type);
        return type switch
        {
            "uniform" => new UniformLoad(Needs.Number(entry + ".intensity"))
            {
                From = values.Number(entry + ".from"),
                To = values.Number(entry + ".to"),
            },
            "point" => new PointLoad(
                Needs.Number(entry + ".force"),
                Needs.Number(entry + ".position"),
                Defaulted(entry + ".width")
            ),
            "moment" => EndMoments(entry),
            "temperature" => new TemperatureLoad(Needs.Number(entry + ".change")),
            "prestress" => new PrestressLoad(Needs.Number(entry + ".force")),
            _ => new UniformLoad(double.NaN),
        };
    }

    // One of the two may be left out, and is then zero by default.
    private EndMoments EndMoments(string entry)
    {
        bool anyGiven = values.Has(entry + ".left") || values.Has(entry + ".right");
        return anyGiven
            ? new(Defaulted(entry + ".left"), Defaulted(entry + ".right"))
            : new(Needs.Number(entry + ".left"), Needs.Number(entry + ".right"));
    }

    private void RefuseKeysOfOtherLoads(string entry, string type)
    {
        var kind = Array.Find(LoadKinds, kind => kind.Type == type);
        if (kind is null)
        {
            return;
        }

        HashSet<string> seen = [.. kind.Keys];
        foreach (var other in LoadKinds)
        {
            foreach (string key in other.Keys)
            {
                if (seen.Add(key))
                {
                    Refuse($"{entry}.{key}", $"{kind.Takes}. Remove this key, or set type = \"{other.Type}\".");
                }
            }
        }
    }

    private sealed record LoadKind(string Type, string[] Keys, string Takes);
}

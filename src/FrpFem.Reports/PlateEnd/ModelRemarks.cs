using FrpFem.Reports.Documents;

namespace FrpFem.Reports.PlateEnd;

/// <summary>What a comparison says of its models in words: which are unsafe, their notes, and which decline.</summary>
internal sealed class ModelRemarks(Comparison comparison, Measure[] measures)
{
    /// <summary>The sentence for the finding.</summary>
    public string Judgement()
    {
        if (comparison.Models.All(model => model.Table is not null))
        {
            return "No closed form applies to this beam.";
        }

        List<string> names = [.. UnsafeModels().Select(model => model.Name)];
        return names.Count switch
        {
            0 => "No closed form is unsafe here.",
            1 => $"The model {names[0]} is unsafe on at least one quantity.",
            _ => $"The models {Phrase.And(names)} are unsafe on at least one quantity.",
        };
    }

    public IEnumerable<Paragraph> Paragraphs() => [.. Unsafe(), .. Notes(), .. SavedByFactor(), .. Declines()];

    private IEnumerable<Paragraph> Unsafe()
    {
        foreach (var model in UnsafeModels())
        {
            List<string> gaps = [];
            foreach (var measure in Shortfalls(model))
            {
                gaps.Add(Invariant($"its {measure.Name} is {-100 * measure.Difference(model):F1}%"));
            }

            string text = $"{model.Name} is unsafe here: {Phrase.And(gaps)} below the finite elements.";
            yield return new Paragraph(text, Alert: true);
        }
    }

    // Models with the same note share a line.
    private IEnumerable<Paragraph> Notes()
    {
        var notes = comparison.Models.SelectMany(model => model.Notes).Distinct();
        foreach (string note in notes)
        {
            var models = comparison.Models.Where(model => model.Notes.Contains(note));
            yield return new Paragraph($"{string.Join(", ", models.Select(model => model.Name))}: {note}");
        }
    }

    // Within its range, the fitted model's own note gives the factor.
    private IEnumerable<Paragraph> SavedByFactor()
    {
        foreach (var model in comparison.Models.Where(model => model.Warnings.Count > 0))
        {
            bool isLow = measures.Any(measure => measure.IsUnsafe(model, designFactor: 1));
            if (isLow && !Shortfalls(model).Any())
            {
                string factor = Invariant($"{DesignFactor(model)}");
                yield return new Paragraph($"{model.Name} is low here, but safe with its design factor of {factor}.");
            }
        }
    }

    private IEnumerable<Paragraph> Declines()
    {
        foreach (var group in comparison.Declined.GroupBy(model => model.Reason, model => model.Name))
        {
            List<string> names = [.. group];
            string verb = names.Count == 1 ? "declines" : "decline";
            string reason = names.Count == 1 ? group.Key : group.Key.Replace("it does not", "they do not");
            yield return new Paragraph($"{Phrase.And(names)} {verb}: {reason}");
        }
    }

    private IEnumerable<ModelResult> UnsafeModels() => comparison.Models.Where(model => Shortfalls(model).Any());

    private IEnumerable<Measure> Shortfalls(ModelResult model) =>
        measures.Where(measure => measure.IsUnsafe(model, DesignFactor(model)));

    // A best fit is a little low on half of all beams. It is judged as it is used, with its design factor.
    private double DesignFactor(ModelResult model)
    {
        bool isFitted = comparison.Given.Any(given => given is Calibrated && given.Name == model.Name);
        return isFitted ? Calibrated.DesignFactor : 1;
    }
}

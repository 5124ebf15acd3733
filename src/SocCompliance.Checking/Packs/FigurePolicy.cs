using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Checking.Packs;

/// <summary>How a pack holds reported figures to ours, where that is not to the last digit.</summary>
internal sealed class FigurePolicy
{
    private readonly string _subject;
    private readonly List<Entry> _entries;

    /// <param name="entries">Those under <c>figures</c>.</param>
    /// <param name="subject">That of the standard's project-wide figures.</param>
    /// <param name="metrics">Those that the pack adds to the shared ones.</param>
    /// <param name="ofProject">What a condition can read.</param>
    public FigurePolicy(
        IEnumerable<Section> entries,
        string subject,
        IEnumerable<MetricDefinition> metrics,
        Vocabulary ofProject
    )
    {
        List<MetricDefinition> known = [.. MetricDefinition.Shared, .. metrics];
        _subject = subject;
        _entries = [.. entries.Select(entry => Read(entry, known, ofProject))];
    }

    /// <summary>The figures, with this policy's terms on those that it names. Another standard's own are left alone.</summary>
    public IEnumerable<Figure> Apply(IEnumerable<Figure> figures, MetricSheet sheet, Fact project)
    {
        var inForce = _entries.FindAll(entry => entry.When is null || entry.When(new Scope { Fact = project }) == true);
        return figures.Select(figure =>
            inForce
                .Where(entry => Covers(entry, figure))
                .Aggregate(figure, (each, entry) =>
                    each with
                    {
                        Metric = each.Metric with
                        {
                            WithinPercent = entry.WithinPercent ?? each.Metric.WithinPercent,
                            CautiousSide = entry.CautiousSide ?? each.Metric.CautiousSide,
                            IsIndicative = each.Metric.IsIndicative || !entry.IsCompared,
                            Alternative = (entry.AlsoAccept is { } other ? sheet[each.Subject, other] : null)
                                ?? each.Metric.Alternative,
                        },
                    }
                )
        );
    }

    private static Entry Read(Section entry, List<MetricDefinition> known, Vocabulary ofProject)
    {
        entry.AllowOnly("names", "of", "when", "withinPercent", "compared", "alsoAccept", "cautious");
        List<string> names = [.. entry.Required("names").Items.Select(Name)];
        List<string> shapes =
        [
            .. known.Where(metric => names.Contains(metric.Name)).SelectMany(metric => metric.Shapes).Distinct(),
        ];
        if (entry["of"] is { } shape && !shapes.Contains(shape.Text))
            throw shape.Error(
                $"No subject like '{shape.Text}' has these figures. Use one of: {string.Join(", ", shapes)}."
            );
        if (entry["withinPercent"] is { Number: not (> 0 and <= 100) } wrong)
            throw wrong.Error("It must be above 0 and at most 100.");
        if (entry["cautious"] is { Text: not ("lower" or "higher") } side)
            throw side.Error("Write lower or higher here.");
        return new Entry(names, entry["of"]?.Text, entry["when"]?.Read(text => new Formula(text, ofProject).AsTest()))
        {
            WithinPercent = entry["withinPercent"]?.Number,
            CautiousSide = entry["cautious"]?.Text,
            IsCompared = entry["compared"]?.Flag ?? true,
            AlsoAccept = entry["alsoAccept"] is { } other ? Name(other) : null,
        };

        string Name(Section name) =>
            known.Exists(metric => metric.Name == name.Text)
                ? name.Text
                : throw name.Error(
                    $"'{name.Text}' is not a figure of this standard.{Names.Suggest(name.Text, [.. known.Select(metric => metric.Name).Distinct()])}"
                );
    }

    private bool Covers(Entry entry, Figure figure) =>
        entry.Names.Contains(figure.Name)
        && (entry.Shape is null || entry.Shape == SubjectNames.Shape(figure.Subject))
        && (
            figure.Subject == _subject
            || !figure.Subject.StartsWith(SubjectNames.Standard(""), StringComparison.Ordinal)
        );

    private sealed record Entry(List<string> Names, string? Shape, Func<Scope, bool?>? When)
    {
        public double? WithinPercent { get; init; }

        public string? CautiousSide { get; init; }

        public bool IsCompared { get; init; }

        public string? AlsoAccept { get; init; }
    }
}

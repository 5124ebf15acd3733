namespace SocCompliance.Checking.Results;

/// <summary>Every figure of a check, by subject and name and in the order given. Of two with one name, the first stands.</summary>
internal sealed class MetricSheet
{
    private readonly OrderedDictionary<string, OrderedDictionary<string, Metric>> _subjects = [];

    public MetricSheet(IEnumerable<Figure> figures)
    {
        foreach (Figure figure in figures.Where(figure => figure.IsDefined))
        {
            if (!_subjects.TryGetValue(figure.Subject, out var metrics))
                _subjects[figure.Subject] = metrics = [];
            metrics.TryAdd(figure.Name, figure.Metric);
        }
    }

    public IEnumerable<(string Subject, IReadOnlyDictionary<string, Metric> Metrics)> BySubject =>
        _subjects.Select(entry => (entry.Key, (IReadOnlyDictionary<string, Metric>)entry.Value));

    public double? this[string subject, string name] => Find(subject, name)?.Value;

    public Metric? Find(string subject, string name) => _subjects.GetValueOrDefault(subject)?.GetValueOrDefault(name);

    public bool IsDeclared(string subject, string name) => Find(subject, name)?.IsDeclared == true;
}

namespace SocCompliance.Checking.Results;

/// <summary>The value that a known mistake would give, and the words for that mistake.</summary>
internal sealed record Slip(double? Value, string Words)
{
    public const string Sign = "it has the opposite sign: an error is predicted − observed";
    public const string NinetyFive = "it is the half-width of a 95% interval, where 90% is asked for";
    public const string Correlation = "it is the squared correlation, where R² is 1 − SSE/SST";
    public const string DividesByN = "it uses n for n − 1";
    public const string Fraction = "it is a fraction for a percentage";
}

/// <summary>A figure that we computed: one number, or a list with null where an entry is undefined.</summary>
internal sealed record Metric(double? Value, IReadOnlyList<double?>? List = null)
{
    /// <summary>Other values that a report may rightly give under this name.</summary>
    public IReadOnlyList<double> Alternatives { get; init; } = [];

    /// <summary>Worked out only when a reported figure is wrong.</summary>
    public Func<IEnumerable<Slip>>? Slips { get; init; }

    /// <summary>Set where this submission's method makes ours incomparable with the developer's.</summary>
    public bool IsIndicative { get; init; }

    /// <summary>Set where ours is only arithmetic on the developer's own results, such as their field means.</summary>
    public bool IsDeclared { get; init; }
}

/// <summary>The metrics by subject and name, in the order in which they were computed. What is undefined is never stored.</summary>
internal sealed class MetricSheet
{
    private readonly OrderedDictionary<string, OrderedDictionary<string, Metric>> _subjects = [];

    public IEnumerable<(string Subject, IReadOnlyDictionary<string, Metric> Metrics)> BySubject =>
        _subjects.Select(entry => (entry.Key, (IReadOnlyDictionary<string, Metric>)entry.Value));

    public double? this[string subject, string name] => Find(subject, name)?.Value;

    public Metric? Find(string subject, string name) => _subjects.GetValueOrDefault(subject)?.GetValueOrDefault(name);

    public bool IsDeclared(string subject, string name) => Find(subject, name)?.IsDeclared == true;

    /// <summary>The value, unless it rests on the developer's word.</summary>
    public double? Measured(string subject, string name) => IsDeclared(subject, name) ? null : this[subject, name];

    public void Set(string subject, string name, double? value, Func<IEnumerable<Slip>>? slips = null)
    {
        if (value is { } number && double.IsFinite(number))
            Store(subject, name, new Metric(number + 0) { Slips = slips });
    }

    public void SetList(string subject, string name, IEnumerable<double?> values) =>
        Store(subject, name, new Metric(null, [.. values.Select(value => value is { } number && double.IsFinite(number) ? value : null)]));

    public void AlsoAccept(string subject, string name, double? alternative)
    {
        if (Find(subject, name) is { } metric && alternative is { } value)
            Store(subject, name, metric with { Alternatives = [.. metric.Alternatives, value] });
    }

    public void MarkIndicative(string subject, string name)
    {
        if (Find(subject, name) is { } metric)
            Store(subject, name, metric with { IsIndicative = true });
    }

    public void MarkDeclared(string subject, string name)
    {
        if (Find(subject, name) is { } metric)
            Store(subject, name, metric with { IsDeclared = true });
    }

    private void Store(string subject, string name, Metric metric)
    {
        if (!_subjects.TryGetValue(subject, out var metrics))
            _subjects[subject] = metrics = [];
        metrics[name] = metric;
    }
}

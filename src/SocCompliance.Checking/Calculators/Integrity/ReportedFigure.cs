using SocCompliance.Checking.Documents;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>One reported number beside ours.</summary>
internal sealed class ReportedFigure : DeclaredRow
{
    // Only for naming a slip, which changes no status: close enough that chance is no likely cause.
    private const double SlipTolerance = 0.002;

    private readonly ReportedNumber? _reported;
    private readonly IReadOnlyCollection<string> _knownNames;
    private readonly MetricDefinition? _definition;
    private readonly Metric? _ours;

    private ReportedFigure(
        string label,
        ReportedNumber? reported,
        Metric? ours,
        MetricDefinition? definition,
        IReadOnlyCollection<string> knownNames
    )
        : base(label) => (_reported, _ours, _definition, _knownNames) = (reported, ours, definition, knownNames);

    public override Location Location => Source?.Locate() ?? base.Location;

    /// <summary>Null where it stands under <c>reported</c>.</summary>
    private FiledFigure? Source { get; init; }

    [Declared("whether this kind of subject has a metric of that name")]
    public bool IsKnown => _definition is not null;

    [Declared("the metric name that is nearest to it")]
    public string NearestName =>
        _knownNames.Count == 0 ? "the subject itself is not one that has metrics"
        : Names.Nearest(Id, _knownNames) is { } nearest ? $"the nearest is {nearest}"
        : "the manual lists them";

    [Declared("the reported value")]
    public double? Reported => _reported?.Value;

    [Declared("half a unit of its last digit")]
    public double? Rounding => _reported?.Rounding;

    [FromData("the data to recompute it")]
    public double? Recomputed => _ours is { IsIndicative: false } ? _ours.Value : null;

    [FromData("another figure that the standard lets a report give under this name")]
    public double? Alternative => Recomputed is null ? null : _ours!.Alternative;

    [FromData("the data to recompute it")]
    public double? Ours =>
        Math.Abs(Alternative - Reported ?? double.NaN) < Math.Abs(Recomputed - Reported ?? double.NaN)
            ? Alternative
            : Recomputed;

    [FromData("whether the data give a figure of this name, if only an indicative one")]
    public bool IsComputed => _ours is not null;

    [Declared("how far the standard lets it lie from ours, if it says")]
    public double? WithinPercent => _ours?.WithinPercent;

    [Declared("the side of ours, lower or higher, on which the standard lets it lie")]
    public string CautiousSide => _ours?.CautiousSide ?? "none";

    [Declared("whether the standard widens the tolerance, as for a figure that rests on random draws")]
    public bool IsSimulated => WithinPercent is not null;

    [FromData("a known slip that gives the reported value, as the end of a sentence")]
    public string Slip =>
        (_ours?.Slips?.Invoke() ?? [])
            .Append(new Slip(_definition?.Unit == "%" ? Ours / 100 : null, Results.Slip.Fraction))
            .FirstOrDefault(slip =>
                Math.Abs(slip.Value - Reported ?? double.NaN)
                <= Math.Max(Rounding ?? 0, SlipTolerance * Math.Abs(slip.Value ?? 0)) + 1e-12
            )
            is { } fitting
            ? $" ({fitting.Words})"
            : "";

    /// <summary>A list is compared entry by entry, after its length.</summary>
    public static IEnumerable<ReportedFigure> Of(
        string subject,
        string name,
        ReportedFigures reported,
        Metric? ours,
        IEnumerable<MetricDefinition> definitions
    )
    {
        string shape = SubjectNames.Shape(subject);
        var known = definitions
            .Where(metric => metric.Shapes.Contains(shape))
            .DistinctBy(metric => metric.Name)
            .ToDictionary(metric => metric.Name);
        MetricDefinition? definition = known.GetValueOrDefault(name);
        var list = reported.List(name);
        if (ours is null || (list is null && ours.List is null))
            return
            [
                new ReportedFigure(name, reported[name], ours, definition, known.Keys)
                {
                    Source = reported.SourceOf(name),
                },
            ];

        // A list where one number is due, or the reverse, must not slip past as not comparable.
        list ??= [reported[name]];
        IReadOnlyList<double?> entries = ours.List ?? [ours.Value];
        return list.Count != entries.Count
            ?
            [
                new ReportedFigure(
                    $"the number of entries in {name}",
                    new ReportedNumber(list.Count, 0),
                    new Metric(entries.Count) { IsIndicative = ours.IsIndicative },
                    definition,
                    known.Keys
                ),
            ]
            : list.Zip(entries)
                .Select(
                    (pair, i) =>
                        new ReportedFigure(
                            $"entry {i + 1} of {name}",
                            pair.First,
                            new Metric(pair.Second)
                            {
                                IsIndicative = ours.IsIndicative,
                                WithinPercent = ours.WithinPercent,
                            },
                            definition,
                            known.Keys
                        )
                );
    }
}

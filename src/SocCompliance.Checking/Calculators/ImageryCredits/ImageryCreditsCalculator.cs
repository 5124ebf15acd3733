using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Results;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

internal sealed record ImageryCreditsResult(IReadOnlyList<Part> Parts, IReadOnlyList<Figure> Figures, Credits Credits)
    : Calculation(Parts, Figures)
{
    public override IEnumerable<Relation> Relations(string subject, ReportedFigures reported) =>
        new CreditRelations(Credits).Of(subject, reported);
}

/// <summary>Credits from the totals of yearly maps, less a resampled MAPE, leakage, emissions and a buffer.</summary>
internal sealed class ImageryCreditsCalculator : Calculator
{
    public static Parameter BufferShare { get; } = new("bufferShare", "the share of the credits that is held back");

    public static Parameter KeptShare { get; } =
        new("keptYieldShare", "the share of its usual yield that a crop must keep to cause no leakage");

    public static Parameter Quantile { get; } =
        new("resampledQuantile", "the quantile of the resampled MAPE", ParameterBounds.Level);

    public static Parameter StableRatio { get; } =
        new("stableRatio", "the most that this quantile may be of the MAPE, for the MAPE itself to count");

    public override string Name => "imageryCredits";

    public override IReadOnlyList<Parameter> Parameters => [BufferShare, KeptShare, Quantile, StableRatio];

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type>
        {
            [Part.Project] = typeof(EcoProject),
            [Part.Round] = typeof(EcoRound),
            [nameof(FiledStatement)] = typeof(FiledStatement),
        };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("mape90Percent", "%", "round"),
            new("finalMapePercent", "%", "round"),
            .. Credits.Lines.Select(line => new MetricDefinition(line.Name, "t CO₂e", subject)),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        var (study, section, _, levels, _) = assignment;
        var credits = new Credits(assignment);
        return new ImageryCreditsResult(
            [
                new(Part.Project, new EcoProject(study, section, credits)),
                .. study.Rounds.Select(round => new Part(Part.Round, new EcoRound(study, round, levels))),
                .. study
                    .Rounds.Where(_ => study.Submission.Reports.All.Count > 0)
                    .Select(round => new Part(nameof(FiledStatement), new FiledStatement(study, round))),
            ],
            [.. credits.Figures()],
            credits
        );
    }
}

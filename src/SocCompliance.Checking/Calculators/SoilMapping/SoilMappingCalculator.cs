using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics;

namespace SocCompliance.Checking.Calculators.SoilMapping;

internal sealed record SoilMappingResult(
    IReadOnlyList<Part> Parts,
    IReadOnlyList<Figure> Figures,
    IReadOnlyDictionary<RoundStudy, RoundVariogram> Variograms,
    Removals Removals
) : Calculation(Parts, Figures);

/// <summary>The errors of a mapped mean: variograms, the variance of each round's mean, and removals with their deduction.</summary>
internal sealed class SoilMappingCalculator : Calculator
{
    public const string Key = "soilMapping";

    private const string Scenario = "TestedScenario",
        SquaredStock = "(t C/ha)²";

    public static Parameter Power { get; } =
        new("power", "the power with which a sample size is to detect a bias", ParameterBounds.Level);

    public static Parameter Alpha { get; } = new("alpha", "the level of that test", ParameterBounds.Level);

    public static Parameter ClassM { get; } =
        new("shortRangeClassM", "the width of the short-range distance classes", ParameterBounds.Positive);

    public static Parameter UpToM { get; } = new("shortRangeUpToM", "the distance that those classes reach");

    public static Parameter DeductionQuantile { get; } =
        new("deductionQuantile", "the normal quantile at which removals are credited");

    public static Parameter LeastRevisitedShare { get; } =
        new(
            "leastRevisitedShare",
            "the share of the smaller round's sites that must be revisited, for two rounds' errors to be paired"
        );

    public override string Name => Key;

    public override IReadOnlyList<Parameter> Parameters =>
        [Power, Alpha, ClassM, UpToM, DeductionQuantile, LeastRevisitedShare];

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type>
        {
            [Part.Project] = typeof(VerraProject),
            [Part.Round] = typeof(VerraRound),
            [Scenario] = typeof(TestedScenario),
        };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("requiredSampleSize", "", "round"),
            new("variogramPairs", "", "round"),
            new("variogramSemivariance", "", "round"),
            new("maxPairDistanceM", "m", "round"),
            new("varianceOfMean", SquaredStock, "round", "round/scenario:baseline"),
            new("change", MetricDefinition.Stock, subject),
            new("varianceOfChange", SquaredStock, subject),
            new("removalsTCO2ePerHa", "t CO₂e/ha", subject),
            new("varianceOfRemovals", "(t CO₂e/ha)²", subject),
            new("removalsTCO2e", "t CO₂e", subject),
            new("deductionPercent", "%", subject),
            new("errorCorrelation", "", subject),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        var (study, section, subject, levels, arguments) = assignment;
        foreach (Overlay overlay in study.Maps.Select(map => map.Overlay).Distinct())
            Cores.Ahead(() => overlay.Inside(new ParcelGroup(study.Parcels)));
        var samplings = study.Rounds.ToDictionary(
            round => round,
            round => Cores.Ahead(() => new RoundSampling(study, round))
        );
        var variograms = study.Rounds.ToDictionary(
            round => round,
            round => new RoundVariogram(study, round, arguments[ClassM], arguments[UpToM])
        );
        var removals = new Removals(assignment, variograms);
        List<VerraRound> rounds =
        [
            .. study.Rounds.Select(round => new VerraRound(
                assignment,
                round,
                samplings[round],
                variograms[round],
                removals.Errors
            )),
        ];
        var scenarios =
            from round in study.Rounds
            from tested in new[] { round.Whole, round.Baseline }
            where
                tested == round.Whole
                || (
                    tested is not null
                    && (study.HasSamples ? tested.Samples.Count : study.Reported(tested.Subject).Names.Count) > 0
                )
            select new Part(Scenario, new TestedScenario(study, round, tested, levels));
        return new SoilMappingResult(
            [
                new(Part.Project, new VerraProject(study, section, subject, removals)),
                .. rounds.Select(round => new Part(Part.Round, round)),
                .. scenarios,
            ],
            [.. rounds.SelectMany(round => round.Figures()), .. removals.Figures(subject)],
            variograms,
            removals
        )
        {
            Tables = [.. study.Rounds.Select(round => variograms[round].Table(round.Subject)).OfType<ResultTable>()],
            References =
                from issuance in section.Items("issuances")
                let round = issuance.Text("round")
                where round is not null
                select Reference.InDeclaration("round", round, study.Round(round) is not null, issuance.Key),
        };
    }
}

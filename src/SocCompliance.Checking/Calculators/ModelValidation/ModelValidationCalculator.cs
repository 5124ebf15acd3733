using SocCompliance.Checking.Results;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>A model's test in each unit, its distance from the training data, and the uncertainty of a modelled change.</summary>
internal sealed class ModelValidationCalculator : Calculator
{
    public const string Key = "modelValidation";

    private const string Unit = "UnitInRound";

    public static Parameter SizeConfidence { get; } =
        new("sizeConfidence", "the confidence that a sample size is to reach", ParameterBounds.Level);

    public static Parameter OutlierChance { get; } =
        new("outlierChance", "the chance below which a stock counts as an outlier", ParameterBounds.Level);

    /// <summary>By the letter of a round's data source.</summary>
    public static IReadOnlyDictionary<string, Parameter> Discounts { get; } =
        ((string[])["A", "B", "C", "D"]).ToDictionary(
            source => source,
            source => new Parameter($"discount{source}", $"the safety discount in % for data source {source}")
        );

    public override string Name => Key;

    public override IReadOnlyList<Parameter> Parameters => [SizeConfidence, OutlierChance, .. Discounts.Values];

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type>
        {
            [Part.Project] = typeof(GoldProject),
            [Part.Round] = typeof(GoldRound),
            [Unit] = typeof(UnitInRound),
        };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("minSeparationInCrsM", "m", "round"),
            new("minFoldSeparationInCrsM", "m", "round"),
            new("requiredSampleSize", "", subject),
            new("change", MetricDefinition.Stock, subject),
            new("halfWidth", MetricDefinition.Stock, subject),
            new("uncertaintyPercent", "%", subject),
            new("safetyDiscountPercent", "%", subject),
            new("totalUncertaintyPercent", "%", subject),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        var (study, section, subject, levels, arguments) = assignment;
        var uncertainty = new ChangeUncertainty(assignment);
        return new Calculation(
            [
                new(Part.Project, new GoldProject(study, section, subject, uncertainty)),
                .. study.Rounds.Select(round => new Part(Part.Round, new GoldRound(study, round, levels))),
                .. study.Rounds.SelectMany(round =>
                    round.Units.Keys.Select(unit => new Part(
                        Unit,
                        new UnitInRound(study, round, unit, levels, arguments[OutlierChance])
                    ))
                ),
            ],
            [.. uncertainty.Figures(subject), .. StatedCrsDistances.Figures(study, section.Text("distanceCrs"))]
        );
    }
}

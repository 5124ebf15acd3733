using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>The change of the project's strata less that of their control sites, its deduction, and the units that are left.</summary>
internal sealed class RemeasurementCalculator : Calculator
{
    public const string Key = "remeasurement";

    private const string Tonnes = "t CO₂e";

    public static Parameter DeductionLevel { get; } =
        new("deductionLevel", "the chance with which the credited change is to be exceeded", ParameterBounds.Level);

    public static Parameter Power { get; } =
        new("power", "the power with which a planned sample size is to detect a change", ParameterBounds.Level);

    public static Parameter Alpha { get; } = new("alpha", "the level of that test", ParameterBounds.Level);

    public override string Name => Key;

    public override IReadOnlyList<Parameter> Parameters => [DeductionLevel, Power, Alpha];

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type>
        {
            [Part.Project] = typeof(RemeasuredProject),
            [Part.Round] = typeof(RemeasuredRound),
        };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("projectChange", MetricDefinition.Stock, "stratum"),
            new("baselineChange", MetricDefinition.Stock, "stratum"),
            new("projectChangeTCO2e", Tonnes, subject),
            new("baselineChangeTCO2e", Tonnes, subject),
            new("varianceOfMean", "(t CO₂e/ha)²", subject),
            new("deductionPercent", "%", subject),
            new("reductionsTCO2e", Tonnes, subject),
            new("removalsTCO2e", Tonnes, subject),
            new("bufferTCO2e", Tonnes, subject),
            new("vcus", Tonnes, subject),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        Study study = assignment.Study;
        var strata = new RemeasuredStrata(study, EqualMassCores.Latest(assignment));
        var account = new UnitAccount(assignment, strata);
        return new Calculation(
            [
                new(Part.Project, new RemeasuredProject(assignment, strata, account)),
                .. study.Rounds.Select(round => new Part(Part.Round, new RemeasuredRound(assignment, round))),
            ],
            [.. strata.All.SelectMany(FiguresOf), .. account.Figures(assignment.Subject)]
        )
        {
            References =
                from shipment in assignment.Section.Items("shipments")
                let round = shipment.Text("round")
                where round is not null
                select Reference.InDeclaration("round", round, study.Round(round) is not null, shipment.Key),
        };
    }

    private static IEnumerable<Figure> FiguresOf(RemeasuredStratum stratum) =>
        [
            Figure.Of($"stratum:{stratum.Id}", "projectChange", stratum.Project.Change?.Value),
            Figure.Of($"stratum:{stratum.Id}", "baselineChange", stratum.Baseline.Change?.Value),
        ];
}

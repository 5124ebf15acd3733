using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>The stocks of plots that are cored in each round, and the change of each stratum.</summary>
internal sealed class PlotStocksCalculator : Calculator
{
    private static readonly Parameter AreaShare = new(
        "strataAreaShare",
        "the share by which two rounds' strata may differ in their total area, and still divide the same land"
    );

    public override string Name => "plotStocks";

    public override IReadOnlyList<Parameter> Parameters => [AreaShare];

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type> { [Part.Project] = typeof(GccProject), [Part.Round] = typeof(GccRound) };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("bulkDensity", "g/cm³", "round/site"),
            new("stock", MetricDefinition.Stock, "round/site"),
            new("changeTCO2e", "t CO₂e", "stratum", subject),
            new("baselineChangeTCO2ePerYear", "t CO₂e a year", subject),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        var (study, section, subject, levels, arguments) = assignment;
        var plots = new Plots(study);
        var strata = new Stratification(study, plots, arguments[AreaShare]);
        var changes = new PlotChanges(study, plots, strata, section);
        JsonSection from = section["periodFrom"];
        return new Calculation(
            [
                new(Part.Project, new GccProject(study, subject, plots, strata, changes)),
                .. study.Rounds.Select(round => new Part(
                    Part.Round,
                    new GccRound(study, round, levels, plots, strata)
                )),
            ],
            [.. plots.Figures(), .. changes.Figures(subject)]
        )
        {
            References = from.AsText is { } id
                ? [Reference.InDeclaration("round", id, study.Round(id) is not null, from.Key)]
                : [],
        };
    }
}

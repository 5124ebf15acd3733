using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>The Global Carbon Council's tool for measured soil-carbon stocks.</summary>
internal sealed class GccTool : Standard
{
    public override string Id => "gcc-ta002";

    public override string Prefix => "gcc";

    public override IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(GccProject),
        ["Round"] = typeof(GccRound),
    };

    public override IEnumerable<MetricDefinition> Metrics =>
    [
        new("bulkDensity", "g/cm³", "round/site"),
        new("stock", MetricDefinition.Stock, "round/site"),
        new("changeTCO2e", "t CO₂e", "stratum", Subject),
        new("baselineChangeTCO2ePerYear", "t CO₂e a year", Subject),
    ];

    public override IReadOnlyList<Fact> Measure(Study study, RulePack rules)
    {
        var section = study.Section(this);
        var plots = new Plots(study);
        plots.Record(study.Metrics);
        new PlotChanges(study, plots).Record(section, Subject);
        var project = new GccProject(study, section, Subject, plots);
        return [project, .. study.Rounds.Select(round => new GccRound(study, round, project, plots))];
    }

    public override IEnumerable<Reference> References(Study study) =>
        study.Section(this).Text("periodFrom") is { } round ? [Reference.InDeclaration("round", round, study.Round(round) is not null, $"standards.{Id}.periodFrom")] : [];
}

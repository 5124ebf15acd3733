using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>Gold Standard's requirements and guidelines for soil-carbon models.</summary>
internal sealed class GoldStandardModel : Standard
{
    public override string Id => "gold-standard";

    public override string Prefix => "gs";

    public override IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(GoldProject),
        ["Round"] = typeof(GoldRound),
        ["UnitInRound"] = typeof(UnitInRound),
    };

    public override IEnumerable<MetricDefinition> Metrics =>
    [
        new("minSeparationInCrsM", "m", "round"),
        new("minFoldSeparationInCrsM", "m", "round"),
        new("requiredSampleSize", "", Subject),
        new("change", MetricDefinition.Stock, Subject),
        new("halfWidth", MetricDefinition.Stock, Subject),
        new("uncertaintyPercent", "%", Subject),
        new("safetyDiscountPercent", "%", Subject),
        new("totalUncertaintyPercent", "%", Subject),
    ];

    public override IReadOnlyList<Fact> Measure(Study study, RulePack rules)
    {
        var section = study.Section(this);
        var uncertainty = new ChangeUncertainty(study, section, rules);
        uncertainty.Record(study.Metrics, Subject);
        StatedCrsDistances.Record(study, section.Text("distanceCrs"));

        var project = new GoldProject(study, section, Subject, uncertainty);
        List<UnitInRound> units = [.. study.Rounds.SelectMany(round => round.Units.Keys.Select(unit => new UnitInRound(study, round, unit, project)))];
        units.ForEach(unit => unit.AcceptFoldMeansAsReported());
        return [project, .. study.Rounds.Select(round => new GoldRound(study, round, project)), .. units];
    }
}

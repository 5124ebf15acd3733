using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>ecometric's methodology for estimating soil carbon from imagery.</summary>
internal sealed class EcometricMethod : Standard
{
    private const string Tonnes = "t CO₂e";

    public override string Id => "ecometric";

    public override string Prefix => "eco";

    public override IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(EcoProject),
        ["Round"] = typeof(EcoRound),
    };

    public override IEnumerable<MetricDefinition> Metrics =>
    [
        new("mape90Percent", "%", "round") { Agreement = Agreement.Simulated },
        new("finalMapePercent", "%", "round") { Agreement = Agreement.Simulated },
        .. Credits.Lines.Select(line => new MetricDefinition(line.Name, Tonnes, Subject) { Agreement = line.RestsOnMape ? Agreement.Simulated : Agreement.Exact }),
    ];

    public override IReadOnlyList<Fact> Measure(Study study, RulePack rules)
    {
        var section = study.Section(this);
        new Credits(study, section, rules).Record(Subject);
        var project = new EcoProject(study, section, Subject);
        return [project, .. study.Rounds.Select(round => new EcoRound(study, round, project))];
    }

    public override IEnumerable<Relation> Relations(Study study, RulePack rules, string subject, ReportedFigures reported) =>
        subject == Subject ? new Credits(study, study.Section(this), rules).Relations(reported) : new Credits(study, study.Section(this), rules).MapeRelations(reported);
}

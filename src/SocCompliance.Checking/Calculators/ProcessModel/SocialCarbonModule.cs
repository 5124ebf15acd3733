using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>SOCIALCARBON's module for validating process models.</summary>
internal sealed class SocialCarbonModule : Standard
{
    private const string OfCombination = "combination";

    public override string Id => "socialcarbon";

    public override string Prefix => "sc";

    public override IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(SocialProject),
        ["Combination"] = typeof(CombinationFact),
    };

    public override IEnumerable<MetricDefinition> Metrics =>
    [
        new("n", "", OfCombination),
        new("studies", "", OfCombination),
        new("meanStudyBias", "", OfCombination),
        new("studyBiases", "", OfCombination),
        new("pmu", "", OfCombination),
        new("coveragePercent", "%", OfCombination),
        new("mse", "", OfCombination),
        new("claySpan", "points", OfCombination),
    ];

    public override IReadOnlyList<Fact> Measure(Study study, RulePack rules)
    {
        var domain = new Domain(study.Section(this), study.Submission.Observations?.All ?? []);
        var project = new SocialProject(study, study.Section(this), domain);
        var facts = new List<Fact> { project };
        foreach (Combination combination in domain.Combinations)
        {
            var performance = new Performance(combination, domain);
            performance.Record(study.Metrics);
            study.Plots.Add(() => CombinationPlots.Of(combination.Subject, performance));
            facts.Add(new CombinationFact(study, combination, performance, project, domain));
        }

        return facts;
    }

    public override IEnumerable<Reference> References(Study study)
    {
        var domain = new Domain(study.Section(this), []);
        foreach (var row in study.Submission.Observations?.All ?? [])
        {
            var place = new RowAt(new Location(row.File, row.RowNumber, row.Id));
            foreach (string group in row.CropGroups)
                yield return new Reference("crop group", group, domain.Group(group) is not null, place);
            if (row.ParameterSet is { } set)
                yield return new Reference("parameter set", set, domain.SetOf(row) is not null, place);
        }

        var section = study.Section(this);
        foreach (var name in section.Items("combinations").Concat(section.Items("substitutions")).SelectMany(item => new[] { item["cropGroup"], item["substituteGroup"] }))
        {
            if (name.AsText is { } group)
                yield return Reference.InDeclaration("crop group", group, domain.Group(group) is not null, name.Key);
        }

        foreach (var (_, id) in study.Declaration.Reported.Keys.SelectMany(SubjectNames.Parts).Where(part => part.Kind == OfCombination))
            yield return Reference.InDeclaration(OfCombination, id, domain.Combinations.Any(combination => combination.Id == id), "reported");
    }

    public override IEnumerable<Relation> Relations(Study study, RulePack rules, string subject, Submissions.Declarations.ReportedFigures reported) =>
        reported.List("studyBiases") is { Count: > 0 } biases && !biases.Contains(null)
            ? Relation.Of(reported, "meanStudyBias", "the studies' biases", [new(biases.Average(bias => bias!.Value), biases.Average(bias => bias!.Rounding))], x => x[0], new Slip(-1, Slip.Sign))
            : [];
}

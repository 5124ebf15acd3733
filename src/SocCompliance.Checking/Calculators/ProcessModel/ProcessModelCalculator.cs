using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

internal sealed record ProcessModelResult(
    IReadOnlyList<Part> Parts,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<Performance> Performances
) : Calculation(Parts, Figures)
{
    public override IEnumerable<Relation> Relations(string subject, ReportedFigures reported) =>
        reported.List("studyBiases") is { Count: > 0 } biases && !biases.Contains(null)
            ? Relation.Of(
                reported,
                "meanStudyBias",
                "the studies' biases",
                [new(biases.Average(bias => bias!.Value), biases.Average(bias => bias!.Rounding))],
                x => x[0],
                new Slip(-1, Slip.Sign)
            )
            : [];
}

/// <summary>A process model's test on published trials, for each combination of practice, crop group and emission source.</summary>
internal sealed class ProcessModelCalculator : Calculator
{
    private const string Kind = "Combination",
        OfCombination = "combination";

    public override string Name => "processModel";

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type> { [Part.Project] = typeof(SocialProject), [Kind] = typeof(CombinationFact) };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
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

    public override Calculation Calculate(Assignment assignment)
    {
        var (study, section, _, levels, _) = assignment;
        var domain = new Domain(section, study.Submission.Observations?.All ?? []);
        List<Performance> performances =
        [
            .. domain.Combinations.Select(combination => new Performance(combination, domain, levels.Coverage)),
        ];
        return new ProcessModelResult(
            [
                new(Part.Project, new SocialProject(study, section, domain)),
                .. performances.Select(performance => new Part(
                    Kind,
                    new CombinationFact(study, performance.Combination, performance, domain)
                )),
            ],
            [.. performances.SelectMany(performance => performance.Figures())],
            performances
        )
        {
            References = References(study, section, domain),
        };
    }

    private static IEnumerable<Reference> References(Study study, JsonSection section, Domain domain)
    {
        foreach (var row in study.Submission.Observations?.All ?? [])
        {
            var place = new RowAt(new Location(row.File, row.RowNumber, row.Id));
            foreach (string group in row.CropGroups)
                yield return new Reference("crop group", group, domain.Group(group) is not null, place);
            if (row.ParameterSet is { } set)
                yield return new Reference("parameter set", set, domain.SetOf(row) is not null, place);
        }

        foreach (
            var name in section
                .Items("combinations")
                .Concat(section.Items("substitutions"))
                .SelectMany(item => new[] { item["cropGroup"], item["substituteGroup"] })
        )
        {
            if (name.AsText is { } group)
                yield return Reference.InDeclaration("crop group", group, domain.Group(group) is not null, name.Key);
        }

        foreach (
            var (_, id) in study
                .Declaration.Reported.Keys.SelectMany(SubjectNames.Parts)
                .Where(part => part.Kind == OfCombination)
        )
            yield return Reference.InDeclaration(
                OfCombination,
                id,
                domain.Combinations.Any(combination => combination.Id == id),
                "reported"
            );
    }
}

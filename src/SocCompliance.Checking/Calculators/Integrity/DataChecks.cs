using SocCompliance.Checking.Calculators.Integrity.Repeats;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>The facts for the rules that every submission gets, whatever its standards.</summary>
internal static class DataChecks
{
    public const string Id = "data";

    public static IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(DataProject),
        ["Round"] = typeof(DataRound),
        ["ReportedSubject"] = typeof(ReportedSubject),
    };

    /// <summary>Every metric of every standard, whether it is being checked or not.</summary>
    public static IReadOnlyList<MetricDefinition> Definitions { get; } = [.. MetricDefinition.Shared, .. Catalogue.Standards.SelectMany(standard => standard.Metrics)];

    public static IReadOnlyList<Fact> Facts(Study study, IReadOnlyList<Standard> standards, Catalogue catalogue) =>
    [
        new DataProject(study, standards, catalogue),
        .. Rounds(study),
        .. study.Declaration.Reported.Select(entry => new ReportedSubject(study, entry.Key, entry.Value,
            [.. standards.SelectMany(standard => standard.Relations(study, catalogue.Pack(standard), entry.Key, entry.Value))])),
    ];

    private static IEnumerable<DataRound> Rounds(Study study)
    {
        var mapValues = new Lazy<Dictionary<RoundMap, double[]>>(() => MapProbe.Read(study.Maps));
        return study.Rounds.Select(round => new DataRound(study, round, new RepeatFacts(study, round, mapValues)));
    }
}

using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>The developer's own figures for one subject.</summary>
internal sealed class ReportedSubject(Study study, string subject, ReportedFigures reported, Recomputed ours) : Fact
{
    public override string Subject => subject;

    [FromData("the reported figures (reported)")]
    public IEnumerable<ReportedFigure> Figures =>
        reported.Names.SelectMany(name =>
            ReportedFigure.Of(subject, name, reported, ours.Metrics.Find(subject, name), ours.Definitions)
        );

    [FromData("whether the data give any of this subject's reported figures")]
    public bool HasData => reported.Names.Any(name => ours.Metrics.Find(subject, name) is not null);

    [Declared("reported figures that follow from each other and cannot be recomputed")]
    public IEnumerable<Relation> Relations =>
        StatisticRelations
            .Of(reported, MayBeFoldMeans, ours.Levels.Confidence)
            .Concat(ours.Calculations.SelectMany(calculation => calculation.Relations(subject, reported)))
            .Where(relation => ours.Metrics.Find(subject, relation.Id) is null);

    public override bool RestsOnDeclaration(string input) =>
        input == nameof(Figures) && reported.Names.Any(name => ours.Metrics.IsDeclared(subject, name));

    private bool MayBeFoldMeans =>
        SubjectNames.Parts(subject).ToList() is [("round", var round), ("unit", _)]
        && study.Round(round)?.Declared.IsKFold == true;
}

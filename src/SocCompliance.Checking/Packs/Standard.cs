using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Packs;

/// <summary>What a standard adds to its folder of rules: the facts that they test, and the figures behind those facts.</summary>
internal abstract class Standard
{
    /// <summary>The name of its folder in <c>rules/</c> and of its section in <c>submission.json</c>.</summary>
    public abstract string Id { get; }

    /// <summary>What its rule ids start with, before the dot.</summary>
    public abstract string Prefix { get; }

    /// <summary>What a rule's <c>for</c> may name.</summary>
    public abstract IReadOnlyDictionary<string, Type> FactTypes { get; }

    /// <summary>The metrics that it adds to the shared ones.</summary>
    public virtual IEnumerable<MetricDefinition> Metrics => [];

    /// <summary>The subject of its project-wide figures.</summary>
    public string Subject => $"standard:{Id}";

    /// <summary>Computes its metrics into the study, and returns its facts.</summary>
    public abstract IReadOnlyList<Fact> Measure(Study study, RulePack rules);

    /// <summary>The ids that its section and tables name, for <c>data.references</c>.</summary>
    public virtual IEnumerable<Reference> References(Study study) => [];

    /// <summary>How a subject's reported figures must agree with each other, for <c>data.consistent</c>.</summary>
    public virtual IEnumerable<Relation> Relations(Study study, RulePack rules, string subject, ReportedFigures reported) => [];
}

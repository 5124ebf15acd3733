using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators;

/// <summary>What a calculator adds to one subject. The kind is what a rule names under <c>for</c>.</summary>
internal sealed record Part(string Kind, Fact Fact)
{
    public const string Project = "Project",
        Round = "Round";
}

/// <summary>A calculator's result. One that has more to show, such as what a plot needs, derives from it.</summary>
internal record Calculation(IReadOnlyList<Part> Parts, IReadOnlyList<Figure> Figures)
{
    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>The ids that its declarations and tables name, which must be declared.</summary>
    public IEnumerable<Reference> References { get; init; } = [];

    /// <summary>How a subject's reported figures must agree with each other.</summary>
    public virtual IEnumerable<Relation> Relations(string subject, ReportedFigures reported) => [];
}

using SocCompliance.Rules.Findings;

namespace SocCompliance;

/// <summary>How a rule came out. From worst to best.</summary>
public enum FindingStatus
{
    /// <summary>A requirement is not met.</summary>
    Fail,

    /// <summary>What a requirement needs was not supplied.</summary>
    Missing,

    /// <summary>The evidence is there, and a person must judge it.</summary>
    Review,

    /// <summary>A recommendation is not met.</summary>
    Warning,

    /// <summary>The rule is met.</summary>
    Pass,

    /// <summary>The rule's condition does not hold.</summary>
    NotApplicable,
}

/// <summary>What one rule says of one subject. The JSON report also has its rows and values.</summary>
public sealed class CheckFinding
{
    private readonly Finding _finding;

    internal CheckFinding(Finding finding) => _finding = finding;

    /// <summary>Its id, such as <c>gs.separation</c>.</summary>
    public string Rule => _finding.Rule;

    /// <summary>Such as <c>project</c> or <c>round:2020</c>.</summary>
    public string Subject => _finding.Subject;

    /// <summary>No decision changes it.</summary>
    public FindingStatus Status => Enum.Parse<FindingStatus>(_finding.Status.ToString());

    /// <summary>Where the standard says so.</summary>
    public string Clause => _finding.Clause;

    /// <summary>What must hold.</summary>
    public string Title => _finding.Title;

    /// <summary>What was found, with its numbers. It may quote the submission, so escape it before you show it.</summary>
    public string Message => _finding.Message;

    /// <summary>What the developer can do; null where nothing is wrong.</summary>
    public string? Remedy => _finding.Remedy;
}

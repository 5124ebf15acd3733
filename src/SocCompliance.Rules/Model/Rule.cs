using SocCompliance.Rules.Findings;

namespace SocCompliance.Rules.Model;

/// <summary>One rule of a rule file.</summary>
internal sealed record Rule(string Id, string Title, string Clause, Kind Kind, string FactName)
{
    /// <summary>The file and line that define it.</summary>
    public required string Source { get; init; }

    /// <summary>Whether a user's pack states or amends it.</summary>
    public bool IsFromUser { get; init; }

    public required IReadOnlyList<Condition> Conditions { get; init; }

    /// <summary>Empty where the evidence is all.</summary>
    public required IReadOnlyList<Check> Checks { get; init; }

    /// <summary>Named thresholds (doubles) and lists of names: the rule's own, and the pack's.</summary>
    public required IReadOnlyDictionary<string, object> Constants { get; init; }

    /// <summary>What the evidence must show.</summary>
    public string? Evidence { get; init; }

    public string? Remedy { get; init; }

    /// <summary>The threshold, where it is ours and not the standard's.</summary>
    public string? Ours { get; init; }

    public string? Interpretation { get; init; }

    /// <summary>The rules whose findings it reads.</summary>
    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>Where it passes, failures of these rules within its subject go to review.</summary>
    public IReadOnlyList<string> Supersedes { get; init; } = [];

    public required Lazy<IReadOnlyList<Example>> LateExamples { private get; init; }

    public IReadOnlyList<Example> Examples => LateExamples.Value;

    /// <summary>Parses every expression, message and example now, and throws for the first that is wrong.</summary>
    public required Action ReadWhole { get; init; }

    /// <summary>Whether no submission could ever leave it unmet.</summary>
    public bool IsSwitchedOff =>
        Conditions.Any(condition => condition.Test.Fixed == false)
        || (
            Checks.Count > 0
            && Checks.All(check =>
                check.Require.Fixed == true || check.If?.Fixed == false || check.Each?.Where?.Fixed == false
            )
        );

    public Basis Basis =>
        Kind.IsEvidenceOnly() ? Basis.Evidence
        : RestsOn.Count > 0 || Checks.Any(check => check.ReadsData) ? Basis.Recomputed
        : Basis.Declared;

    public Finding Find(string subject, Status status, string message) =>
        new(Id, subject, status, Basis, Clause, Title, message)
        {
            Remedy = status is Status.Fail or Status.Missing or Status.Warning ? Remedy : null,
            Interpretation = Interpretation,
        };
}

/// <summary>Values for a rule's inputs, and the status that they must give.</summary>
internal sealed record Example(
    int Line,
    IReadOnlyDictionary<string, object?> Values,
    bool HasEvidence,
    IReadOnlyList<Finding> Findings,
    Status Expected
);

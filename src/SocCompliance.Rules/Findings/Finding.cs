using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Findings;

/// <summary>What one rule says of one subject.</summary>
internal sealed record Finding(
    string Rule,
    string Subject,
    Status Status,
    Basis Basis,
    string Clause,
    string Title,
    string Message
)
{
    public const int MostLocations = 100;

    /// <summary>What the developer can do about it; absent where nothing is wrong.</summary>
    public string? Remedy { get; init; }

    /// <summary>For a missing finding: the inputs that are absent, in words.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>For a missing finding: whether other rows have what the listed ones lack.</summary>
    public bool OnlySomeRowsLack { get; init; }

    /// <summary>For a missing finding: whether only its evidence is absent.</summary>
    public bool LacksEvidence { get; init; }

    /// <summary>The rule's expression that decided the status.</summary>
    public string? Test { get; init; }

    /// <summary>What that expression read, from the subject or from its worst row.</summary>
    public IReadOnlyList<NamedValue> Values { get; init; } = [];

    /// <summary>Every offending row, worst first. Reports list <see cref="MostLocations"/> of them.</summary>
    public IReadOnlyList<Location> Locations { get; init; } = [];

    public Evidence? Evidence { get; init; }

    /// <summary>Where it lacks evidence: the pages that may hold it, as <c>evidence</c> would name them.</summary>
    public IReadOnlyList<string> Suggestions { get; init; } = [];

    /// <summary>The page of the manual that says how we read the clause.</summary>
    public string? Interpretation { get; init; }
}

/// <summary>An input by its name in the rule: a double, a bool or a string.</summary>
internal sealed record NamedValue(string Name, object Value);

/// <summary>What the developer points to for a rule. It has a problem if it does not resolve, and text if it is a Markdown section or a page.</summary>
internal sealed record Evidence(string Reference, string? Problem = null, string? Text = null)
{
    /// <summary>Whether its text is a document's, and no Markdown.</summary>
    public bool IsPage =>
        Reference.Contains(".pdf", StringComparison.OrdinalIgnoreCase)
        || Reference.EndsWith(".docx", StringComparison.OrdinalIgnoreCase);
}

/// <summary>The evidence given for a rule on a subject, if any.</summary>
internal delegate Evidence? EvidenceLookup(string rule, string subject);

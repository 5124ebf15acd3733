using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Workers;

internal enum JobKind
{
    /// <summary>Gives a <see cref="CheckProduct"/>.</summary>
    Check,

    /// <summary>Gives a report in a format, or the plots or the rows that the pages show.</summary>
    Render,

    /// <summary>Gives a <see cref="DraftPreview"/>.</summary>
    Preview,

    /// <summary>Writes a zip of the bundle with any added files and any declaration.</summary>
    Pack,
}

/// <summary>What a worker is asked to do with a zip. Its paths lie in the service's scratch folder.</summary>
internal sealed record Job(JobKind Kind, string Zip)
{
    /// <summary>For a zip with no declaration.</summary>
    public string? Standard { get; init; }

    /// <summary>Takes the place of the zip's own <c>submission.json</c>.</summary>
    public string? Declaration { get; init; }

    public string? Name { get; init; }

    /// <summary>Whether the files are worked out anew, though there is a declaration.</summary>
    public bool GuessesAgain { get; init; }

    public string? Format { get; init; }

    public AuditNotes? Notes { get; init; }

    public string? AddedZip { get; init; }

    public string? Output { get; init; }
}

/// <summary>One line from a worker. All but a stage end the job.</summary>
internal sealed record Reply
{
    public string? Stage { get; init; }

    public byte[]? Result { get; init; }

    /// <summary>Why there is no result, where trying again would not help.</summary>
    public string? Refusal { get; init; }

    /// <summary>The trace of a fault in soccheck, for the log.</summary>
    public string? Fault { get; init; }

    public bool IsOutOfRoom { get; init; }

    public bool IsOutOfMemory { get; init; }

    /// <summary>The fingerprint of the worker's rules.</summary>
    public string? Rules { get; init; }
}

/// <summary>What people added to a report.</summary>
internal sealed record AuditNotes(
    IReadOnlyList<Decision> Decisions,
    IReadOnlyList<OpenFinding> OwnFindings,
    IReadOnlyList<AuditLine> Record
);

internal sealed record CheckProduct(
    string Name,
    Verdict Verdict,
    CheckSummary Summary,
    byte[] Json,
    IReadOnlyList<LandPiece> Land,
    byte[] CoreMarks
);

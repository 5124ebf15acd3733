namespace SocCompliance.Service.Store;

/// <summary>Credits that a registry issued. Its land is that of its upload. Only a cancellation changes it.</summary>
internal sealed record Issuance(
    string Id,
    string SubmissionId,
    string UploadId,
    int Version,
    string Standard,
    string Owner,
    string Registry,
    string By,
    DateTime At
)
{
    public double TCO2e { get; init; }

    public DateOnly From { get; init; }

    public DateOnly To { get; init; }

    public double AreaHa { get; init; }

    /// <summary>The mean stock at the period's start, in t C/ha, which an earlier period may not end above.</summary>
    public double? StartStock { get; init; }

    /// <summary>The mean stock at the period's end, in t C/ha, from which the next period must start.</summary>
    public double? EndStock { get; init; }

    public string? IdempotencyKey { get; init; }

    public DateTime? CancelledAt { get; set; }

    public string? CancelledBy { get; set; }

    public string? CancelReason { get; set; }
}

/// <summary>An upload's project land within one cell of a fixed grid, as WKB in degrees, with its bounds.</summary>
internal sealed record LandPiece(
    string UploadId,
    int Cell,
    double West,
    double South,
    double East,
    double North,
    byte[] Shape
);

/// <summary>Marks of an upload's cores, by which another's copies of them are found. Its key lets an upload be indexed only once.</summary>
internal sealed record CoreMarks(string UploadId, byte[] Marks);

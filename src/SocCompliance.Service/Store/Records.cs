namespace SocCompliance.Service.Store;

internal enum Role
{
    Submitter,
    Auditor,
    Registry,
    Administrator,
}

/// <summary>Who acts: by a key, or by a sign-in elsewhere, which has no secret here.</summary>
internal sealed record AccessKey(string Id, string Name, string Organisation, Role Role, string Sha256, DateTime At)
{
    public DateTime? RevokedAt { get; set; }

    public string Signature => $"{Name} ({Organisation})";
}

internal sealed record KnownOrganisation(string Name, DateTime At);

/// <summary>A signed-in browser. Signing out deletes it, so a copy of the cookie is of no more use.</summary>
internal sealed record Session(string Id, string KeyId, string Name, string Organisation, Role Role, DateTime At);

/// <summary>A private key, in PKCS #8, with which gate answers are signed. The newest signs, and all are published.</summary>
internal sealed record SigningKey(string Id, byte[] Pkcs8, DateTime At);

/// <summary>One version of a submission. The first version's id is the submission's.</summary>
internal sealed record Upload(
    string Id,
    string SubmissionId,
    int Number,
    string Organisation,
    string ZipSha256,
    string? IdempotencyKey,
    string By,
    DateTime At
)
{
    /// <summary>For a zip with no <c>submission.json</c>.</summary>
    public string? Standard { get; init; }
}

/// <summary>
/// A piece of an upload's zip. They lie in the database, so every instance of the service reaches them and one backup
/// holds all.
/// </summary>
internal sealed record Chunk(string UploadId, int Number, byte[] Bytes, DateTime At);

internal sealed record Share(string SubmissionId, string Organisation, string By, DateTime At);

/// <summary>Files that someone is still putting in order. Only its owner sees it.</summary>
internal sealed record Draft(string Id, string OwnerId, string? SubmissionId, DateTime At)
{
    /// <summary>Under which its chunks lie.</summary>
    public string ZipId { get; set; } = "";

    public string Name { get; set; } = "";

    public string? Standard { get; set; }

    /// <summary>The text of its <c>submission.json</c>, once one is guessed or found.</summary>
    public string? Declaration { get; set; }

    /// <summary>A <see cref="Drafts.DraftPreview"/>, as JSON.</summary>
    public byte[]? Preview { get; set; }
}

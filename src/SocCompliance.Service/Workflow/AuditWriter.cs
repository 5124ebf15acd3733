using SocCompliance.Reports;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Adds to the audit of a submission's latest version, one change at a time.</summary>
internal sealed class AuditWriter(StoreContext store, VisibleSubmissions submissions, Caller caller)
{
    /// <param name="id">The submission's.</param>
    /// <param name="digest">Of the version that the caller read. Null where the step is not about one.</param>
    /// <param name="change">Gives the records to add, or refuses.</param>
    public Task<(VersionView Version, List<object> Records)> Add(
        string id,
        string? digest,
        Func<VersionView, Audit, IEnumerable<object>> change
    ) => store.Exclusively(id, async () =>
        {
            VersionView version = await submissions.Find(id);
            Audit audit = await submissions.AuditOf(version);
            if (digest?.Equals(audit.Summary.Sha256, StringComparison.OrdinalIgnoreCase) == false)
                throw new RequestException(
                    409,
                    $"That digest is not the latest version's. Read version {version.Version}, and decide on it."
                );
            List<object> made = [.. change(version, audit)];
            List<DecisionEntry> decisions =
            [
                .. made.OfType<DecisionEntry>()
                    .Select((entry, at) => entry with { Number = audit.History.Count + at + 1 }),
            ];
            List<AuditEntry> steps =
            [
                .. made.OfType<AuditEntry>().Select((step, at) => step with { Number = audit.Steps.Count + at + 1 }),
            ];
            // They are stored together or not at all, so they share one verdict.
            Verdict after = audit.With(decisions, steps).VerdictOf(null);
            List<object> records = [.. decisions.Select(entry => entry with { VerdictAfter = after }), .. steps];
            await store.Insert(records);
            await store
                .Checks.Where(check => check.Id == audit.CheckId)
                .ExecuteUpdateAsync(set => set.SetProperty(check => check.Verdict, after));
            return (version, records);
        });

    public static string Digest(string? given) =>
        RequestException.Required(given, "submissionSha256 of the report that you read");

    public AuditEntry NewStep(VersionView version, Step step, string text) =>
        new(
            version.Id,
            0,
            version.Version,
            version.Check,
            step,
            text,
            caller.Key.Signature,
            caller.Key.Organisation,
            caller.Key.Id,
            DateTime.UtcNow
        );
}

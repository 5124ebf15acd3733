using System.Text.Json.Serialization;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Ledger;

/// <param name="Standard">Whose gate must be open.</param>
/// <param name="TCO2e">With those before it, at most the claim.</param>
/// <param name="From">With <paramref name="To"/>, only for a standard that gives no period.</param>
/// <param name="To">The period's last day.</param>
/// <param name="SubmissionSha256">If given, the version that the registry means.</param>
internal sealed record IssuanceRequest(
    string? Standard,
    [property: JsonPropertyName("tCO2e")] double? TCO2e,
    DateOnly? From = null,
    DateOnly? To = null,
    string? SubmissionSha256 = null
);

internal sealed record CancellationRequest(string? Reason);

internal sealed record IssuanceView(
    string Id,
    int Version,
    string Standard,
    [property: JsonPropertyName("tCO2e")] double TCO2e,
    DateOnly From,
    DateOnly To,
    double AreaHa,
    string By,
    DateTime At
)
{
    public DateTime? CancelledAt { get; init; }

    public string? CancelledBy { get; init; }

    public string? CancelReason { get; init; }

    [JsonIgnore]
    public string Registry { get; init; } = "";

    public static IssuanceView Of(Issuance one) =>
        new(one.Id, one.Version, one.Standard, one.TCO2e, one.From, one.To, one.AreaHa, one.By, one.At)
        {
            CancelledAt = one.CancelledAt,
            CancelledBy = one.CancelledBy,
            CancelReason = one.CancelReason,
            Registry = one.Registry,
        };
}

/// <summary>Writes the ledger. One lock covers all of it, so that two copies never issue the same land.</summary>
internal sealed class Issuer(StoreContext store, VisibleSubmissions submissions, Gatekeeper gates, Caller caller)
{
    private const string Lock = "ledger";

    public async Task<List<IssuanceView>> Of(string id)
    {
        await submissions.Find(id);
        return (
            await store
                .Issuances.Where(issuance => issuance.SubmissionId == id)
                .OrderBy(issuance => issuance.At)
                .ToListAsync()
        ).ConvertAll(IssuanceView.Of);
    }

    public async Task<IssuanceView> Issue(string id, IssuanceRequest request, string? idempotencyKey)
    {
        RequireRegistry(await submissions.Find(id));
        string standard = RequestException.Required(request.Standard, "standard");
        if (request.TCO2e is not (>= 0.001 and <= 1e9 and var tonnes))
            throw new RequestException(400, "Give tCO2e as a number from 0.001 to 1000000000.");
        if (request.From >= request.To || request.To > DateOnly.FromDateTime(DateTime.UtcNow))
            throw new RequestException(400, "A period's first day comes first, and its last may not lie ahead.");
        idempotencyKey = string.IsNullOrWhiteSpace(idempotencyKey)
            ? null
            : RequestException.Required(idempotencyKey, "Idempotency-Key");
        return IssuanceView.Of(await store.Exclusively(Lock, async () =>
            {
                if (await Earlier(id, idempotencyKey) is { } earlier)
                    return (earlier.Standard, earlier.TCO2e) == (standard, tonnes)
                        ? earlier
                        : throw new RequestException(
                            422,
                            "This Idempotency-Key was used for another issuance. Use a new one."
                        );
                VersionView version = await submissions.Find(id);
                Gate gate = await gates.Of(
                    version,
                    standard,
                    request is { From: { } from, To: { } to } ? (from, to) : null
                );
                Issuance issuance = Within(gate, version, tonnes, request) with { IdempotencyKey = idempotencyKey };
                await store.Insert(issuance);
                return issuance;
            }));
    }

    public async Task<IssuanceView> Cancel(string id, string issuanceId, CancellationRequest request)
    {
        RequireRegistry(await submissions.Find(id));
        string reason = RequestException.Required(request.Reason, "reason", RequestException.LongestText);
        return await store.Exclusively(Lock, async () =>
        {
            Issuance issuance = await store
                .Issuances.AsTracking()
                .SingleOrDefaultAsync(each => each.Id == issuanceId && each.SubmissionId == id)
                ?? throw new RequestException(404, "The submission has no such issuance.");
            if (issuance.Registry != caller.Key.Organisation)
                throw new RequestException(403, "Only the registry that issued it cancels it.");
            if (issuance.CancelledAt is not null)
                throw new RequestException(409, $"{issuance.CancelledBy} has cancelled it already.");
            (issuance.CancelledAt, issuance.CancelledBy, issuance.CancelReason) = (
                DateTime.UtcNow,
                caller.Key.Signature,
                reason
            );
            await store.Insert();
            return IssuanceView.Of(issuance);
        });
    }

    private void RequireRegistry(VersionView version)
    {
        if (!caller.IsRegistryOf(version))
            throw new RequestException(
                403,
                "Only a registry issues and cancels, and never on its own organisation's submission."
            );
    }

    private async Task<Issuance?> Earlier(string id, string? idempotencyKey)
    {
        string registry = caller.Key.Organisation;
        return idempotencyKey is null
            ? null
            : await store.Issuances.FirstOrDefaultAsync(each =>
                each.SubmissionId == id && each.Registry == registry && each.IdempotencyKey == idempotencyKey
            );
    }

    private Issuance Within(Gate gate, VersionView version, double tonnes, IssuanceRequest request)
    {
        if (request.SubmissionSha256?.Equals(gate.SubmissionSha256, StringComparison.OrdinalIgnoreCase) == false)
            throw new RequestException(
                409,
                $"That digest is not the latest version's. Read version {version.Version}."
            );
        if (!gate.Issuable || gate.Entitlement is not { } entitlement)
            throw new RequestException(409, $"The gate is shut. {gate.Blocking[0].Message}");
        if (entitlement is not { StartsOn: { } from, Claim: { To: { } to, AreaHa: { } area } })
            throw new RequestException(
                409,
                "This standard gives no period. State from and to; the submission must have parcels too."
            );
        if ((request.From ?? from, request.To ?? to) != (from, to))
            throw new RequestException(409, $"The period to issue is {from:O} to {to:O}. Leave from and to out.");
        if (tonnes > entitlement.LeftTCO2e * (1 + 1e-12))
            throw new RequestException(
                409,
                $"Only {entitlement.LeftTCO2e:0.###} t CO₂e of the claim are left to issue."
            );
        return new Issuance(
            Guid.NewGuid().ToString("N"),
            version.Id,
            version.Upload.Id,
            version.Version,
            gate.Standard,
            version.Organisation,
            caller.Key.Organisation,
            caller.Key.Signature,
            DateTime.UtcNow
        )
        {
            TCO2e = tonnes,
            From = from,
            To = to,
            AreaHa = area,
            StartStock = entitlement.StartStock,
            EndStock = entitlement.EndStock,
        };
    }
}

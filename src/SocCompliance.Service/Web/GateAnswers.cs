using System.Security.Cryptography;
using System.Text.Json.Nodes;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>The gate's answer as JSON, or signed with the time and the digest of the JSON report.</summary>
internal sealed class GateAnswers(
    StoreContext store,
    VisibleSubmissions submissions,
    Gatekeeper gates,
    ReportFiles reports,
    Signatures signatures
)
{
    public const string SignedType = "application/jose";

    public async Task<IResult> Of(string id, string? standard, string? format)
    {
        VersionView version = await submissions.Find(id);
        string asked = RequestException.Required(standard, "standard, as in ?standard=gold-standard");
        return format switch
        {
            null or "json" => Results.Json(await gates.Of(version, asked)),
            // The lock keeps a decision from falling between the answer and the report.
            "jws" => Results.Text(
                await signatures.Sign(await store.Exclusively(id, () => Stamped(id, asked))),
                SignedType
            ),
            _ => throw new RequestException(400, "The format must be json or jws."),
        };
    }

    private async Task<JsonObject> Stamped(string id, string standard)
    {
        VersionView version = await submissions.Find(id);
        JsonObject answer = JsonNode.Parse(StoredJson.Bytes(await gates.Of(version, standard)))!.AsObject();
        answer["iat"] = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        answer["check"] = version.Check;
        answer["reportSha256"] =
            version.State == CheckState.Done
                ? Convert.ToHexStringLower(SHA256.HashData(await reports.Of(version, "json")))
                : null;
        return answer;
    }
}

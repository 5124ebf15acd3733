using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Reports.Catalogues;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void Map(IEndpointRouteBuilder app)
    {
        RouteGroupBuilder api = app.MapGroup(Root).Refuses(401, 429, 503),
            all = api.MapGroup("/submissions").WithTags("submissions").Refuses(400),
            one = all.MapGroup("/{id}").Refuses(404);
        MapUploads(all, one);
        MapAudit(one);
        MapLedger(one);
        api.MapGet("/rules", (ServiceOptions options) =>
                Json(output => RuleListing.WriteJson([.. options.Rules.Packs], output))
            )
            .WithTags("rules")
            .Is("listRules", "The rule catalogue.");
        app.MapGet("/.well-known/jwks.json", (Signatures signatures) => signatures.Published())
            .AllowAnonymous()
            .WithTags("service")
            .Refuses(503)
            .Is("getSigningKeys", "The public keys of signed answers, past ones too. It needs no key.");
        app.MapGet("/healthz", (Health health, StoreContext store) => health.Ready(store))
            .AllowAnonymous()
            .DisableRateLimiting()
            .WithTags("service")
            .Refuses(503)
            .Is("getHealth", "Whether the database and the disks can be used. It needs no key.");
    }

    private static void MapUploads(RouteGroupBuilder all, RouteGroupBuilder one)
    {
        all.MapPost(
                "",
                (
                    HttpRequest request,
                    string? standard,
                    UploadReceiver receiver,
                    [FromHeader(Name = "Idempotency-Key")] string? key
                ) => Accepted(receiver.Accept(null, request.Body, key, standard))
            )
            .TakesZip()
            .Is(
                "createSubmission",
                "Upload a new submission as a zip. One with no submission.json needs its standard."
            );
        all.MapGet(
                "",
                (
                    VisibleSubmissions submissions,
                    string? q,
                    string? standard,
                    string? verdict,
                    string? sort,
                    int page = 1,
                    int pageSize = VisibleSubmissions.DefaultPageSize
                ) => submissions.List(new ListQuery(q, standard, verdict, sort, page, pageSize))
            )
            .Is(
                "listSubmissions",
                "The latest version of each submission that you can see. The sort is newest, doubt or name."
            );
        one.MapGet("", (string id, int? version, VisibleSubmissions submissions) => submissions.Find(id, version))
            .Is("getSubmission", "The state and verdict of the latest version, or of the one named.");
        one.MapPost(
                "/versions",
                (
                    string id,
                    HttpRequest request,
                    string? standard,
                    UploadReceiver receiver,
                    [FromHeader(Name = "Idempotency-Key")] string? key
                ) => Accepted(receiver.Accept(id, request.Body, key, standard))
            )
            .TakesZip()
            .Is("createVersion", "Upload a new version. Rejections and auditors' own findings still bind it.");
        one.MapGet("/versions", (string id, VisibleSubmissions submissions) => submissions.Versions(id))
            .Is("listVersions", "Every version, oldest first.");
        one.MapGet("/checks", async (string id, int? version, VisibleSubmissions submissions) =>
                await submissions.ChecksOf(await submissions.Find(id, version))
            )
            .Is("listChecks", "Each check of a version, oldest first. A change of the rules adds one.");
        one.MapGet("/report", Downloads.Report)
            .Refuses(409, 422)
            .Is("getReport", "The report with its audit, as json, html, markdown, xlsx or text.");
        one.MapGet("/bundle", Downloads.Bundle).Is("getBundle", "The zip as it was uploaded.");
        one.MapGet("/diff", async (string id, int? from, int? to, ReportFiles reports) =>
                Json((await reports.Diff(id, from, to)).WriteJson)
            )
            .Refuses(409)
            .Is("getDiff", "What changed between two versions; by default, the last two.");
        one.MapGet("/shares", (string id, Sharing sharing) => sharing.Of(id))
            .Is("listShares", "The organisations that the submission is shared with.");
        one.MapPost("/shares", (string id, ShareRequest request, Sharing sharing) => sharing.Add(id, request))
            .Refuses(403, 422)
            .Is("createShare", "Share every version with an organisation.");
    }

    private static void MapAudit(RouteGroupBuilder one)
    {
        one.MapGet(
                "/decisions",
                async (string id, int? version, int? check, VisibleSubmissions submissions, Revocations views) =>
                {
                    VersionView found = await submissions.Find(id, version, check);
                    return (await submissions.DecisionsOn(found)).ConvertAll(entry => views.View(entry, found.Version));
                }
            )
            .Is("listDecisions", "Every decision on a version, oldest first, including those since replaced.");
        one.MapPost("/decisions", (string id, DecisionRequest request, DecisionRecorder recorder) =>
                recorder.Decide(id, request)
            )
            .Refuses(403, 409, 422)
            .Is(
                "createDecision",
                "Accept or reject a review (auditor), waive a fail or a missing (registry), or withdraw your own decision."
            );
        one.MapGet("/steps", (string id, StepRecorder steps) => steps.Of(id))
            .Is("listSteps", "Sign-offs, auditors' own findings, messages and handovers, oldest first.");
        one.MapPost("/sign-offs", (string id, SignOffRequest request, StepRecorder steps) =>
                Created(steps.SignOff(id, request))
            )
            .Creates<StepView>()
            .Is("createSignOff", "Sign a version off under a standard (auditor).");
        one.MapPost("/findings", (string id, FindingRequest request, StepRecorder steps) =>
                Created(steps.Raise(id, request))
            )
            .Creates<StepView>()
            .Is("createFinding", "Raise a finding of your own (auditor).");
        one.MapPost("/messages", (string id, MessageRequest request, StepRecorder steps) =>
                Created(steps.Write(id, request))
            )
            .Creates<StepView>()
            .Is("createMessage", "Ask or answer under an open finding.");
        one.MapPost("/handovers", (string id, HandoverRequest request, StepRecorder steps) =>
                Created(steps.HandOver(id, request))
            )
            .Creates<StepView>()
            .Is("createHandover", "Hand the audit to another organisation (registry).");
    }

    private static void MapLedger(RouteGroupBuilder one)
    {
        one.MapGet("/gate", (string id, string? standard, string? format, GateAnswers answers) =>
                answers.Of(id, standard, format)
            )
            .Produces<Gate>(200, "application/json", GateAnswers.SignedType)
            .Is(
                "getGate",
                "Whether credits may be issued on the latest version under a standard, and how many. With format=jws the answer is signed."
            );
        one.MapGet("/overlaps", (string id, Neighbours neighbours) => neighbours.Of(id))
            .Refuses(403, 409)
            .Is("listOverlaps", "The submissions that you can see which share land or cores with this one (registry).");
        one.MapGet("/issuances", (string id, Issuer issuer) => issuer.Of(id))
            .Is("listIssuances", "What was issued on the submission, oldest first.");
        one.MapPost(
                "/issuances",
                (
                    string id,
                    IssuanceRequest request,
                    Issuer issuer,
                    [FromHeader(Name = "Idempotency-Key")] string? key
                ) => Created(issuer.Issue(id, request, key))
            )
            .Creates<IssuanceView>()
            .Is(
                "createIssuance",
                "Record an issuance (registry). It is refused where the gate is shut, or the sum would exceed the claim."
            );
        one.MapPost(
                "/issuances/{issuance}/cancellation",
                (string id, string issuance, CancellationRequest request, Issuer issuer) =>
                    Created(issuer.Cancel(id, issuance, request))
            )
            .Creates<IssuanceView>()
            .Is("cancelIssuance", "Cancel an issuance of your own registry. It stays on the record.");
    }

    private static async Task<IResult> Accepted(Task<Receipt> upload)
    {
        Receipt receipt = await upload;
        return Results.Accepted($"{Root}/submissions/{receipt.Id}", receipt);
    }

    private static async Task<IResult> Created<T>(Task<T> record) => Results.Json(await record, statusCode: 201);

    private static IResult Json(Action<Stream> write) => Results.Bytes(InMemory.Write(write), "application/json");
}

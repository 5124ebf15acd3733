using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Reports.Catalogues;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void Map(IEndpointRouteBuilder app)
    {
        RouteGroupBuilder all = app.MapGroup($"{Root}/submissions").WithTags("submissions"),
            one = all.MapGroup("/{id}");
        all.MapPost(
                "",
                (HttpRequest request, UploadReceiver receiver, [FromHeader(Name = "Idempotency-Key")] string? key) =>
                    Accept(null, request, receiver, key)
            )
            .TakesZip()
            .WithSummary("Upload a new submission as a zip.");
        all.MapGet(
                "",
                (VisibleSubmissions submissions, int page = 1, int pageSize = VisibleSubmissions.DefaultPageSize) =>
                    submissions.List(page, pageSize)
            )
            .WithSummary("List the latest version of each submission that you can see, newest first.");
        one.MapGet("", (string id, int? version, VisibleSubmissions submissions) => submissions.Find(id, version))
            .WithSummary("The state and verdict of the latest version, or of the one named.");
        one.MapPost(
                "/versions",
                (
                    string id,
                    HttpRequest request,
                    UploadReceiver receiver,
                    [FromHeader(Name = "Idempotency-Key")] string? key
                ) => Accept(id, request, receiver, key)
            )
            .TakesZip()
            .WithSummary("Upload a new version. It starts with no decisions.");
        one.MapGet("/versions", (string id, VisibleSubmissions submissions) => submissions.Versions(id))
            .WithSummary("Every version, oldest first.");
        one.MapGet("/report", Downloads.Report)
            .WithSummary("The report with its decisions, as json, html, markdown, xlsx or text.");
        one.MapGet("/bundle", Downloads.Bundle).WithSummary("The zip as it was uploaded.");
        one.MapGet("/diff", async (string id, int? from, int? to, ReportFiles reports) =>
                Json((await reports.Diff(id, from, to)).WriteJson)
            )
            .WithSummary("What changed between two versions; by default, the last two.");
        one.MapGet("/gate", GateOf)
            .WithSummary("Whether credits may be issued on the latest version under a standard.");
        one.MapGet("/decisions", async (string id, int? version, VisibleSubmissions submissions) =>
                (await submissions.DecisionsOn(await submissions.Find(id, version))).Select(DecisionView.Of)
            )
            .WithSummary("Every decision on a version, oldest first, including those since replaced.");
        one.MapPost("/decisions", (string id, DecisionRequest request, DecisionRecorder recorder) =>
                recorder.Decide(id, request)
            )
            .WithSummary("Accept or reject a review (auditor), or waive a fail or a missing (registry).");
        one.MapGet("/shares", (string id, Sharing sharing) => sharing.Of(id))
            .WithSummary("The organisations that the submission is shared with.");
        one.MapPost("/shares", (string id, ShareRequest request, Sharing sharing) => sharing.Add(id, request))
            .WithSummary("Share every version with an organisation.");
        app.MapGet($"{Root}/rules", (ServiceOptions options) =>
                Json(output => RuleListing.WriteJson([.. options.Rules.Packs], output))
            )
            .WithTags("rules")
            .WithSummary("The rule catalogue.");
    }

    private static RouteHandlerBuilder TakesZip(this RouteHandlerBuilder route) =>
        route
            .Produces<Receipt>(202)
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    // Declared here and not with Accepts, which would refuse a zip sent under another content type.
                    operation.RequestBody = new Microsoft.OpenApi.OpenApiRequestBody
                    {
                        Required = true,
                        Content = new Dictionary<string, Microsoft.OpenApi.OpenApiMediaType>
                        {
                            ["application/zip"] = new(),
                        },
                    };
                    return Task.CompletedTask;
                }
            );

    private static async Task<IResult> Accept(
        string? id,
        HttpRequest request,
        UploadReceiver receiver,
        string? idempotencyKey
    )
    {
        Receipt receipt = await receiver.Accept(id, request.Body, idempotencyKey);
        return Results.Accepted($"{Root}/submissions/{receipt.Id}", receipt);
    }

    private static async Task<Gate> GateOf(string id, string? standard, VisibleSubmissions submissions)
    {
        VersionView version = await submissions.Find(id);
        return Gate.Of(
            version,
            await submissions.FindingsIfDone(version),
            RequestException.Required(standard, "standard, as in ?standard=gold-standard")
        );
    }

    private static IResult Json(Action<Stream> write) => Results.Bytes(InMemory.Write(write), "application/json");
}

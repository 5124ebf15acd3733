using System.Globalization;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Formats.Tables;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Web.Pages;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>The list, and each submission's pages and forms.</summary>
internal static class PageRoutes
{
    public static void Map(IEndpointRouteBuilder app)
    {
        RouteGroupBuilder pages = app.MapGroup("").ExcludeFromDescription(),
            one = pages.MapGroup("/submissions/{id}");
        SignInRoutes.Map(pages);
        DraftRoutes.Map(pages);
        AdministrationRoutes.Map(pages);
        pages.MapGet("/pages.css", () => Results.Text(PageRenderer.Stylesheet, "text/css")).AllowAnonymous();
        pages.MapGet("/", async ([AsParameters] ListQuery query, SubmissionList list, PageRenderer render) =>
            await render.Show<ListPage, ListView>(await list.View(query))
        );
        pages.MapGet("/submissions.csv", ([AsParameters] ListQuery query, SubmissionList list) => list.Export(query));
        pages.MapPost("/submissions", (HttpRequest request, UploadReceiver receiver) =>
            Upload(null, request, receiver)
        );
        one.MapGet("", Show);
        one.MapGet("/report", Downloads.Report);
        one.MapGet("/bundle", Downloads.Bundle);
        one.MapGet("/gate", (string id, string? standard, GateAnswers answers, HttpResponse response) =>
        {
            response.Headers.ContentDisposition = "attachment; filename=gate.jws";
            return answers.Of(id, standard, "jws");
        });
        one.MapGet("/diff", async (string id, int from, int to, SubmissionViews views, PageRenderer render) =>
            await render.Show<DiffPage, DiffView>(await views.Diff(id, from, to))
        );
        one.MapPost("/versions", (string id, HttpRequest request, UploadReceiver receiver) =>
            Upload(id, request, receiver)
        );
        one.Form<Sharing>("/shares", _ => "sharing", (sharing, id, form) => sharing.Add(id, new(form["organisation"])));
        one.Form<DecisionRecorder>("/decisions", FindingOf, (decisions, id, form) =>
            decisions.Decide(id, new(form["sha256"], form["rule"], form["decision"], form["reason"], form["subject"]))
        );
        one.Form<StepRecorder>("/messages", FindingOf, (steps, id, form) =>
            steps.Write(id, new(form["rule"], form["subject"], form["text"]))
        );
        one.Form<StepRecorder>(
            "/findings",
            _ => "findings",
            (steps, id, form) => steps.Raise(id, new(form["sha256"], form["standard"], form["status"], form["message"]))
        );
        one.Form<StepRecorder>(
            "/sign-offs",
            _ => "gate",
            (steps, id, form) => steps.SignOff(id, new(form["sha256"], form["standard"], form["reason"]))
        );
        one.Form<StepRecorder>(
            "/handovers",
            _ => "record",
            (steps, id, form) => steps.HandOver(id, new(form["organisation"], form["reason"]))
        );
        one.Form<Issuer>(
            "/issuances",
            _ => "issuances",
            (issuer, id, form) =>
                issuer.Issue(
                    id,
                    new(
                        form["standard"],
                        NumberText.Plain(form["tonnes"].ToString()),
                        Day(form["from"]),
                        Day(form["to"]),
                        form["sha256"]
                    ),
                    form["once"]
                )
        );
        one.Form<Issuer>(
            "/cancellations",
            _ => "issuances",
            (issuer, id, form) => issuer.Cancel(id, form["issuance"].ToString(), new(form["reason"]))
        );
    }

    /// <summary>A form that makes one change, and leads back to its place on the submission's page.</summary>
    private static void Form<T>(
        this RouteGroupBuilder one,
        string path,
        Func<IFormCollection, string> place,
        Func<T, string, IFormCollection, Task> change
    )
        where T : notnull => one.MapPost(path, async (string id, HttpContext context) =>
        {
            await change(context.RequestServices.GetRequiredService<T>(), id, context.Request.Form);
            return Results.Redirect($"/submissions/{id}#{place(context.Request.Form)}");
        });

    private static string FindingOf(IFormCollection form) => FindingView.AnchorOf(form["rule"], form["subject"]);

    private static DateOnly? Day(string? text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
            ? day
            : null;

    private static async Task<IResult> Show(
        string id,
        int? version,
        SubmissionViews views,
        PageRenderer render,
        HttpResponse response
    )
    {
        SubmissionView view = await views.Of(id, version);
        if (view.Version.State is CheckState.Queued or CheckState.Running)
            response.Headers["Refresh"] = "1";
        return await render.Show<VersionPage, SubmissionView>(view);
    }

    private static async Task<IResult> Upload(string? id, HttpRequest request, UploadReceiver receiver)
    {
        await using Stream zip = request.Form.Files["zip"]?.OpenReadStream() ?? Stream.Null;
        return Results.Redirect($"/submissions/{(await receiver.Accept(id, zip, request.Form["once"])).Id}");
    }
}

using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Reports.Diffs;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

internal static class PageRoutes
{
    public static void Map(IEndpointRouteBuilder app)
    {
        RouteGroupBuilder pages = app.MapGroup("").ExcludeFromDescription(),
            one = pages.MapGroup("/submissions/{id}");
        pages.MapGet("/pages.css", () => Results.Text(Layout.Stylesheet, "text/css")).AllowAnonymous();
        pages.MapGet("/sign-in", (Layout layout) => SignInPage(layout, refused: false)).AllowAnonymous();
        pages.MapPost("/sign-in", SignIn).AllowAnonymous().WithMetadata(new RequestSizeLimitAttribute(1 << 16));
        pages.MapPost("/sign-out", () => Results.SignOut(new AuthenticationProperties { RedirectUri = "/sign-in" }));
        pages.MapGet("/", Home);
        pages.MapPost("/submissions", (HttpRequest request, UploadReceiver receiver) =>
            Upload(null, request, receiver)
        );
        one.MapGet("", (string id, int? version, VersionPage page, HttpResponse response) =>
            page.Show(id, version, response)
        );
        one.MapGet("/report", Downloads.Report);
        one.MapGet("/bundle", Downloads.Bundle);
        one.MapGet("/diff", Diff);
        one.MapPost("/versions", (string id, HttpRequest request, UploadReceiver receiver) =>
            Upload(id, request, receiver)
        );
        one.MapPost("/decisions", (string id, HttpRequest request, DecisionRecorder recorder) =>
            Back(
                id,
                "#findings",
                recorder.Decide(
                    id,
                    new DecisionRequest(
                        request.Form["sha256"],
                        request.Form["rule"],
                        request.Form["decision"],
                        request.Form["reason"],
                        request.Form["subject"]
                    )
                )
            )
        );
        one.MapPost("/shares", (string id, HttpRequest request, Sharing sharing) =>
            Back(id, "#sharing", sharing.Add(id, new ShareRequest(request.Form["organisation"])))
        );
    }

    private static async Task<IResult> Back(string id, string section, Task change)
    {
        await change;
        return Results.Redirect($"/submissions/{id}{section}");
    }

    private static IResult SignInPage(Layout layout, bool refused) =>
        layout.Page(
            "Sign in",
            $"""
            {Layout.When(refused, $"<p role=\"alert\"><strong>That is not a key in use.</strong></p>")}
            {layout.Form(
                "/sign-in",
                $"""<label>Your key<input type="password" name="key" autocomplete="current-password" required></label><button>Sign in</button>"""
            )}
            <p class="meta">The service's operator makes keys with <code>soccheck keys add</code>.</p>
            """,
            refused ? 401 : 200
        );

    private static async Task<IResult> SignIn(HttpRequest request, AccessKeys keys, Layout layout) =>
        await keys.WithSecret(request.Form["key"].ToString()) is { } key
            ? Results.SignIn(
                new ClaimsPrincipal(
                    new ClaimsIdentity(
                        [new Claim(ClaimTypes.Name, key.Id)],
                        CookieAuthenticationDefaults.AuthenticationScheme
                    )
                ),
                new AuthenticationProperties { RedirectUri = "/" }
            )
            : SignInPage(layout, refused: true);

    private static async Task<IResult> Upload(string? id, HttpRequest request, UploadReceiver receiver)
    {
        await using Stream zip = request.Form.Files["zip"]?.OpenReadStream() ?? Stream.Null;
        return Results.Redirect($"/submissions/{(await receiver.Accept(id, zip, request.Form["once"])).Id}");
    }

    private static async Task<IResult> Home(VisibleSubmissions submissions, Layout layout, Caller caller, int page = 1)
    {
        SubmissionPage list = await submissions.List(page, VisibleSubmissions.DefaultPageSize);
        var rows = list.Items.Select(item =>
            Markup.Of(
                $"""<td><a href="/submissions/{item.Id}">{item.Name ?? item.Id}</a></td><td>{Layout.Badge(item)}</td><td>{item.Version}</td><td>{item.UploadedBy}</td><td>{Layout.Time(item.UploadedAt)}</td>"""
            )
        );
        return layout.Page(
            "Submissions",
            $"""
            {(caller.MayUpload ? layout.UploadForm("/submissions") : default)}
            {(
                list.Total == 0
                    ? Markup.Of($"<p>Nothing is uploaded by your organisation, or shared with it.</p>")
                    : Layout.Table("Submissions", ["Project", "State", "Version", "Uploaded by", "When"], rows)
            )}
            <nav aria-label="Pages">{Layout.When(page > 1, $"<a href=\"/?page={page - 1}\">Newer</a>")}{Layout.When(
                page * list.PageSize < list.Total,
                $"<a href=\"/?page={page + 1}\">Older</a>"
            )}</nav>
            """
        );
    }

    private static async Task<IResult> Diff(string id, int from, int to, ReportFiles reports, Layout layout)
    {
        ReportDiff diff = await reports.Diff(id, from, to);
        var sections = diff.Sections.Select(section =>
            Markup.Of(
                $"<h2>{section.Title} ({section.Changes.Count})</h2>{Layout.When(section.Changes.Count > 0, Layout.Table(section.Title, ["What", "Subject", $"Version {from}", $"Version {to}", "Message"], section.Changes.Select(Row)))}"
            )
        );
        return layout.Page(
            $"Version {from} against version {to}",
            $"""<p>Verdict: {diff.OldVerdict} → <strong>{diff.NewVerdict}</strong>. <a href="/submissions/{id}">Back to the submission</a></p>{sections}"""
        );

        static Markup Row(Change change) =>
            $"<td>{change.Name}</td><td>{change.Subject}</td><td>{change.Old ?? "(none)"}</td><td>{change.New ?? "(none)"}</td><td>{change.Message}</td>";
    }
}

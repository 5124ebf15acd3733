using System.Globalization;
using Microsoft.AspNetCore.Antiforgery;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>What all pages share. They run no script.</summary>
internal sealed class Layout(IHttpContextAccessor request, IAntiforgery antiforgery, Caller caller)
{
    public static string Stylesheet { get; } =
        ReportStylesheet.Text
        + new StreamReader(typeof(Layout).Assembly.GetManifestResourceStream("pages.css")!).ReadToEnd();

    public static Markup When(bool condition, Markup markup) => condition ? markup : default;

    public static Markup Hidden(string name, string? value) =>
        $"""<input type="hidden" name="{name}" value="{value}">""";

    public static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public static string StateOf(VersionView version) => version.Verdict?.Word() ?? version.State.Word();

    public static Markup Badge(VersionView version) =>
        $"""<span class="badge {StateOf(version)}">{StateOf(version)}</span>""";

    public static Markup Table(string label, string[] columns, IEnumerable<Markup> rows) =>
        $"""<div class="scroll" role="group" aria-label="{label}" tabindex="0"><table><thead><tr>{columns.Select(column => Markup.Of($"<th scope=\"col\">{column}</th>"))}</tr></thead><tbody>{rows.Select(row => Markup.Of($"<tr>{row}</tr>"))}</tbody></table></div>""";

    public IResult Page(string title, Markup body, int status = 200) =>
        Results.Content(
            Markup
                .Of(
                    $"""
                    <!doctype html>
                    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                    <title>{title} – soccheck</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/pages.css"></head><body>
                    <header><a href="/">soccheck</a>{(
                        caller.KeyIfAny is { } key
                            ? Form(
                                "/sign-out",
                                $"""<p class="meta">{key.Signature}, {key.Role.Word()}</p><button class="quiet">Sign out</button>"""
                            )
                            : default
                    )}</header>
                    <main><h1>{title}</h1>{body}</main></body></html>
                    """
                )
                .ToString(),
            "text/html; charset=utf-8",
            statusCode: status
        );

    public Markup Form(string action, Markup fields, bool hasFile = false)
    {
        AntiforgeryTokenSet tokens = antiforgery.GetAndStoreTokens(request.HttpContext!);
        return $"""<form method="post" action="{action}" {When(hasFile, $"enctype=\"multipart/form-data\"")}>{Hidden(tokens.FormFieldName, tokens.RequestToken)}{fields}</form>""";
    }

    /// <summary>The form carries an idempotency key, so a second click uploads nothing more.</summary>
    public Markup UploadForm(string action) =>
        Form(
            action,
            $"""{Hidden("once", Guid.NewGuid().ToString("N"))}<label>Drop a zip of the folder that holds submission.json, or choose one<input type="file" name="zip" accept=".zip" required></label><button>Upload and check</button>""",
            hasFile: true
        );
}

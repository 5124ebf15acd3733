using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.WebUtilities;
using SocCompliance.Service.Web.Pages;

namespace SocCompliance.Service.Web;

/// <summary>Tells a caller what went wrong: as a problem document in the API, and otherwise as a page.</summary>
internal static class ErrorResponses
{
    public static (int Status, string Detail) Describe(Exception error, ServiceOptions options) =>
        error switch
        {
            RequestException refusal => (refusal.Status, refusal.Message),
            BadHttpRequestException { StatusCode: 413 } => (
                413,
                $"The request is too large. An upload may have {options.MostUploadMiB} MiB."
            ),
            BadHttpRequestException bad => (
                bad.StatusCode,
                bad.InnerException is System.Text.Json.JsonException json
                    ? $"The body is not the JSON that this route takes, at {json.Path}."
                : bad.StatusCode != 400 ? bad.Message
                : "A parameter has the wrong form, or the JSON body is absent. The routes are described at /openapi/v1.json."
            ),
            _ when Health.IsFault(error) => (503, Health.Unavailable),
            IOException => (400, "The request broke off before its end. Send it again."),
            AntiforgeryValidationException or InvalidDataException => (
                400,
                "The form is out of date, or did not come from this service. Go back, reload the page, and send it again."
            ),
            _ => (
                500,
                "The service could not answer. Try again; if it persists, its operator will find the cause in the log."
            ),
        };

    public static async Task Send(HttpContext context, int status, string detail)
    {
        if (status == 401)
            context.Response.Headers.WWWAuthenticate = "Bearer";
        if (status is 429 or 503)
            context.Response.Headers.RetryAfter = "60";
        IResult answer = RequestPipeline.IsApi(context)
            ? Results.Problem(detail, statusCode: status, title: ReasonPhrases.GetReasonPhrase(status))
            : await context
                .RequestServices.GetRequiredService<PageRenderer>()
                .Show<ErrorPage, ErrorView>(new(TitleOf(status), detail), status);
        await answer.ExecuteAsync(context);
    }

    private static string TitleOf(int status) =>
        status switch
        {
            401 => "You are not signed in",
            403 => "That is not yours to do",
            404 => "That is not here",
            429 or 503 => "Try again in a minute",
            >= 500 => "Something went wrong",
            _ => "That could not be done",
        };
}

internal sealed record ErrorView(string Title, string Detail);

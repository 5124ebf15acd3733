using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.WebUtilities;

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
                    : bad.Message
            ),
            AntiforgeryValidationException or InvalidDataException => (
                400,
                "The form is out of date, or did not come from this service. Go back, reload the page, and send it again."
            ),
            _ => (
                500,
                "The service could not answer. Try again; if it persists, its operator will find the cause in the log."
            ),
        };

    public static Task Send(HttpContext context, int status, string detail)
    {
        if (status == 401)
            context.Response.Headers.WWWAuthenticate = "Bearer";
        if (status == 429)
            context.Response.Headers.RetryAfter = "60";
        string title = ReasonPhrases.GetReasonPhrase(status);
        IResult answer = RequestPipeline.IsApi(context)
            ? Results.Problem(detail, statusCode: status, title: title)
            : context
                .RequestServices.GetRequiredService<Layout>()
                .Page(title, $"""<p>{detail}</p><p><a href="/">Back to the submissions</a></p>""", status);
        return answer.ExecuteAsync(context);
    }
}

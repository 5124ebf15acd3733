using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.WebUtilities;
using SocCompliance.Service.Cases;
using SocCompliance.Service.Store;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Service.Web;

/// <summary>What every request goes through, in this order: errors and headers, who is calling, their rate, and whether they may enter.</summary>
internal static class Guards
{
    private const int AnonymousPerMinute = 600;

    public static void Use(WebApplication app)
    {
        app.Use(async (context, next) =>
        {
            try
            {
                SetHeaders(context.Response.Headers);
                await next(context);
                if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
                    await Refuse(context, status, status == 429 ? "There are too many requests. Try again in a minute." : "The routes are described at /openapi/v1.json.");
            }
            catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
            {
                var (status, detail) = Describe(error, context.RequestServices.GetRequiredService<ServiceOptions>());
                if (status == 500)
                    app.Logger.RequestFaulted(error);
                await Refuse(context, status, detail);
            }
        });
        app.UseRouting();
        app.UseAuthentication();
        app.Use(Identify);
        app.UseRateLimiter();
        app.Use(Admit);
    }

    public static void LimitRates(RateLimiterOptions limiter, ServiceOptions options)
    {
        limiter.RejectionStatusCode = 429;
        limiter.GlobalLimiter = PartitionedRateLimiter.Create((HttpContext context) =>
        {
            string? key = CallerOf(context).Known?.Id;
            return RateLimitPartition.GetFixedWindowLimiter(
                key ?? $"from {context.Connection.RemoteIpAddress}",
                _ => new FixedWindowRateLimiterOptions { PermitLimit = key is null ? AnonymousPerMinute : options.RequestsPerMinute, Window = TimeSpan.FromMinutes(1) });
        });
    }

    private static bool IsApi(HttpContext context) => context.Request.Path.StartsWithSegments("/api") || context.Request.Path.StartsWithSegments("/healthz");

    private static Caller CallerOf(HttpContext context) => context.RequestServices.GetRequiredService<Caller>();

    private static void SetHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
        (headers.XContentTypeOptions, headers.CacheControl, headers.Pragma, headers["Referrer-Policy"]) = ("nosniff", "no-cache, no-store", "no-cache", "same-origin");
    }

    // The API takes no cookie, so no other site can make a browser call it.
    private static async Task Identify(HttpContext context, RequestDelegate next)
    {
        var keys = context.RequestServices.GetRequiredService<KeyRing>();
        CallerOf(context).Known = IsApi(context)
            ? context.Request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var secret] && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? await keys.WithSecret(secret) : null
            : context.User.Identity?.Name is { } id ? await keys.WithId(id) : null;
        await next(context);
    }

    private static async Task Admit(HttpContext context, RequestDelegate next)
    {
        bool isOpen = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;
        if (!isOpen && CallerOf(context).Known is null && !IsApi(context))
        {
            context.Response.Redirect("/sign-in");
            return;
        }

        if (!isOpen)
            _ = CallerOf(context).Key;
        if (!IsApi(context) && HttpMethods.IsPost(context.Request.Method))
        {
            if (context.Request.HasFormContentType)
                await context.Request.ReadFormAsync();
            await context.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(context);
        }

        await next(context);
    }

    private static (int Status, string Detail) Describe(Exception error, ServiceOptions options) => error switch
    {
        RequestException refusal => (refusal.Status, refusal.Message),
        BadHttpRequestException { StatusCode: 413 } => (413, $"The request is too large. An upload may have {options.MostUploadMiB} MiB."),
        BadHttpRequestException bad => (bad.StatusCode, bad.InnerException is System.Text.Json.JsonException json ? $"The body is not the JSON that this route takes, at {json.Path}." : bad.Message),
        AntiforgeryValidationException or InvalidDataException => (400, "The form is out of date, or did not come from this service. Go back, reload the page, and send it again."),
        _ => (500, "The service could not answer. Try again; if it persists, its operator will find the cause in the log."),
    };

    private static Task Refuse(HttpContext context, int status, string detail)
    {
        if (status == 401)
            context.Response.Headers.WWWAuthenticate = "Bearer";
        if (status == 429)
            context.Response.Headers.RetryAfter = "60";
        string title = ReasonPhrases.GetReasonPhrase(status);
        IResult answer = IsApi(context)
            ? Results.Problem(detail, statusCode: status, title: title)
            : context.RequestServices.GetRequiredService<Layout>().Page(title, $"""<p>{detail}</p><p><a href="/">Back to the submissions</a></p>""", status);
        return answer.ExecuteAsync(context);
    }
}

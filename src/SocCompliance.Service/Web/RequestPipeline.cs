using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Extensions;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>
/// What every request goes through, in this order: errors and headers, who is calling, their rate, and whether they may
/// enter.
/// </summary>
internal static class RequestPipeline
{
    public static void Use(WebApplication app)
    {
        app.Use(
            async (context, next) =>
            {
                try
                {
                    SetHeaders(context.Response.Headers);
                    await next(context);
                    if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
                        await ErrorResponses.Send(
                            context,
                            status,
                            status == 429 ? "There are too many requests. Try again in a minute."
                                : IsApi(context) ? "The routes are described at /openapi/v1.json."
                                : "There is no such page."
                        );
                }
                catch (Exception error)
                    when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
                {
                    var (status, detail) = ErrorResponses.Describe(
                        error,
                        context.RequestServices.GetRequiredService<ServiceOptions>()
                    );
                    if (Health.IsFault(error))
                        context.RequestServices.GetRequiredService<Health>().Note(error);
                    else if (status == 500)
                        app.Logger.RequestFaulted(error);
                    await ErrorResponses.Send(context, status, detail);
                }
            }
        );
        app.UseRouting();
        app.UseAuthentication();
        app.Use(Identify);
        app.UseRateLimiter();
        app.Use(Admit);
    }

    public static bool IsApi(HttpContext context) =>
        context.Request.Path.StartsWithSegments("/api")
        || context.Request.Path.StartsWithSegments("/healthz")
        || context.Request.Path.StartsWithSegments("/.well-known");

    private static Caller CallerOf(HttpContext context) => context.RequestServices.GetRequiredService<Caller>();

    private static void SetHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy =
            "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
        (headers.XContentTypeOptions, headers.CacheControl, headers.Pragma, headers["Referrer-Policy"]) = (
            "nosniff",
            "no-cache, no-store",
            "no-cache",
            "same-origin"
        );
    }

    // The API takes no cookie, so no other site can make a browser call it.
    private static async Task Identify(HttpContext context, RequestDelegate next)
    {
        var keys = context.RequestServices.GetRequiredService<AccessKeys>();
        CallerOf(context).KeyIfAny = IsApi(context)
            ? context.Request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var secret]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
                ? await keys.WithSecret(secret)
                : null
            : await context.RequestServices.GetRequiredService<Sessions>().WhoIs(context.User);
        await next(context);
    }

    private static async Task Admit(HttpContext context, RequestDelegate next)
    {
        bool isOpen = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;
        if (!isOpen && CallerOf(context).KeyIfAny is null && !IsApi(context))
        {
            bool canReturn = HttpMethods.IsGet(context.Request.Method) && context.Request.Path != "/";
            context.Response.Redirect(
                canReturn
                    ? $"/sign-in?next={Uri.EscapeDataString(context.Request.GetEncodedPathAndQuery())}"
                    : "/sign-in"
            );
            return;
        }

        // Reading the key refuses a caller who has none.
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
}

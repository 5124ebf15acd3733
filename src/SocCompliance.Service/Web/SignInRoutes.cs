using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web.Pages;

namespace SocCompliance.Service.Web;

internal sealed record SignInView(string Next, bool IsRefused);

/// <summary>Signing in by a key, through a provider or by the link of <c>soccheck open</c>, and signing out.</summary>
internal static class SignInRoutes
{
    public static void Map(RouteGroupBuilder pages)
    {
        pages
            .MapGet("/sign-in", (string? next, PageRenderer render) =>
                render.Show<SignInPage, SignInView>(new(OwnPath(next), false))
            )
            .AllowAnonymous();
        pages.MapPost("/sign-in", WithKey).AllowAnonymous().WithMetadata(new RequestSizeLimitAttribute(1 << 16));
        pages.MapGet("/sign-in/provider", WithProvider).AllowAnonymous();
        pages.MapGet("/open", WithToken).AllowAnonymous();
        pages.MapPost("/sign-out", async (ClaimsPrincipal user, Sessions sessions) =>
        {
            await sessions.End(user);
            return Results.SignOut(
                new AuthenticationProperties { RedirectUri = "/sign-in" },
                [CookieAuthenticationDefaults.AuthenticationScheme]
            );
        });
    }

    /// <summary>A link cannot send someone to another site after they sign in.</summary>
    private static string OwnPath(string? next) =>
        RedirectHttpResult.IsLocalUrl(next) && next[0] == '/' && Ascii.IsValid(next) ? next : "/";

    private static async Task<IResult> Enter(Sessions sessions, AccessKey key, string? next) =>
        Results.SignIn(await sessions.Begin(key), new AuthenticationProperties { RedirectUri = OwnPath(next) });

    private static async Task<IResult> WithKey(
        HttpRequest request,
        AccessKeys keys,
        Sessions sessions,
        PageRenderer render
    ) =>
        await keys.WithSecret(request.Form["key"].ToString()) is { } key
            ? await Enter(sessions, key, request.Form["next"])
            : await render.Show<SignInPage, SignInView>(new(OwnPath(request.Form["next"]), true), 401);

    private static async Task WithProvider(
        string? next,
        HttpContext context,
        ServiceOptions options,
        ILogger<Sessions> log
    )
    {
        if (options.Oidc is null)
            throw new RequestException(404, "This service signs in by keys only.");
        try
        {
            await context.ChallengeAsync(
                OpenIdSignIn.Scheme,
                new AuthenticationProperties { RedirectUri = OwnPath(next) }
            );
        }
        catch (InvalidOperationException error)
        {
            log.SignInFailed(error.Message);
            throw new RequestException(503, "Your organisation's provider does not answer. Try again in a minute.");
        }
    }

    private static async Task<IResult> WithToken(
        string? token,
        ServiceOptions options,
        Sessions sessions,
        StoreContext store
    )
    {
        if (
            options.Local is not { } local
            || !CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(token ?? ""),
                Encoding.UTF8.GetBytes(local.Token)
            )
        )
            throw new RequestException(401, "This link is not in use. Open the one that soccheck printed last.");
        string? draft = await store.Drafts.OrderBy(each => each.At).Select(each => each.Id).FirstOrDefaultAsync();
        return await Enter(sessions, LocalOptions.Person, draft is null ? "/" : $"/drafts/{draft}");
    }
}

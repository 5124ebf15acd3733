using System.Security.Claims;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Logging;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Web;

/// <summary>Sign-in through an OpenID Connect provider, whose claims give a person's role and organisation.</summary>
internal static class OpenIdSignIn
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    public static void Configure(OpenIdConnectOptions handler, OidcOptions provider)
    {
        (handler.Authority, handler.ClientId, handler.ClientSecret) = (
            provider.Authority.ToString(),
            provider.ClientId,
            provider.ClientSecret
        );
        (handler.ResponseType, handler.ResponseMode, handler.CallbackPath) = ("code", "query", "/sign-in/callback");
        (handler.MapInboundClaims, handler.RequireHttpsMetadata) = (false, !provider.Authority.IsLoopback);
        foreach (CookieBuilder cookie in new[] { handler.CorrelationCookie, handler.NonceCookie })
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        handler.Events.OnTicketReceived = async ticket =>
            ticket.Principal = await Admit(ticket.Principal!, provider, ticket.HttpContext.RequestServices);
        handler.Events.OnRemoteFailure = failure =>
        {
            failure
                .HttpContext.RequestServices.GetRequiredService<ILogger<Sessions>>()
                .SignInFailed(failure.Failure?.Message);
            throw new RequestException(
                401,
                "Your organisation's provider did not sign you in. Start again from the first page."
            );
        };
    }

    private static async Task<ClaimsPrincipal> Admit(
        ClaimsPrincipal person,
        OidcOptions provider,
        IServiceProvider services
    )
    {
        var roles = person
            .FindAll(provider.RoleClaim)
            .Select(claim => Words.Parse<Role>(claim.Value))
            .OfType<Role>()
            .Distinct()
            .ToList();
        var organisations = person.FindAll(provider.OrganisationClaim).Select(claim => claim.Value).Distinct().ToList();
        if (roles is not [var role] || organisations is not [var organisation])
            throw new RequestException(
                403,
                $"Your account must have one role ({string.Join(", ", Words.All<Role>())}) in its claim \"{provider.RoleClaim}\", and one organisation in \"{provider.OrganisationClaim}\". Ask whoever manages it."
            );
        string subject = person.FindFirstValue("sub")!;
        string name = RequestException.Required(
            person.FindFirstValue("name") ?? person.FindFirstValue("preferred_username") ?? subject,
            "name"
        );
        string known = await services
            .GetRequiredService<AccessKeys>()
            .Register(RequestException.Required(organisation, "organisation"));
        return await services
            .GetRequiredService<Sessions>()
            .Begin(Sessions.Person($"{provider.Authority} {subject} {known}", name, known, role));
    }
}

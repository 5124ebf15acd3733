using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using OpenIddict.Abstractions;
using OpenIddict.Server;
using OpenIddict.Server.AspNetCore;

namespace SocCompliance.Tests.Service;

/// <summary>OpenIddict's server on a free loopback port. It signs in whoever asks, with the role and the organisation that are set.</summary>
internal sealed class OpenIdProvider(WebApplication app) : IAsyncDisposable
{
    public const string Client = "soccheck";

    public string Role { get; set; } = "";

    public string Organisation { get; set; } = "";

    public string Url => app.Urls.Single();

    public static async Task<OpenIdProvider> Start()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder
            .Services.AddRouting()
            .AddOpenIddict()
            .AddServer(server =>
            {
                // With no store of clients, these two handlers say which are known.
                server
                    .EnableDegradedMode()
                    .SetAuthorizationEndpointUris("authorize")
                    .SetTokenEndpointUris("token")
                    .AllowAuthorizationCodeFlow()
                    .RequireProofKeyForCodeExchange()
                    .RegisterScopes("profile")
                    .AddEphemeralEncryptionKey()
                    .AddEphemeralSigningKey()
                    .AcceptAnonymousClients()
                    .AddEventHandler<OpenIddictServerEvents.ValidateAuthorizationRequestContext>(events =>
                        events.UseInlineHandler(request => Allow(request, request.ClientId))
                    )
                    .AddEventHandler<OpenIddictServerEvents.ValidateTokenRequestContext>(events =>
                        events.UseInlineHandler(request => Allow(request, request.ClientId))
                    )
                    .UseAspNetCore()
                    .EnableAuthorizationEndpointPassthrough()
                    .DisableTransportSecurityRequirement();
            });
        WebApplication app = builder.Build();
        var provider = new OpenIdProvider(app);
        app.UseAuthentication();
        app.MapGet("/authorize", provider.SignIn);
        await app.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static ValueTask Allow(OpenIddictServerEvents.BaseValidatingContext request, string? client)
    {
        if (client != Client)
            request.Reject("invalid_client");
        return ValueTask.CompletedTask;
    }

    private IResult SignIn()
    {
        var person = new ClaimsIdentity(
            [new("sub", Role), new("name", "Test account"), new("role", Role), new("organisation", Organisation)],
            "test"
        );
        person.SetScopes("openid", "profile").SetDestinations(_ => ["id_token"]);
        return Results.SignIn(
            new ClaimsPrincipal(person),
            authenticationScheme: OpenIddictServerAspNetCoreDefaults.AuthenticationScheme
        );
    }
}

using Microsoft.AspNetCore.Routing;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web.Pages;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <param name="Organisations">All that are known.</param>
/// <param name="Keys">Revoked ones too.</param>
/// <param name="Secret">Of the key that was just made.</param>
internal sealed record AdministrationView(List<string> Organisations, List<AccessKey> Keys, string? Secret);

/// <summary>The administrator's page of organisations and keys.</summary>
internal static class AdministrationRoutes
{
    private const string Root = "/administration";

    public static void Map(RouteGroupBuilder pages)
    {
        RouteGroupBuilder own = pages
            .MapGroup(Root)
            .AddEndpointFilter(
                (call, next) =>
                    call.HttpContext.RequestServices.GetRequiredService<Caller>().Key.Role == Role.Administrator
                        ? next(call)
                        : throw new RequestException(403, "Only an administrator manages organisations and keys.")
            );
        own.MapGet("", (AccessKeys keys, PageRenderer render) => Show(keys, render, null));
        own.MapPost("/organisations", async (HttpRequest request, AccessKeys keys) =>
        {
            await keys.Register(RequestException.Required(request.Form["name"], "organisation's name"));
            return Results.Redirect(Root);
        });
        own.MapPost("/keys", (HttpRequest request, AccessKeys keys, PageRenderer render) =>
        {
            Role role = Words.Parse<Role>(request.Form["role"])
                ?? throw new RequestException(400, "Pick the role from the list.");
            var (_, secret) = keys.Add(
                RequestException.Required(request.Form["name"], "name"),
                RequestException.Required(request.Form["organisation"], "organisation"),
                role
            );
            return Show(keys, render, secret);
        });
        own.MapPost("/revocations", async (HttpRequest request, AccessKeys keys) =>
        {
            keys.Revoke(
                (
                    await keys.WithId(request.Form["key"].ToString())
                    ?? throw new RequestException(404, "That key is not in use.")
                ).Id
            );
            return Results.Redirect(Root);
        });
    }

    private static Task<IResult> Show(AccessKeys keys, PageRenderer render, string? secret) =>
        render.Show<AdministrationPage, AdministrationView>(new(keys.Organisations(), keys.All(), secret));
}

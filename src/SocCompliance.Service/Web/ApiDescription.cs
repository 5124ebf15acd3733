using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>What the OpenAPI document says of the service and of each route.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions api) =>
        api.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info.Title = "soccheck";
                document.AddComponent<IOpenApiSecurityScheme>(
                    "key",
                    new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                );
                document.Security =
                [
                    new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("key", document)] = [] },
                ];
                return Task.CompletedTask;
            }
        );

    /// <summary>A route that names no success would be documented with its refusals alone.</summary>
    public static void Is(this RouteHandlerBuilder route, string operationId, string summary) =>
        route
            .WithName(operationId)
            .WithSummary(summary)
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    if (!operation.Responses!.Keys.Any(status => status.StartsWith('2')))
                        operation.Responses["200"] = new OpenApiResponse { Description = "OK" };
                    return Task.CompletedTask;
                }
            );

    public static T Refuses<T>(this T routes, params int[] statuses)
        where T : IEndpointConventionBuilder =>
        statuses.Aggregate(routes, (each, status) => each.ProducesProblem(status));

    public static RouteHandlerBuilder Creates<T>(this RouteHandlerBuilder route) =>
        route.Produces<T>(201).Refuses(403, 409, 422);

    public static RouteHandlerBuilder TakesZip(this RouteHandlerBuilder route) =>
        route
            .Produces<Receipt>(202)
            .Refuses(403, 413, 422)
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    // Declared here and not with Accepts, which would refuse a zip sent under another content type.
                    operation.RequestBody = new OpenApiRequestBody
                    {
                        Required = true,
                        Content = new Dictionary<string, OpenApiMediaType> { ["application/zip"] = new() },
                    };
                    return Task.CompletedTask;
                }
            );
}

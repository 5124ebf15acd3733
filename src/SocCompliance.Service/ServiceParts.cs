using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Drafts;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service;

/// <summary>Registers the service's parts.</summary>
internal static class ServiceParts
{
    // A folder of a filing, or the form of a declaration, has more parts than the usual 1,024.
    private const int MostFormParts = 20_000;

    public static IServiceCollection AddStore(this IServiceCollection services, ServiceOptions options) =>
        services
            .AddDbContextPool<StoreContext>(store => Databases.Configure(store, options.Store))
            .AddScoped<ZipStore>()
            .AddScoped<AccessKeys>()
            .AddScoped<Sessions>()
            .AddSingleton<Health>();

    public static IServiceCollection AddChecks(this IServiceCollection services)
    {
        // SQLite's calls block their threads, and a status request must not wait for the pool to grow.
        ThreadPool.SetMinThreads(16 * Environment.ProcessorCount, 1);
        return services
            .AddSingleton<WorkerPool>()
            .AddSingleton<RulesInForce>()
            .AddSingleton<CheckMetrics>()
            .AddScoped<CheckJob>()
            .AddScoped<Sweeper>()
            .AddSingleton<CheckQueue>()
            .AddHostedService(provider => provider.GetRequiredService<CheckQueue>());
    }

    public static IServiceCollection AddWorkflow(this IServiceCollection services) =>
        services
            .AddScoped<Caller>()
            .AddScoped<VisibleSubmissions>()
            .AddScoped<UploadReceiver>()
            .AddScoped<DraftDesk>()
            .AddScoped<Sharing>()
            .AddScoped<ReportFiles>()
            .AddScoped<AuditWriter>()
            .AddScoped<DecisionRecorder>()
            .AddScoped<StepRecorder>()
            .AddScoped<Revocations>()
            .AddScoped<Gatekeeper>()
            .AddScoped<LandIndex>()
            .AddScoped<Issuer>()
            .AddScoped<Neighbours>()
            .AddScoped<Signatures>();

    public static void AddWeb(this IServiceCollection services, ServiceOptions options)
    {
        services
            .AddRouting()
            .AddHttpContextAccessor()
            .AddScoped<PageRenderer>()
            .AddScoped<SubmissionList>()
            .AddScoped<SubmissionViews>()
            .AddScoped<GateAnswers>()
            .AddRateLimiter(limiter => RateLimits.Configure(limiter, options))
            .AddOpenApi(ApiDescription.Configure)
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<FormOptions>(forms =>
                (forms.MultipartBodyLengthLimit, forms.ValueCountLimit, forms.MemoryBufferThreshold) = (
                    long.MaxValue,
                    MostFormParts,
                    4096
                )
            )
            .ConfigureHttpJsonOptions(json =>
                json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower))
            );
        services.AddDataProtection().SetApplicationName("soccheck").PersistKeysToDbContext<StoreContext>();

        // A browser sends a cookie to every port of a host, so each soccheck open names its own.
        string name = options.Local is null ? "soccheck" : $"soccheck-{Environment.ProcessId}";
        services.AddAntiforgery(forms =>
            (forms.Cookie.Name, forms.Cookie.SecurePolicy) = ($"{name}-form", CookieSecurePolicy.SameAsRequest)
        );
        var signIn = services
            .AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme)
            .AddCookie(cookie =>
                (
                    cookie.Cookie.Name,
                    cookie.ExpireTimeSpan,
                    cookie.LoginPath,
                    cookie.LogoutPath,
                    cookie.ReturnUrlParameter
                ) = (name, Sessions.Lifetime, options.Local is null ? "/sign-in" : "/open", "/sign-out", "unused")
            );
        if (options.Oidc is { } provider)
            signIn.AddOpenIdConnect(handler => OpenIdSignIn.Configure(handler, provider));
    }
}

using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.OpenApi;
using OpenTelemetry.Metrics;
using Quartz;
using SocCompliance.Checking;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service;

/// <summary>Puts the service together, and runs it until it is told to stop.</summary>
internal static class ServiceHost
{
    public static async Task Run(ServiceOptions options, TextWriter notices)
    {
        bool hasKeys;
        await using (StoreContext store = Databases.Open(options.Store))
            hasKeys = await store.Keys.AnyAsync();
        using IDisposable? folderLock = Databases.LockFolder(options.Store);
        await using WebApplication app = Build(options);
        try
        {
            await app.StartAsync();
        }
        catch (Exception error)
            when (error
                    is IOException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or System.Net.Sockets.SocketException
            )
        {
            throw new UsageException(
                $"--urls: The service cannot listen on {options.Urls} ({error.Message}). Name another, such as http://127.0.0.1:5081."
            );
        }

        await notices.WriteLineAsync($"Listening on {string.Join(' ', app.Urls)}");
        if (!hasKeys)
        {
            string where = options.Store.Connection is null
                ? $"--data \"{Path.GetFullPath(options.Store.Folder)}\""
                : "--database CONNECTION";
            await notices.WriteLineAsync(
                $"There are no keys yet. Make one, and sign in with it:\n  soccheck keys add NAME --role submitter --organisation ORG {where}"
            );
        }

        await app.WaitForShutdownAsync();
    }

    private static WebApplication Build(ServiceOptions options)
    {
        // The empty builder reads no settings files, so the command line says all there is.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ApplicationName = "soccheck" }
        );
        builder
            .WebHost.UseKestrelCore()
            .UseUrls(options.Urls)
            .ConfigureKestrel(kestrel =>
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (
                    false,
                    options.MostUploadBytes + (1 << 16)
                )
            );
        builder
            .Services.AddSingleton(options)
            .AddDbContextPool<StoreContext>(store => Databases.Configure(store, options.Store))
            .AddScoped<ZipStore>()
            .AddScoped<AccessKeys>()
            .AddScoped<Caller>()
            .AddScoped<VisibleSubmissions>()
            .AddScoped<UploadReceiver>()
            .AddScoped<DecisionRecorder>()
            .AddScoped<Sharing>()
            .AddScoped<ReportFiles>();
        AddChecks(builder.Services, options);
        AddWeb(builder.Services, options);
        AddTelemetry(builder);

        WebApplication app = builder.Build();
        app.UseForwardedHeaders(
            new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            }
        );
        RequestPipeline.Use(app);
        app.MapGet("/healthz", async (StoreContext store) =>
                await store.Database.CanConnectAsync()
                    ? "ok"
                    : throw new RequestException(503, "The database does not answer.")
            )
            .AllowAnonymous()
            .DisableRateLimiting();
        app.MapOpenApi().AllowAnonymous();
        ApiRoutes.Map(app);
        PageRoutes.Map(app);
        return app;
    }

    private static void AddChecks(IServiceCollection services, ServiceOptions options)
    {
        int workers = 2 * Environment.ProcessorCount;

        // SQLite's calls and a check's steps block their threads, and a status request must not wait for the pool to
        // grow.
        ThreadPool.SetMinThreads(8 * workers, 1);
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler =>
                (scheduler.GenerateInstanceId, scheduler.IdleWaitTime, scheduler.MaxBatchSize) = (
                    options.Store.Connection is not null,
                    TimeSpan.FromSeconds(1),
                    workers
                )
            );
            quartz.UseDefaultThreadPool(workers);
            quartz.UsePersistentStore(jobs => Databases.Configure(jobs, options.Store));
        });
        services.AddQuartzHostedService(host => host.WaitForJobsToComplete = true);
        services
            .AddSingleton<UploadChecker>()
            .AddSingleton<CheckMetrics>()
            .AddSingleton<CheckQueue>()
            .AddHostedService(provider => provider.GetRequiredService<CheckQueue>());
    }

    private static void AddWeb(IServiceCollection services, ServiceOptions options)
    {
        services
            .AddRouting()
            .AddHttpContextAccessor()
            .AddScoped<Layout>()
            .AddScoped<VersionPage>()
            .AddRateLimiter(limiter => RateLimits.Configure(limiter, options));
        services
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<FormOptions>(forms => forms.MultipartBodyLengthLimit = long.MaxValue);
        services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower))
        );
        services.AddDataProtection().SetApplicationName("soccheck").PersistKeysToDbContext<StoreContext>();
        services.AddAntiforgery(forms =>
            (forms.Cookie.Name, forms.Cookie.SecurePolicy) = ("soccheck-form", CookieSecurePolicy.SameAsRequest)
        );
        services
            .AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme)
            .AddCookie(cookie =>
                (cookie.Cookie.Name, cookie.ExpireTimeSpan, cookie.LoginPath, cookie.LogoutPath) = (
                    "soccheck",
                    TimeSpan.FromHours(12),
                    "/sign-in",
                    "/sign-out"
                )
            );
        services.AddOpenApi(api =>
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
            )
        );
    }

    private static void AddTelemetry(WebApplicationBuilder builder)
    {
        builder
            .Logging.AddJsonConsole(log => (log.UseUtcTimestamp, log.TimestampFormat) = (true, "O"))
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter(nameof(SocCompliance), LogLevel.Information)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT")))
            return;
        builder.Configuration.AddEnvironmentVariables();
        builder
            .Services.AddOpenTelemetry()
            .WithMetrics(metrics =>
                metrics.AddMeter(CheckMetrics.MeterName, "Microsoft.AspNetCore.*", "System.Runtime").AddOtlpExporter()
            );
    }
}

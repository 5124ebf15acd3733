using System.Globalization;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Metrics;
using SocCompliance.Checking;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Drafts;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service;

/// <summary>Puts the service together, and runs it until it is told to stop.</summary>
internal static class ServiceHost
{
    public static async Task Run(ServiceOptions options, TextWriter notices)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        bool hasKeys;
        await using (StoreContext store = Databases.Open(options.Store))
        {
            hasKeys = await store.Keys.AnyAsync();
            await Sweeper.Adopt(store);
            if (!await store.SigningKeys.AnyAsync())
                await new Signatures(store).Rotate();
        }

        using IDisposable? folderLock = Databases.LockFolder(options.Store);
        using var scratch = new ScratchFolder(
            options.Store.Connection is null ? Path.GetFullPath(options.Store.Folder) : Path.GetTempPath()
        );

        // The web server keeps the files of a form there while it reads them.
        Environment.SetEnvironmentVariable("ASPNETCORE_TEMP", scratch.Path);
        await using WebApplication app = Build(options, scratch);
        if (options.Local is { } own)
            await StartDraft(app.Services, own);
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

        await notices.WriteLineAsync(
            options.Local is { } local
                ? $"Open {app.Urls.First()}/open?token={local.Token}\nYour files are not changed. Save or download your work there before you stop this with Ctrl-C."
                : $"Listening on {string.Join(' ', app.Urls)}"
        );
        if (!hasKeys && options is { Local: null, Oidc: null })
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

    private static async Task StartDraft(IServiceProvider services, LocalOptions local)
    {
        using IServiceScope scope = services.CreateScope();
        scope.ServiceProvider.GetRequiredService<Caller>().KeyIfAny = LocalOptions.Person;
        try
        {
            await scope.ServiceProvider.GetRequiredService<DraftDesk>().Start(local.Path, local.Standard);
        }
        catch (RequestException refusal)
        {
            throw new UsageException(refusal.Message);
        }
    }

    private static WebApplication Build(ServiceOptions options, ScratchFolder scratch)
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
            .AddSingleton(scratch)
            .AddStore(options)
            .AddChecks()
            .AddWorkflow()
            .AddWeb(options);
        AddTelemetry(builder, options);

        WebApplication app = builder.Build();
        app.UseForwardedHeaders(
            new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            }
        );
        RequestPipeline.Use(app);
        app.MapOpenApi().AllowAnonymous();
        ApiRoutes.Map(app);
        PageRoutes.Map(app);
        return app;
    }

    private static void AddTelemetry(WebApplicationBuilder builder, ServiceOptions options)
    {
        builder
            .Logging.AddJsonConsole(log => (log.UseUtcTimestamp, log.TimestampFormat) = (true, "O"))
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter(nameof(SocCompliance), options.Local is null ? LogLevel.Information : LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            // A fault of the database is logged where it is handled, and not again for each query.
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None)
            .AddFilter("Microsoft.AspNetCore.Authentication", LogLevel.None);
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

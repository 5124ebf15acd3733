using System.CommandLine;
using SocCompliance.Checking;
using SocCompliance.Service;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck serve</c>.</summary>
internal static class ServeCommand
{
    private const int MostSeconds = 1_000_000,
        LeastMiB = 32;

    public static Command Create(Streams streams)
    {
        var (store, usual) = (new StoreFlags(), new ServiceOptions(new StoreOptions()));
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description = "Where to listen.",
            DefaultValueFactory = _ => usual.Urls,
        };
        var upload = new Option<int>("--max-upload-mib")
        {
            HelpName = "N",
            Description = "The largest upload.",
            DefaultValueFactory = _ => usual.MostUploadMiB,
        };
        var queue = new Option<int>("--max-queue")
        {
            HelpName = "N",
            Description = "How many uploads may wait for their check.",
            DefaultValueFactory = _ => usual.MostQueued,
        };
        var rate = new Option<int>("--max-requests")
        {
            HelpName = "N",
            Description = "Requests a minute, for each key on each copy.",
            DefaultValueFactory = _ => usual.RequestsPerMinute,
        };
        var time = new NumberFlag("--max-seconds")
        {
            HelpName = "N",
            Description = "How long one check may take.",
            DefaultValueFactory = _ => usual.CheckSeconds,
        };
        var memory = new Option<int>("--max-memory-mib")
        {
            HelpName = "N",
            Description = "How much memory one check may take.",
            DefaultValueFactory = _ => usual.CheckMiB,
        };
        var (rules, provider) = (new RulesFlag(), new OidcFlags());
        var command = new Command(
            "serve",
            "Run the service: uploads, reviews and the issuance gate.\n\nExample: soccheck serve --data /srv/soccheck"
        )
        {
            urls,
            store.Data,
            store.Database,
            rules,
            upload,
            queue,
            rate,
            time,
            memory,
            provider.Authority,
            provider.Client,
            provider.RoleClaim,
            provider.OrganisationClaim,
        };
        command.SetAction(parsed =>
        {
            var options = new ServiceOptions(store.Read(parsed))
            {
                Urls = parsed.GetRequiredValue(urls),
                Rules = rules.Read(parsed),
                RulesFolder = rules.FullPath(parsed),
                Oidc = provider.Read(parsed),
                CheckMiB = parsed.GetValue(memory),
                MostUploadMiB = parsed.GetValue(upload),
                MostQueued = parsed.GetValue(queue),
                RequestsPerMinute = parsed.GetValue(rate),
                CheckSeconds = parsed.GetValue(time) ?? 0,
            };
            if (
                options
                is not {
                    MostUploadMiB: > 0,
                    MostQueued: > 0,
                    CheckMiB: >= LeastMiB,
                    RequestsPerMinute: > 0,
                    CheckSeconds: > 0 and <= MostSeconds
                }
            )
                throw new UsageException(
                    $"Each --max-… limit must be above 0, --max-memory-mib at least {LeastMiB}, and --max-seconds at most {MostSeconds}."
                );
            ServiceHost.Run(options, streams.Error).GetAwaiter().GetResult();
        });
        return command;
    }
}

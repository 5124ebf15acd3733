using System.CommandLine;
using SocCompliance.Checking;
using SocCompliance.Service;

namespace SocCompliance.Cli.Commands;

/// <summary>The flags that name an OpenID Connect provider.</summary>
internal sealed class OidcFlags
{
    public Option<string> Authority { get; } =
        new("--oidc-authority")
        {
            HelpName = "URL",
            Description = "Let people sign in through this OpenID Connect provider.",
        };

    public Option<string> Client { get; } =
        new("--oidc-client")
        {
            HelpName = "ID",
            Description = "The service's client id there. Put any secret in SOCCHECK_OIDC_SECRET.",
        };

    public Option<string> RoleClaim { get; } =
        new("--oidc-role-claim")
        {
            HelpName = "NAME",
            Description = "The claim that gives a person's role.",
            DefaultValueFactory = _ => "role",
        };

    public Option<string> OrganisationClaim { get; } =
        new("--oidc-organisation-claim")
        {
            HelpName = "NAME",
            Description = "The claim that gives a person's organisation.",
            DefaultValueFactory = _ => "organisation",
        };

    public OidcOptions? Read(ParseResult parsed)
    {
        var (authority, client) = (parsed.GetValue(Authority), parsed.GetValue(Client));
        if (authority is null && client is null)
            return null;
        bool isSafe =
            Uri.TryCreate(authority, UriKind.Absolute, out Uri? address)
            && (address.Scheme == "https" || (address.Scheme == "http" && address.IsLoopback));
        return isSafe && !string.IsNullOrWhiteSpace(client)
            ? new OidcOptions(
                address!,
                client,
                Environment.GetEnvironmentVariable("SOCCHECK_OIDC_SECRET"),
                parsed.GetRequiredValue(RoleClaim),
                parsed.GetRequiredValue(OrganisationClaim)
            )
            : throw new UsageException("Give both --oidc-authority, as an https address, and --oidc-client.");
    }
}

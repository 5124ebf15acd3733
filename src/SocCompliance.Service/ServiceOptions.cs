using SocCompliance.Checking.Packs;
using SocCompliance.Service.Store;

namespace SocCompliance.Service;

internal sealed record ServiceOptions(StoreOptions Store)
{
    public string Urls { get; init; } = "http://127.0.0.1:5080";

    public Catalogue Rules { get; init; } = Catalogue.BuiltIn;

    /// <summary>That of <see cref="Rules"/>, from which the workers load the same.</summary>
    public string? RulesFolder { get; init; }

    public OidcOptions? Oidc { get; init; }

    /// <summary>Set where one person works on their own folder.</summary>
    public LocalOptions? Local { get; init; }

    public int CheckMiB { get; init; } = 4096;

    public int MostUploadMiB { get; init; } = 4096;

    public int MostQueued { get; init; } = 1000;

    public int RequestsPerMinute { get; init; } = 30_000;

    public double CheckSeconds { get; init; } = 1800;

    public long MostUploadBytes => (long)MostUploadMiB << 20;
}

/// <summary>The OpenID Connect provider, and the claims in which it gives a person's role and organisation.</summary>
internal sealed record OidcOptions(
    Uri Authority,
    string ClientId,
    string? ClientSecret,
    string RoleClaim,
    string OrganisationClaim
);

/// <summary>The folder or zip that <c>soccheck open</c> was given, and the token in the link that it prints.</summary>
internal sealed record LocalOptions(string Path, string? Standard, string Token)
{
    public static AccessKey Person { get; } = Sessions.Person("local", "You", "this computer", Role.Submitter);
}

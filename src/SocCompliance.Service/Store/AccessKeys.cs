using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using SocCompliance.Checking;

namespace SocCompliance.Service.Store;

/// <summary>
/// Access keys. Each has 256 random bits, so a plain hash is enough to keep it from whoever reads the database.
/// </summary>
internal sealed class AccessKeys(StoreContext store)
{
    public (AccessKey Key, string Secret) Add(string name, string organisation, Role role)
    {
        if (string.IsNullOrWhiteSpace(name) || string.IsNullOrWhiteSpace(organisation))
            throw new UsageException("A key needs a name and an organisation.");
        string secret = $"sck_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";
        var key = new AccessKey(
            RandomNumberGenerator.GetHexString(12, lowercase: true),
            name.Trim(),
            KnownSpelling(organisation) ?? organisation.Trim(),
            role,
            Hash(secret),
            DateTime.UtcNow
        );
        store.Add(key);
        store.SaveChanges();
        return (key, secret);
    }

    public List<AccessKey> All() => [.. store.Keys.OrderBy(key => key.At)];

    public AccessKey Revoke(string idOrName)
    {
        AccessKey key = store
            .Keys.AsTracking()
            .Where(key => key.RevokedAt == null && (key.Id == idOrName || key.Name == idOrName))
            .ToList()
            is [var only]
            ? only
            : throw new UsageException(
                $"'{idOrName}' does not name exactly one key in use. Give an id from: soccheck keys list"
            );
        key.RevokedAt = DateTime.UtcNow;
        store.SaveChanges();
        return key;
    }

    /// <summary>Case is ignored, or an auditor of "acme" could decide on a submission of "Acme".</summary>
    public string? KnownSpelling(string organisation) =>
        Organisations().Find(known => known.Equals(organisation.Trim(), StringComparison.OrdinalIgnoreCase));

    public List<string> Organisations() =>
        [
            .. store
                .Keys.Select(key => key.Organisation)
                .Union(store.Organisations.Select(known => known.Name))
                .AsEnumerable()
                .Order(StringComparer.OrdinalIgnoreCase),
        ];

    /// <returns>Its name, as it is spelt here.</returns>
    public async Task<string> Register(string organisation)
    {
        if (KnownSpelling(organisation) is { } known)
            return known;
        await store.TryAdd(new KnownOrganisation(organisation.Trim(), DateTime.UtcNow));
        return organisation.Trim();
    }

    public Task<AccessKey?> WithSecret(string secret)
    {
        string hash = Hash(secret.Trim());
        return store.Keys.SingleOrDefaultAsync(key => key.Sha256 == hash && key.RevokedAt == null);
    }

    public Task<AccessKey?> WithId(string id) =>
        store.Keys.SingleOrDefaultAsync(key => key.Id == id && key.RevokedAt == null);

    private static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}

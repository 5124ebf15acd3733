using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace SocCompliance.Service.Store;

/// <summary>Signed-in browsers. A cookie holds only a session's id, so whatever ends the session ends the cookie.</summary>
internal sealed class Sessions(StoreContext store, AccessKeys keys)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private const string NoKey = "person:";

    /// <summary>Someone whom a provider, or the link of <c>soccheck open</c>, vouches for.</summary>
    public static AccessKey Person(string identity, string name, string organisation, Role role) =>
        new(
            NoKey + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)))[..32],
            name,
            organisation,
            role,
            "",
            DateTime.UtcNow
        );

    public async Task<ClaimsPrincipal> Begin(AccessKey key)
    {
        var session = new Session(
            RandomNumberGenerator.GetHexString(32),
            key.Id,
            key.Name,
            key.Organisation,
            key.Role,
            DateTime.UtcNow
        );
        await store.Insert(session);
        return new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Sid, session.Id)], "session"));
    }

    public async Task<AccessKey?> WhoIs(ClaimsPrincipal user)
    {
        DateTime expired = DateTime.UtcNow - Lifetime;
        if (
            user.FindFirstValue(ClaimTypes.Sid) is not { } id
            || await store.Sessions.SingleOrDefaultAsync(each => each.Id == id && each.At > expired) is not { } session
        )
            return null;
        return session.KeyId.StartsWith(NoKey, StringComparison.Ordinal)
            ? new AccessKey(session.KeyId, session.Name, session.Organisation, session.Role, "", session.At)
            : await keys.WithId(session.KeyId);
    }

    public Task End(ClaimsPrincipal user)
    {
        string? id = user.FindFirstValue(ClaimTypes.Sid);
        return store.Sessions.Where(session => session.Id == id).ExecuteDeleteAsync();
    }
}

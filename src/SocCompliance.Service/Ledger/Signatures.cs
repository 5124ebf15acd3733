using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Ledger;

/// <summary>Signs gate answers as compact JWS with ES256, and verifies them.</summary>
internal sealed class Signatures(StoreContext store)
{
    private const int LongestAnswer = 64 << 20;

    /// <summary>Null where none of the keys signed it.</summary>
    /// <exception cref="ArgumentException">The keys are no JWKS.</exception>
    public static string? Verify(string token, string jwks)
    {
        var wanted = new TokenValidationParameters
        {
            IssuerSigningKeys = new JsonWebKeySet(jwks).Keys,
            ValidAlgorithms = [SecurityAlgorithms.EcdsaSha256],
            ValidateIssuer = false,
            RequireAudience = false,
            RequireExpirationTime = false,
        };
        var handler = new JsonWebTokenHandler { MaximumTokenSizeInBytes = LongestAnswer };
        TokenValidationResult result = handler.ValidateTokenAsync(token, wanted).GetAwaiter().GetResult();
        return result is { IsValid: true, SecurityToken: JsonWebToken sound }
            ? Base64UrlEncoder.Decode(sound.EncodedPayload)
            : null;
    }

    /// <summary>Makes the key that signs from now on. Earlier keys stay published.</summary>
    public async Task<string> Rotate()
    {
        using var pair = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var key = new SigningKey(
            RandomNumberGenerator.GetHexString(16, lowercase: true),
            pair.ExportPkcs8PrivateKey(),
            DateTime.UtcNow
        );
        await store.Insert(key);
        return key.Id;
    }

    public async Task<string> Sign(JsonObject answer)
    {
        SigningKey newest = await store.SigningKeys.OrderByDescending(key => key.At).FirstAsync();
        using ECDsa pair = Open(newest);
        // A cached signer would outlive the key that it was made with.
        var key = new ECDsaSecurityKey(pair)
        {
            KeyId = newest.Id,
            CryptoProviderFactory = new CryptoProviderFactory { CacheSignatureProviders = false },
        };
        return new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(
            answer.ToJsonString(),
            new SigningCredentials(key, SecurityAlgorithms.EcdsaSha256)
        );
    }

    public async Task<JsonObject> Published() =>
        new()
        {
            ["keys"] = new JsonArray([
                .. (await store.SigningKeys.OrderByDescending(key => key.At).ToListAsync()).Select(PublicPart),
            ]),
        };

    private static ECDsa Open(SigningKey key)
    {
        var pair = ECDsa.Create();
        pair.ImportPkcs8PrivateKey(key.Pkcs8, out _);
        return pair;
    }

    private static JsonObject PublicPart(SigningKey key)
    {
        using ECDsa pair = Open(key);
        ECPoint point = pair.ExportParameters(includePrivateParameters: false).Q;
        return new JsonObject
        {
            ["kty"] = "EC",
            ["crv"] = "P-256",
            ["alg"] = SecurityAlgorithms.EcdsaSha256,
            ["use"] = "sig",
            ["kid"] = key.Id,
            ["x"] = Base64UrlEncoder.Encode(point.X),
            ["y"] = Base64UrlEncoder.Encode(point.Y),
        };
    }
}

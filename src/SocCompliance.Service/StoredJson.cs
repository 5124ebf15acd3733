using System.Text.Json;
using System.Text.Json.Serialization;

namespace SocCompliance.Service;

/// <summary>The JSON of what the service stores, and of what it sends to its workers.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static byte[] Bytes<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static string Line<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(byte[] bytes) => JsonSerializer.Deserialize<T>(bytes, Options)!;

    public static T Read<T>(string line) => JsonSerializer.Deserialize<T>(line, Options)!;
}

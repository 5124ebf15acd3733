using System.Text.Json.Nodes;

namespace SocCompliance.Formats.Json;

/// <summary>Builds JSON in which what is not known is left out.</summary>
internal static class JsonNodes
{
    public static JsonArray? List(IEnumerable<JsonNode> items) =>
        items.ToArray() is { Length: > 0 } all ? new JsonArray(all) : null;

    public static JsonObject Present(IEnumerable<(string Key, JsonNode? Value)> keys) =>
        new(keys.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));
}

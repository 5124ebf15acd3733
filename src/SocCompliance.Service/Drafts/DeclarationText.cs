using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SocCompliance.Service.Drafts;

/// <summary>A draft's <c>submission.json</c> as a tree that can be changed.</summary>
internal static class DeclarationText
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <exception cref="JsonException">It is no JSON object.</exception>
    public static JsonObject Parse(string text) =>
        JsonNode.Parse(text.TrimStart('\uFEFF'), documentOptions: Lenient) as JsonObject ?? throw new JsonException();

    public static string Write(JsonObject declaration) => declaration.ToJsonString(Readable) + "\n";

    /// <summary>The object under the key, which is made if there is none.</summary>
    public static JsonObject Section(this JsonObject owner, string key) =>
        owner[key] as JsonObject ?? (JsonObject)(owner[key] = new JsonObject());

    public static JsonArray List(this JsonObject owner, string key) =>
        owner[key] as JsonArray
        ?? (JsonArray)(owner[key] = owner[key] is { } only ? new JsonArray(only.DeepClone()) : []);

    /// <summary>Takes the node out, with each list that it leaves empty.</summary>
    public static void Detach(this JsonNode node)
    {
        if (node.Parent is JsonObject owner)
            owner.Remove(node.GetPropertyName());
        else if (node.Parent is JsonArray list && list.Remove(node) && list.Count == 0)
            list.Detach();
    }
}

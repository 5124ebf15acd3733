using System.Text.Json.Nodes;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Service.Drafts;

/// <summary>One value of a declaration, as its schema describes it and as a form shows it.</summary>
/// <param name="Path">Keys and list positions, from the top.</param>
/// <param name="Label">In words.</param>
/// <param name="Schema">Its own.</param>
/// <param name="Value">What is declared now.</param>
internal sealed record FormField(IReadOnlyList<object> Path, string Label, JsonObject Schema, JsonNode? Value)
{
    public string Name => string.Join('/', Path);

    public string? Help => Schema["description"]?.ToString();

    /// <summary>A list of exactly two, such as a period, has two inputs.</summary>
    public bool IsPair => IsList && (int?)Schema["minItems"] == 2 && (int?)Schema["maxItems"] == 2;

    public bool IsList => TypeOf(Schema) == "array";

    public bool IsDate => Item["format"]?.ToString() == "date" && (IsPair || !IsList);

    public List<Choice> Choices =>
        TypeOf(Item) == "boolean"
            ? [new("true", "Yes"), new("false", "No")]
            : [.. (Item["enum"] as JsonArray ?? []).Select(choice => new Choice($"{choice}", $"{choice}"))];

    /// <summary>What each input holds.</summary>
    public string[] Texts =>
        IsPair ? [$"{(Value as JsonArray)?.ElementAtOrDefault(0)}", $"{(Value as JsonArray)?.ElementAtOrDefault(1)}"]
        : Value is JsonArray items ? [string.Join("; ", items)]
        : [$"{Value}"];

    private JsonObject Item => IsList ? Schema["items"] as JsonObject ?? [] : Schema;

    public static string? TypeOf(JsonObject schema) =>
        (schema["type"] is JsonArray several ? several[0] : schema["type"])?.ToString();

    /// <summary>Null where the inputs are blank.</summary>
    public JsonNode? Parse(string[] texts)
    {
        if (Array.TrueForAll(texts, string.IsNullOrWhiteSpace))
            return null;
        string[] items = IsList && !IsPair ? texts[0].Split(';', StringSplitOptions.RemoveEmptyEntries) : texts;
        return IsList ? new JsonArray([.. items.Select(Parse)]) : Parse(items[0]);
    }

    private JsonNode Parse(string text) =>
        (Item["enum"] as JsonArray)?.FirstOrDefault(choice => $"{choice}" == text.Trim())?.DeepClone()
        ?? TypeOf(Item) switch
        {
            "boolean" => text == "true",
            // What is no number is kept as it was typed, and the check then says what is wrong.
            "number" or "integer" when NumberText.Plain(text.Trim()) is { } number => number,
            _ => (JsonNode)text.Trim(),
        };
}

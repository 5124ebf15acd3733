using System.Text.Json.Nodes;
using SocCompliance.Submissions.Json;

namespace SocCompliance.Submissions.Declarations;

/// <summary>A table or vector file that the submission names, with what it says about how to read it.</summary>
internal sealed record FileEntry(string Key, string Path)
{
    public FileEntry(JsonSection json)
        : this(json.Key, json.AsText ?? json.Text("path") ?? throw Declaration.Refuse(json, "The path is empty. Name a file in the bundle, or take the entry out."))
    {
        (Crs, Sheet, Layer) = (json.Text("crs"), json.Text("sheet"), json.Text("layer"));
        (DateFormat, DecimalMark, Encoding) = (json.Text("dateFormat"), json.Text("decimalMark")?[0], json.Text("encoding"));
        Columns = json["columns"].Entries.ToDictionary(entry => entry.Name, entry => entry.Value.AsText ?? "");
        Ignored = json.Texts("ignore") ?? [];
        Units = json["units"].Entries.ToDictionary(entry => entry.Name, entry => entry.Value.AsText ?? "");
    }

    public string? Crs { get; init; }

    public string? Sheet { get; init; }

    public string? Layer { get; init; }

    public string? DateFormat { get; init; }

    public char? DecimalMark { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The user's header for each of our column names.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    /// <summary>Headers that are left unread.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>The entry as <c>submission.json</c> holds it.</summary>
    public JsonObject ToJson() => JsonNodes.Present(
    [
        ("path", Path), ("sheet", Sheet), ("layer", Layer), ("crs", Crs), ("dateFormat", DateFormat), ("decimalMark", DecimalMark?.ToString()), ("encoding", Encoding),
        ("columns", Map(Columns)), ("units", Map(Units)), ("ignore", JsonNodes.List(Ignored.Select(header => (JsonNode)header))),
    ]);

    /// <summary>Tells the user where a key goes, as the way out of an ambiguity.</summary>
    public string HowToSet(string key, string example) => ToJson().Count > 1
        ? $"In submission.json, add to {Key}: \"{key}\": {example}."
        : $"In submission.json, make {Key} an object and set \"{key}\": {{ \"path\": \"{Path}\", \"{key}\": {example} }}.";

    private static JsonObject? Map(IReadOnlyDictionary<string, string> values) => values.Count == 0 ? null : JsonNodes.Present(values.Select(entry => (entry.Key, (JsonNode?)entry.Value)));
}

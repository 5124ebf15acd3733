using System.Text.Json.Nodes;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>A round as it is worked out from a folder.</summary>
internal sealed class GuessedRound(string id)
{
    public string Id => id;

    /// <summary>What its files' names or folder have in common, where that is what parts the rounds.</summary>
    public string? Label { get; init; }

    /// <summary>The folder that is named as a round and holds its files, if any.</summary>
    public string? Folder { get; init; }

    public IReadOnlyList<FileEntry>? FieldMeans { get; set; }

    public JsonObject? Maps { get; set; }

    public string? Report { get; set; }

    public JsonObject ToJson() =>
        JsonNodes.Present([
            ("id", id),
            ("fieldMeans", FieldMeans is null ? null : FileEntry.ToJson(FieldMeans)),
            ("maps", Maps),
            ("report", Report),
        ]);
}

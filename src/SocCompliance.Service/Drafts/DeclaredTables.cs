using System.Text.Json.Nodes;

namespace SocCompliance.Service.Drafts;

/// <summary>A file or a sheet, and the key that it stands under, such as samples or fieldMeans.</summary>
internal sealed record TableName(string Kind, string Path, string? Sheet);

/// <summary>A file's entry in a declaration. One file has several where several tables join it.</summary>
internal sealed record DeclaredTable(TableName Name, JsonObject Entry, TableName? JoinedTo);

/// <summary>Finds the entries of tables in a declaration that may not be sound yet.</summary>
internal static class DeclaredTables
{
    public const string FieldMeans = "fieldMeans";

    /// <summary>An entry that is only a path becomes an object, so that it can take keys.</summary>
    public static List<DeclaredTable> In(JsonObject declaration)
    {
        var files = (declaration["files"] as JsonObject ?? []).Select(pair => (Kind: pair.Key, Node: pair.Value));
        var means = Rounds(declaration).Select(round => (Kind: FieldMeans, Node: round[FieldMeans]));
        return [.. files.Concat(means).ToList().SelectMany(each => Under(each.Node, each.Kind, null))];
    }

    public static List<JsonObject> Rounds(JsonObject declaration) =>
        [.. (declaration["rounds"] as JsonArray ?? []).OfType<JsonObject>()];

    private static List<DeclaredTable> Under(JsonNode? node, string kind, TableName? joinedTo)
    {
        if (node is JsonArray list)
            return [.. list.ToList().SelectMany(item => Under(item, kind, joinedTo))];
        if (node is JsonValue path)
            path.ReplaceWith(node = new JsonObject { ["path"] = path.ToString() });
        if (node is not JsonObject entry)
            return [];
        var name = new TableName(kind, $"{entry["path"]}", (entry["sheet"] ?? entry["layer"])?.ToString());
        return [new(name, entry, joinedTo), .. Under(entry["join"], kind, name)];
    }
}

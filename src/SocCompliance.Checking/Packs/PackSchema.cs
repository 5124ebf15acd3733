using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Packs;

/// <summary>What a standard's section of <c>submission.json</c> may declare. A later file adds keys, replaces them whole, or withdraws them with null.</summary>
internal sealed class PackSchema
{
    public const string VersionKey = "version";

    private const string Keys = "properties";

    private readonly List<RuleFile> _files;

    public PackSchema(string id, IEnumerable<RuleFile> files)
    {
        (Id, _files) = (id, [.. files]);
        var keys = new JsonObject();
        var section = new JsonObject
        {
            ["description"] = $"What {id} needs declared.",
            ["type"] = "object",
            [Keys] = keys,
        };
        foreach (JsonNode file in _files.Select(file => JsonNode.Parse(file.Text)!))
        {
            if (file["description"] is { } description)
                section["description"] = description.DeepClone();
            foreach (var (key, value) in file[Keys]?.AsObject() ?? [])
                keys[key] = value?.DeepClone();
        }

        Close(section);
        Json = new JsonSection(JsonElement.Parse(section.ToJsonString()), "");
    }

    public string Id { get; }

    public JsonSection Json { get; }

    public bool IsSameAs(PackSchema other) => JsonElement.DeepEquals(Json.Element, other.Json.Element);

    /// <summary>Whether each key is one within the one before it, or within its entries.</summary>
    public bool Describes(IEnumerable<string> path) =>
        path.Aggregate(Json, (rule, key) => (rule["items"].Exists ? rule["items"] : rule)[Keys][key]).Exists;

    /// <summary>Refuses what the schema of schemas cannot see.</summary>
    public void Verify()
    {
        if (Json[Keys][VersionKey].Exists)
            throw Error(VersionKey, "This key chooses the standard's version. Give yours another name.");
        VerifyPatterns(Json);
        VerifyTypes(Json);
    }

    /// <summary>The complaint about a key, in the last file that has it.</summary>
    public RuleFileException Error(string key, string problem)
    {
        RuleFile file = _files.FindLast(file => file.Text.Contains($"\"{key}\"", StringComparison.Ordinal))
            ?? _files[^1];
        return new RuleFileException($"{file.ShownAs ?? file.Path}, '{key}': {problem}");
    }

    /// <summary>A misspelt key must be refused, whether or not the pack's author thought of it.</summary>
    private static void Close(JsonNode? schema)
    {
        if (schema is not JsonObject rule)
            return;
        RemoveNulls(rule);
        if (rule[Keys] is JsonObject keys)
        {
            RemoveNulls(keys);
            rule["type"] ??= "object";
            rule["additionalProperties"] ??= false;
            foreach (var (_, value) in keys)
                Close(value);
        }

        Close(rule["items"]);
        Close(rule["additionalProperties"]);
    }

    private static void RemoveNulls(JsonObject owner)
    {
        foreach (var (key, _) in owner.Where(entry => entry.Value is null).ToList())
            owner.Remove(key);
    }

    private void VerifyTypes(JsonSection schema)
    {
        foreach (var (key, rule) in schema[Keys].Entries)
        {
            JsonSection entry = SchemaKey.TypeOf(rule) == "array" ? rule["items"] : rule;
            if (SchemaKey.TypeOf(entry) is null or "array")
                throw Error(
                    key,
                    "No rule could read it. Give it a 'type', and a list its 'items', which are no lists."
                );
            if (rule["default"].Exists && !SchemaCheck.Fits(rule["default"].Element, rule.Element))
                throw Error(key, "Its 'default' is not a value that this key allows. Correct it, or take it out.");
            VerifyTypes(entry);
        }
    }

    private void VerifyPatterns(JsonSection schema)
    {
        foreach (var (key, value) in schema.Entries)
        {
            try
            {
                _ = key == "pattern" && value.AsText is { } pattern ? new Regex(pattern) : null;
            }
            catch (ArgumentException)
            {
                throw Error(key, $"{BundleException.Quote(value.AsText!)} is not a regular expression. Correct it.");
            }

            VerifyPatterns(value);
        }
    }
}

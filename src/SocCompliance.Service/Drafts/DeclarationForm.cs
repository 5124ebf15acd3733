using System.Text.Json.Nodes;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Service.Drafts;

internal sealed record FormSection(string Title, IReadOnlyList<FormField> Fields);

/// <summary>A form for all that a declaration states apart from its files, made from the schemas of its standards.</summary>
internal sealed class DeclarationForm
{
    private static readonly string[] OnOtherForms =
    [
        "$schema",
        "formatVersion",
        "guesses",
        "files",
        "evidence",
        "reported",
        "standards",
    ];
    private readonly JsonObject _declaration;

    public DeclarationForm(JsonObject declaration, DraftPreview preview, Catalogue catalogue)
    {
        _declaration = declaration;
        JsonObject schema = JsonNode.Parse(SubmissionSchema.Text(catalogue))!["properties"]!.AsObject();
        foreach (var (key, part) in schema.Where(pair => !OnOtherForms.Contains(pair.Key)))
            Add(
                [key],
                key == "ime" ? "The independent modelling expert" : Naming.OfFigure(key),
                part!.AsObject(),
                declaration[key]
            );
        foreach (var (id, section) in declaration["standards"] as JsonObject ?? [])
        {
            if (schema["standards"]!["properties"]![id] is JsonObject part)
                Add(
                    ["standards", id],
                    catalogue.Find(id).Rules.Name,
                    VersionOf(part, section, catalogue.Find(id).Version),
                    section
                );
        }

        JsonObject? reported = declaration["reported"] as JsonObject;
        foreach (var subject in preview.Reportable.GroupBy(figure => figure.Subject))
        {
            var fields = subject.Select(figure => new FormField(
                ["reported", figure.Subject, figure.Name],
                figure.Label,
                new() { ["type"] = "number" },
                (reported?[figure.Subject] as JsonObject)?[figure.Name]
            ));
            Sections.Add(new FormSection($"Your own figures: {Naming.OfSubject(subject.Key)}", [.. fields]));
        }
    }

    public List<FormSection> Sections { get; } = [];

    /// <summary>Only what was changed is written, so nothing is lost that the form cannot show.</summary>
    public void Apply(IFormCollection form)
    {
        List<JsonNode> emptied = [];
        foreach (FormField field in Sections.SelectMany(section => section.Fields))
        {
            string[] texts = [.. form[field.Name].OfType<string>()];
            if (texts.Length == 0 || texts.SequenceEqual(field.Texts))
                continue;
            JsonObject owner = OwnerOf(field.Path);
            if (field.Parse(texts) is { } value)
                owner[(string)field.Path[^1]] = value;
            else if (owner.Remove((string)field.Path[^1]))
                emptied.Add(owner);
        }

        emptied.ForEach(Prune);
    }

    private static JsonObject VersionOf(JsonObject schema, JsonNode? section, string usual) =>
        (schema["anyOf"] as JsonArray)
            ?.OfType<JsonObject>()
            .FirstOrDefault(version =>
                $"{version["properties"]!["version"]!["enum"]![0]}"
                == ((section as JsonObject)?["version"]?.ToString() ?? usual)
            )
        ?? schema;

    private static string LabelOf(string key, JsonObject schema) =>
        (schema["title"]?.ToString() ?? Naming.OfFigure(key))
        + ((schema["x-unit"]?.ToString() ?? Naming.UnitIn(key)) is { } unit ? $" ({unit})" : "");

    /// <summary>A standard stays declared with nothing in its section.</summary>
    private void Prune(JsonNode node)
    {
        if (node is not JsonObject { Count: 0, Parent: { } parent } || parent == _declaration["standards"])
            return;
        node.Detach();
        Prune(parent);
    }

    private JsonObject OwnerOf(IReadOnlyList<object> path)
    {
        JsonNode node = _declaration;
        for (int at = 0; at < path.Count - 1; at++)
        {
            if (path[at] is int position && node.AsArray().Count <= position)
                node.AsArray().Add(new JsonObject());
            node =
                path[at] is int item ? node[item]!
                : path[at + 1] is int ? node.AsObject().List((string)path[at])
                : node.AsObject().Section((string)path[at]);
        }

        return node.AsObject();
    }

    /// <summary>A list of objects gets a section for each item, and a blank one to add another.</summary>
    private void Add(object[] path, string title, JsonObject schema, JsonNode? value)
    {
        if (schema["items"] is JsonObject item)
        {
            JsonArray items = value as JsonArray ?? [];
            foreach (var (at, each) in items.Index().Where(each => each.Item is JsonObject))
                Add([.. path, at], $"{title}: {each!["id"] ?? each["name"] ?? at + 1}", item, each);
            Add([.. path, items.Count], $"{title}: add one", item, null);
            return;
        }

        var named = (schema["properties"] as JsonObject ?? []).Select(pair =>
            (pair.Key, Schema: pair.Value as JsonObject)
        );
        var free = (value as JsonObject ?? []).Select(pair =>
            (pair.Key, Schema: schema["additionalProperties"] as JsonObject)
        );
        var (fields, place) = (new List<FormField>(), Sections.Count);
        foreach (var (key, part) in named.Concat(free).DistinctBy(each => each.Key))
        {
            JsonNode? declared = (value as JsonObject)?[key];
            if (part is null || part.ContainsKey("$ref") || (part["items"] as JsonObject)?["items"] is not null)
                continue;
            if (FormField.TypeOf(part["items"] as JsonObject ?? part) != "object")
                fields.Add(new FormField([.. path, key], LabelOf(key, part), part, declared));
            else if (path[^1] is not int || value is not null)
                Add([.. path, key], $"{title}, {Naming.OfFigure(key).ToLowerInvariant()}", part, declared);
        }

        fields.RemoveAll(field => field.Value is JsonObject || (field.Value is JsonArray && !field.IsList));
        if (fields.Count > 0)
            Sections.Insert(place, new FormSection(title, fields));
    }
}

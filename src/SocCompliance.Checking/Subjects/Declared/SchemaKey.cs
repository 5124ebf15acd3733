using System.Text.Json;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects.Declared;

/// <summary>One key of a schema, and the inputs that it gives. Each reads a <see cref="JsonSection"/>.</summary>
/// <param name="schema">What the schema says of the key.</param>
/// <param name="path">Where a user finds it.</param>
/// <param name="name">What it is called, unless <c>x-input</c> says otherwise.</param>
/// <param name="find">Leads from the inputs' owner to the value.</param>
internal sealed class SchemaKey(JsonSection schema, string path, string name, Func<JsonSection, JsonSection> find)
{
    private const string Rename = "x-input";

    private static readonly FactType AnyEntry = new FactTypes().Of(typeof(ListEntry));

    private string Name => schema.Text(Rename) ?? name;

    private string Meaning => $"{Words(schema.Text("title") ?? schema.Text("description") ?? "a value")} ({path})";

    /// <summary>The keys of a list's entries. Each reads one entry.</summary>
    public static IEnumerable<Input> InputsOfEntries(JsonSection list, string path, string prefix) =>
        new SchemaKey(list["items"], $"{path}[]", prefix, json => json).InputsOfKeys();

    public IEnumerable<Input> Inputs()
    {
        if (schema[Rename].AsItems is { } positions)
            return positions.Select(
                (position, i) =>
                    Plain(position.AsText!, schema["items"], json =>
                        find(json).AsItems?.ElementAtOrDefault(i) ?? JsonSection.Empty
                    )
            );
        return TypeOf(schema) switch
        {
            "object" => InputsOfKeys().Prepend(Presence()),
            "array" =>
            [
                TypeOf(schema["items"]) == "string" && schema["items"].Text("format") is null ? List() : Rows(),
            ],
            null => [],
            _ => [Plain(Name, schema, Value)],
        };
    }

    public static string? TypeOf(JsonSection rule) =>
        rule.Text("type")
        ?? rule.Texts("type")?.FirstOrDefault(type => type != "null")
        ?? rule.Items("enum")
            .Select(choice =>
                choice.Element.ValueKind switch
                {
                    JsonValueKind.Number => "number",
                    JsonValueKind.True or JsonValueKind.False => "boolean",
                    _ => "string",
                }
            )
            .FirstOrDefault();

    /// <summary>The first sentence, as it reads after "Needs".</summary>
    private static string Words(string text)
    {
        string sentence = text.Split(". ")[0].TrimEnd('.');
        bool isAbbreviation = sentence.Length > 1 && char.IsUpper(sentence[1]);
        return isAbbreviation || sentence.Length == 0 ? sentence : char.ToLowerInvariant(sentence[0]) + sentence[1..];
    }

    private JsonSection Value(JsonSection owner) => find(owner) is { Exists: true } given ? given : schema["default"];

    private IEnumerable<Input> InputsOfKeys() =>
        schema["properties"]
            .Entries.SelectMany(key =>
                new SchemaKey(key.Value, $"{path}.{key.Name}", name + InputNames.Of(key.Name), json =>
                    find(json)[key.Name]
                ).Inputs()
            );

    private PackInput Presence() =>
        new(schema.Text(Rename) ?? $"Has{name}", InputType.Flag, $"whether {path} is declared", owner =>
            find((JsonSection)owner).Exists
        );

    private PackInput Plain(string called, JsonSection rule, Func<JsonSection, JsonSection> value) =>
        TypeOf(rule) switch
        {
            "number" or "integer" => new(called, InputType.Number, Meaning, owner => value((JsonSection)owner).AsNumber)
            {
                InUnit = schema.Text("x-unit"),
            },
            "boolean" => new(called, InputType.Flag, Meaning, owner => value((JsonSection)owner).AsFlag),
            _ when rule.Text("format") == "date" => new(called, InputType.Date, Meaning, owner =>
                value((JsonSection)owner).AsDate
            ),
            _ => new(called, InputType.Text, Meaning, owner => value((JsonSection)owner).AsText),
        };

    private PackInput List() =>
        new(Name, InputType.List, Meaning, owner =>
            Value((JsonSection)owner).AsItems?.Select(item => item.AsText).OfType<string>().ToList()
        );

    /// <summary>An entry is known by its id or its name, and else by its place.</summary>
    private PackInput Rows()
    {
        string list = path.Split('.')[^1];
        IEnumerable<Input> keys =
            TypeOf(schema["items"]) == "object"
                ? InputsOfEntries(schema, list, "")
                : [Plain("Value", schema["items"], json => json)];
        return new PackInput(Name, InputType.Rows, Meaning, owner =>
            Value((JsonSection)owner)
                .AsItems?.Select(item => new ListEntry(item.Text("id") ?? item.Text("name") ?? item.Key, item))
                .ToList()
        )
        {
            Rows = new FactType([
                .. AnyEntry.Inputs.Values,
                .. keys.Select(input => input.Within(owner => ((ListEntry)owner).Json)),
            ]),
        };
    }
}

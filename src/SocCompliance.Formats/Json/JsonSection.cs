using System.Globalization;
using System.Text.Json;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Json;

/// <summary>An object of a file that has passed its schema. A key that is absent, null or blank reads as null.</summary>
internal sealed class JsonSection(JsonElement element, string key)
{
    public static JsonSection Empty { get; } = new(default, "");

    /// <summary>Where it stands, such as <c>rounds[0].maps</c>.</summary>
    public string Key => key;

    public bool Exists => element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public JsonElement Element => element;

    public IEnumerable<(string Name, JsonSection Value)> Entries =>
        element.ValueKind == JsonValueKind.Object
            ? element
                .EnumerateObject()
                .Select(entry => (entry.Name, Value: new JsonSection(entry.Value, KeyOf(entry.Name))))
                .Where(entry => entry.Value.Exists)
            : [];

    public string? AsText =>
        element.ValueKind == JsonValueKind.String && element.GetString()!.Trim() is { Length: > 0 } text ? text : null;

    public double? AsNumber => element.ValueKind == JsonValueKind.Number ? element.GetDouble() : null;

    public DateOnly? AsDate =>
        DateOnly.TryParseExact(AsText, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    public bool? AsFlag =>
        element.ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => null,
        };

    public IReadOnlyList<JsonSection>? AsItems =>
        element.ValueKind == JsonValueKind.Array
            ? [.. element.EnumerateArray().Select((item, index) => new JsonSection(item, $"{key}[{index}]"))]
            : null;

    public JsonSection this[string name] =>
        new(
            element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var value) ? value : default,
            KeyOf(name)
        );

    public string? Text(string name) => this[name].AsText;

    public double? Number(string name) => this[name].AsNumber;

    public DateOnly? Date(string name) => this[name].AsDate;

    public bool? Flag(string name) => this[name].AsFlag;

    /// <summary>An absent list has no items.</summary>
    public IReadOnlyList<JsonSection> Items(string name) => this[name].AsItems ?? [];

    public IReadOnlyList<string>? Texts(string name) =>
        this[name].AsItems?.Select(item => item.AsText).OfType<string>().ToList();

    public IReadOnlyList<double>? Numbers(string name) =>
        this[name].AsItems?.Select(item => item.AsNumber).OfType<double>().ToList();

    /// <summary>For a value of <c>submission.json</c> that passes the schema and still cannot be meant.</summary>
    public BundleException Refuse(string problem) => new(Bundle.DeclarationFile, key, problem);

    private string KeyOf(string name) => key == "" ? name : $"{key}.{name}";
}

using System.Globalization;
using System.Text.Json;

namespace SocCompliance.Formats.Json;

/// <summary>
/// A quick proof that a value fits a schema, since starting the validator takes a fifth of a small check. It knows only our
/// own schemas' keywords. False says nothing: the validator then decides, and words what is wrong.
/// </summary>
internal sealed class PlainlyValid(JsonElement root)
{
    private const string Definitions = "#/$defs/";

    public bool Is(JsonElement value) => Fits(value, root);

    private static bool IsOfType(JsonElement value, JsonElement type) => type.ValueKind == JsonValueKind.Array ? AnyItem(type, one => IsOfType(value, one)) : (type.GetString(), value.ValueKind) switch
    {
        ("object", JsonValueKind.Object) or ("array", JsonValueKind.Array) or ("string", JsonValueKind.String) or ("number", JsonValueKind.Number) => true,
        ("boolean", JsonValueKind.True or JsonValueKind.False) or ("null", JsonValueKind.Null) => true,
        ("integer", JsonValueKind.Number) => value.TryGetInt64(out _),
        _ => false,
    };

    private static bool AnyItem(JsonElement list, Func<JsonElement, bool> test)
    {
        foreach (JsonElement item in list.EnumerateArray())
        {
            if (test(item))
                return true;
        }

        return false;
    }

    private bool Fits(JsonElement value, JsonElement schema)
    {
        if (schema.ValueKind != JsonValueKind.Object)
            return false;
        foreach (JsonProperty keyword in schema.EnumerateObject())
        {
            if (!Meets(value, keyword.Name, keyword.Value, schema))
                return false;
        }

        return true;
    }

    private bool Meets(JsonElement value, string keyword, JsonElement rule, JsonElement schema) => keyword switch
    {
        "$schema" or "$defs" or "title" or "description" => true,
        "$ref" => rule.GetString() is { } pointer && pointer.StartsWith(Definitions, StringComparison.Ordinal) && Fits(value, root.GetProperty("$defs").GetProperty(pointer[Definitions.Length..])),
        "type" => IsOfType(value, rule),
        "const" => value.GetRawText() == rule.GetRawText(),
        "enum" => value.GetRawText() is var text && AnyItem(rule, choice => choice.GetRawText() == text),
        "format" => rule.ValueEquals("date") && value.ValueKind == JsonValueKind.String && DateOnly.TryParseExact(value.GetString(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out _),
        "minLength" => value.ValueKind == JsonValueKind.String && value.GetString()!.Length >= 2 * rule.GetInt32(),
        "minimum" => value.ValueKind == JsonValueKind.Number && value.GetDouble() >= rule.GetDouble(),
        "maximum" => value.ValueKind == JsonValueKind.Number && value.GetDouble() <= rule.GetDouble(),
        "exclusiveMinimum" => value.ValueKind == JsonValueKind.Number && value.GetDouble() > rule.GetDouble(),
        "exclusiveMaximum" => value.ValueKind == JsonValueKind.Number && value.GetDouble() < rule.GetDouble(),
        "minItems" => value.ValueKind == JsonValueKind.Array && value.GetArrayLength() >= rule.GetInt32(),
        "maxItems" => value.ValueKind == JsonValueKind.Array && value.GetArrayLength() <= rule.GetInt32(),
        "items" => value.ValueKind != JsonValueKind.Array || !AnyItem(value, item => !Fits(item, rule)),
        "minProperties" => value.ValueKind == JsonValueKind.Object && value.GetPropertyCount() >= rule.GetInt32(),
        "required" => value.ValueKind != JsonValueKind.Object || !AnyItem(rule, key => !value.TryGetProperty(key.GetString()!, out _)),
        "properties" => value.ValueKind != JsonValueKind.Object || KeysFit(value, rule, schema),
        "additionalProperties" => value.ValueKind != JsonValueKind.Object || schema.TryGetProperty("properties", out _) || KeysFit(value, default, schema),
        _ => false,
    };

    private bool KeysFit(JsonElement value, JsonElement known, JsonElement schema)
    {
        schema.TryGetProperty("additionalProperties", out JsonElement other);
        foreach (JsonProperty key in value.EnumerateObject())
        {
            if (!Fits(key.Value, known.ValueKind == JsonValueKind.Object && known.TryGetProperty(key.Name, out JsonElement own) ? own : other))
                return false;
        }

        return true;
    }
}

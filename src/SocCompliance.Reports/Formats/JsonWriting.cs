using System.Text.Encodings.Web;
using System.Text.Json;

namespace SocCompliance.Reports.Formats;

/// <summary>
/// What our JSON files share: indented, with the same line ends everywhere, and no key for what is absent.
/// </summary>
internal static class JsonWriting
{
    public static void Document(Stream output, Action<Utf8JsonWriter> write)
    {
        // The text is a file of its own and never part of a page, so "²" and "<" need no escape.
        using (
            var json = new Utf8JsonWriter(
                output,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
            write(json);
        output.WriteByte((byte)'\n');
    }

    public static void Optional(this Utf8JsonWriter json, string name, object? value)
    {
        if (value is null)
            return;
        json.WritePropertyName(name);
        json.Value(value);
    }

    public static void Value(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case int whole:
                json.WriteNumberValue(whole);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            default:
                json.WriteStartArray();
                foreach (object? item in (System.Collections.IEnumerable)value)
                    json.Value(item);
                json.WriteEndArray();
                break;
        }
    }

    public static void Object(this Utf8JsonWriter json, string name, Action write)
    {
        json.WriteStartObject(name);
        write();
        json.WriteEndObject();
    }

    /// <summary>A list of objects; with no name, it is the whole document.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
            json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (T item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}

using System.Text.Json;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Json;

/// <summary>A parsed JSON file that can say on which line a value stands.</summary>
internal sealed class JsonFile : IDisposable
{
    private readonly JsonText _text;
    private readonly JsonDocument _document;

    public JsonFile(BundleFile file, long mostBytes)
    {
        _text = new JsonText(file, mostBytes);
        _document = _text.Parse();
    }

    public string Path => _text.Path;

    public JsonElement Root => _document.RootElement;

    public BundleException BrokenEscape() => _text.BrokenEscape();

    /// <summary>The line of the value that these keys and indexes lead to.</summary>
    public int LineOf(IEnumerable<string> steps)
    {
        var reader = new Utf8JsonReader(_text.Utf8.Span);
        reader.Read();
        foreach (string step in steps)
        {
            bool inArray = reader.TokenType == JsonTokenType.StartArray;
            for (
                int index = 0;
                reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject);
                index++
            )
            {
                bool found = inArray ? $"{index}" == step : reader.ValueTextEquals(step);
                if (!inArray)
                    reader.Read();
                if (found)
                    break;
                reader.Skip();
            }
        }

        return _text.Utf8.Span[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
    }

    public void Dispose() => _document.Dispose();
}

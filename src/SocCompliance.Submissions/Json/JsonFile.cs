using System.Text.Json;
using System.Text.RegularExpressions;
using SocCompliance.Submissions.Bundles;

namespace SocCompliance.Submissions.Json;

/// <summary>A parsed JSON file that can say on which line a value stands.</summary>
internal sealed partial class JsonFile : IDisposable
{
    private readonly ReadOnlyMemory<byte> _utf8;
    private readonly JsonDocument _document;

    public JsonFile(BundleFile file, long mostBytes, string? encoding = null, bool nanIsNull = false)
    {
        var text = new TextFile(file, mostBytes, encoding);
        (Path, Encoding, _utf8) = (file.Path, text.Encoding.WebName, text.AsUtf8());

        // Python writes a missing number as a bare NaN, which JSON lacks.
        if (nanIsNull && (text.Contains(": NaN") || text.Contains(":NaN")))
            _utf8 = System.Text.Encoding.UTF8.GetBytes(TextOrNaN().Replace(text.ReadToEnd(), match => match.ValueSpan is "NaN" ? "null" : match.Value));
        try
        {
            _document = JsonDocument.Parse(_utf8, new JsonDocumentOptions { MaxDepth = Limits.Nesting, AllowDuplicateProperties = false });
        }
        catch (JsonException error)
        {
            throw new BundleException(Path, error.LineNumber is { } line ? $"line {line + 1}" : null,
                $"This is not valid JSON: {ParserAdvice().Replace(error.Message, "")} Look for a missing or extra comma, quote or bracket there or just before, or for a key that is given twice."
                + (Encoding == "windows-1252" ? " The file is not in Unicode, which can also cause this: save it as UTF-8." : ""));
        }
        catch (InvalidOperationException)
        {
            throw BrokenEscape();
        }
    }

    public string Path { get; }

    public string Encoding { get; }

    public JsonElement Root => _document.RootElement;

    /// <summary>For text with half of a surrogate pair, which the parser accepts and then cannot return.</summary>
    public BundleException BrokenEscape() => new(Path, null, "It holds a \\u escape that is not a whole character. Save the file again as UTF-8.");

    /// <summary>The line of the value that these keys and indexes lead to.</summary>
    public int LineOf(IEnumerable<string> steps)
    {
        var reader = new Utf8JsonReader(_utf8.Span);
        reader.Read();
        foreach (string step in steps)
        {
            bool inArray = reader.TokenType == JsonTokenType.StartArray;
            for (int index = 0; reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject); index++)
            {
                bool found = inArray ? $"{index}" == step : reader.ValueTextEquals(step);
                if (!inArray)
                    reader.Read();
                if (found)
                    break;
                reader.Skip();
            }
        }

        return _utf8.Span[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
    }

    public void Dispose() => _document.Dispose();

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|NaN")]
    private static partial Regex TextOrNaN();

    [GeneratedRegex(@" (LineNumber: .*|Change the reader options\.)")]
    private static partial Regex ParserAdvice();
}

using System.Text.Json;
using System.Text.RegularExpressions;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Json;

/// <summary>A JSON file's text in UTF-8, and the words for what is wrong with its syntax.</summary>
internal sealed partial class JsonText
{
    public JsonText(BundleFile file, long mostBytes, string? encoding = null, bool nanIsNull = false)
    {
        var text = new TextFile(file, mostBytes, encoding);
        (Path, Encoding, Utf8) = (file.Path, text.Encoding.WebName, text.AsUtf8());

        // Python writes a missing number as a bare NaN, which JSON lacks.
        if (nanIsNull && text.Contains("NaN") && (text.Contains(": NaN") || text.Contains(":NaN")))
            Utf8 = System.Text.Encoding.UTF8.GetBytes(
                TextOrNaN().Replace(text.ReadToEnd(), match => match.ValueSpan is "NaN" ? "null" : match.Value)
            );
    }

    public string Path { get; }

    public string Encoding { get; }

    public ReadOnlyMemory<byte> Utf8 { get; }

    /// <exception cref="BundleException">It is not valid JSON.</exception>
    public JsonDocument Parse()
    {
        try
        {
            return JsonDocument.Parse(
                Utf8,
                new JsonDocumentOptions { MaxDepth = Limits.Nesting, AllowDuplicateProperties = false }
            );
        }
        catch (JsonException error)
        {
            throw new BundleException(
                Path,
                error.LineNumber is { } line ? $"line {line + 1}" : null,
                $"This is not valid JSON: {ParserAdvice().Replace(error.Message, "")} Look for a missing or extra comma, quote or bracket there or just before, or for a key that is given twice."
                    + (
                        Encoding == "windows-1252"
                            ? " The file is not in Unicode, which can also cause this: save it as UTF-8."
                            : ""
                    )
            );
        }
        catch (InvalidOperationException)
        {
            throw BrokenEscape();
        }
    }

    /// <summary>For text with half of a surrogate pair, which the parser accepts and then cannot return.</summary>
    public BundleException BrokenEscape() =>
        new(Path, null, "It holds a \\u escape that is not a whole character. Save the file again as UTF-8.");

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|NaN")]
    private static partial Regex TextOrNaN();

    [GeneratedRegex(@" (LineNumber: .*|Change the reader options\.)")]
    private static partial Regex ParserAdvice();
}

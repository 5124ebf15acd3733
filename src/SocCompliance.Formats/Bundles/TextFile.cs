using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SocCompliance.Formats.Bundles;

/// <summary>A text file's bytes, with the encoding that they turned out to have.</summary>
internal sealed partial class TextFile
{
    private readonly byte[] _bytes;
    private readonly int _start;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="file">The file to read.</param>
    /// <param name="mostBytes">Its limit.</param>
    /// <param name="declaredEncoding">Used where the file has no byte order mark.</param>
    public TextFile(BundleFile file, long mostBytes, string? declaredEncoding = null)
    {
        _bytes = file.ReadAll(mostBytes);
        (Encoding, _start) = _bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when declaredEncoding is not null => (Named(declaredEncoding, file.Path), 0),
            [not 0, 0, _, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, _, ..] => (Encoding.BigEndianUnicode, 0),
            [(byte)'<', (byte)'?', ..]
                when !Utf8.IsValid(_bytes)
                    && XmlEncoding().Match(Encoding.Latin1.GetString(_bytes, 0, Math.Min(_bytes.Length, 200)))
                        is { Success: true } xml => (Named(xml.Groups[1].Value, file.Path), 0),
            _ => (Guess(_bytes), 0),
        };
        if (Encoding is not (UnicodeEncoding or UTF32Encoding) && _bytes.AsSpan().Contains((byte)0))
            throw new BundleException(
                file.Path,
                null,
                "It is not text, although its name says so. Save it again in the format that its extension names."
            );
    }

    public Encoding Encoding { get; }

    /// <summary>Text that is not valid UTF-8 is taken as Windows-1252. Digits and ASCII read the same in every code page.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.GetEncoding(1252);

    public static Encoding Named(string name, string file)
    {
        try
        {
            return int.TryParse(name, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new BundleException(
                file,
                null,
                $"{BundleException.Quote(name)} is not a known encoding. Give \"encoding\" a name such as utf-8 or windows-1251."
            );
        }
    }

    public TextReader OpenReader() =>
        new StreamReader(
            new MemoryStream(_bytes, _start, _bytes.Length - _start),
            Encoding,
            detectEncodingFromByteOrderMarks: false,
            1 << 14
        );

    public bool Contains(string text) => _bytes.AsSpan().IndexOf(Encoding.GetBytes(text)) >= 0;

    public int CountLines() => _bytes.AsSpan().Count((byte)'\n');

    public string ReadToEnd() => Encoding.GetString(_bytes.AsSpan(_start));

    public ReadOnlyMemory<byte> AsUtf8() =>
        Encoding is UTF8Encoding && Utf8.IsValid(_bytes)
            ? _bytes.AsMemory(_start)
            : Encoding.UTF8.GetBytes(ReadToEnd());

    [GeneratedRegex("""^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex XmlEncoding();
}

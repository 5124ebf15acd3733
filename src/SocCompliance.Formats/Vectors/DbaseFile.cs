using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Vectors;

/// <summary>A shapefile's attributes. A value that is not what its field says is kept as text, so that it becomes a finding.</summary>
internal sealed class DbaseFile
{
    private const int DescriptorBytes = 32;
    private const byte EndOfFields = 0x0D;

    public DbaseFile(BundleFile file, string? codePage)
    {
        byte[] bytes = file.ReadAll(Limits.TableBytes);
        if (bytes.Length <= DescriptorBytes)
            throw Damaged(file);
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(4));
        int start = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8)),
            length = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(10));
        if (length == 0 || count > Limits.Features || start + count * length > bytes.Length)
            throw Damaged(file);
        Encoding = TextFile.Named(
            Normal(codePage)
                ?? (Utf8.IsValid(bytes.AsSpan(start, (int)count * length)) ? "utf-8" : CodePageOf(bytes[29])),
            file.Path
        );

        var fields = new List<(string Name, char Type, int Offset, int Length)>();
        for (
            int at = DescriptorBytes, offset = 1;
            at + DescriptorBytes <= start && bytes[at] != EndOfFields;
            offset += bytes[at + 16], at += DescriptorBytes
        )
            fields.Add(
                (Encoding.GetString(bytes, at, 11).Split('\0')[0], (char)bytes[at + 11], offset, bytes[at + 16])
            );
        if (
            1 + fields.Sum(field => field.Length) > length
            || fields.DistinctBy(field => field.Name).Count() < fields.Count
        )
            throw Damaged(file);
        for (int at = start; Records.Count < count; at += length)
            Records.Add(
                bytes[at] == '*'
                    ? null
                    : fields.ToDictionary(
                        field => field.Name,
                        field =>
                            Value(
                                field.Type,
                                Encoding.GetString(bytes, at + field.Offset, field.Length).Trim(' ', '\0')
                            )
                    )
            );
    }

    public Encoding Encoding { get; }

    /// <summary>Null for a record that is marked as deleted.</summary>
    public List<Dictionary<string, object?>?> Records { get; } = [];

    private static BundleException Damaged(BundleFile file) =>
        new(file.Path, null, "It is cut off or damaged, or has two fields of one name. Export the layer again.");

    /// <summary>ArcGIS writes "ANSI 1251" or "88591" in a .cpg.</summary>
    private static string? Normal(string? name) =>
        name
            ?.ToUpperInvariant()
            .Replace("ANSI ", "", StringComparison.Ordinal)
            .Replace("OEM ", "", StringComparison.Ordinal) switch
        {
            null or "SYSTEM" or "OEM" or "ANSI" => null,
            "UTF8" => "utf-8",
            ['8', '8', '5', '9', .. var part] => $"iso-8859-{part.TrimStart('-')}",
            ['C', 'P', .. var number] => number,
            var other => other,
        };

    private static string CodePageOf(byte languageDriver) =>
        languageDriver switch
        {
            0x01 => "437",
            0x02 => "850",
            0x13 => "932",
            0x4D => "936",
            0x26 or 0x65 => "866",
            0x64 => "852",
            0xC8 => "1250",
            0xC9 => "1251",
            0xCA => "1254",
            0xCB => "1253",
            _ => "1252",
        };

    private static object? Value(char type, string text) =>
        type switch
        {
            'N' or 'F' when !text.AsSpan().ContainsAnyExcept('*') => null,
            'N'
            or 'F'
                when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole) =>
                whole,
            'N'
            or 'F' when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                number,
            'D' when text == "00000000" => null,
            'D'
                when DateTime.TryParseExact(
                    text,
                    "yyyyMMdd",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var date
                ) => date,
            'L' when text == "?" => null,
            _ => text,
        };
}

using System.Text.Json;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>GeoJSON (RFC 7946), with the <c>crs</c> member of its 2008 form. Heights are dropped.</summary>
internal ref struct GeoJsonFile(ReadOnlyMemory<byte> utf8, List<Feature> features)
{
    private Utf8JsonReader _reader = new(utf8.Span, new JsonReaderOptions { MaxDepth = Limits.Nesting });
    private int _readerStart;

    // Features repeat their keys and most of their values.
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _words =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    public static Layer Read(BundleFile file, FileEntry entry)
    {
        var text = new JsonText(file, Limits.TableBytes, entry.Encoding, nanIsNull: true);
        var features = new List<Feature>();
        try
        {
            Member root = new GeoJsonFile(text.Utf8, features).ReadRoot();
            if (root.Type is null or "Topology")
            {
                text.Parse().Dispose();
                throw new BundleException(
                    file.Path,
                    null,
                    "It is JSON, but not GeoJSON. Export it as a GeoJSON FeatureCollection."
                );
            }

            return new Layer(
                new InputReading(file.Path, "GeoJSON") { Encoding = text.Encoding },
                root.Type != "FeatureCollection" ? [root.AsFeature()]
                    : root.HasFeatures ? features
                    : throw new FormatException()
            )
            {
                Crs = CrsOf(new JsonSection(root.Crs, "")),
                AssumesWgs84 = true,
            };
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            // A fault in the JSON itself is named first, with its line.
            text.Parse().Dispose();
            throw new BundleException(
                file.Path,
                $"feature {features.Count + 1}",
                "It is not valid GeoJSON: it needs a known \"type\", and \"coordinates\" of numbers nested as that type asks. Export the layer again."
            );
        }
    }

    /// <summary>A geometry in a table's cell, as Earth Engine exports it.</summary>
    /// <exception cref="FormatException">It is not GeoJSON.</exception>
    public static Feature ReadCell(string cell)
    {
        try
        {
            return new GeoJsonFile(System.Text.Encoding.UTF8.GetBytes(cell), []).ReadRoot().AsFeature();
        }
        catch (JsonException)
        {
            throw new FormatException();
        }
    }

    private static string? CrsOf(JsonSection crs) =>
        !crs.Exists
            ? null
            : crs.AsText
                ?? crs["properties"].Text("name")
                ?? (crs["properties"].Number("code") is { } code ? $"EPSG:{code}" : crs.Element.GetRawText());

    private Member ReadRoot()
    {
        _reader.Read();
        Member root = _reader.TokenType == JsonTokenType.StartObject ? ReadMember(isRoot: true) : new Member();
        return root.Type is not null && _reader.Read() ? throw new FormatException() : root;
    }

    private Member ReadMember(bool isRoot = false)
    {
        var (member, seen) = (
            _reader.TokenType == JsonTokenType.StartObject ? new Member() : throw new FormatException(),
            new HashSet<string>(4)
        );
        while (NextKey() is { } key)
        {
            switch (seen.Add(key) ? key : throw new FormatException(), _reader.TokenType)
            {
                case ("type", JsonTokenType.String):
                    member.Type = Word();
                    break;
                case ("id", _):
                    (member.HasId, member.Id) = (true, ReadValue());
                    break;
                case ("geometry", not JsonTokenType.Null):
                    member.Parts.Add(ReadMember());
                    break;
                case ("coordinates", JsonTokenType.StartArray):
                    member.Coordinates = PassCoordinates();
                    break;
                case ("crs", _) when isRoot:
                    member.Crs = JsonElement.ParseValue(ref _reader);
                    break;
                case ("properties", JsonTokenType.StartObject):
                    member.Attributes.EnsureCapacity(features is [.., var previous] ? previous.Attributes.Count : 0);
                    while (NextKey() is { } name)
                        member.Attributes.Add(name, ReadValue());
                    break;
                case ("geometries", JsonTokenType.StartArray):
                    while (NextItem())
                        member.Parts.Add(ReadMember());
                    break;
                case ("features", JsonTokenType.StartArray) when isRoot:
                    for (member.HasFeatures = true; NextItem(); )
                        features.Add(ReadMember().AsFeature());
                    break;
                default:
                    _reader.Skip();
                    break;
            }
        }

        return member;
    }

    private string? NextKey() =>
        _reader.Read() && _reader.TokenType == JsonTokenType.PropertyName && Word() is var key && _reader.Read()
            ? key
            : null;

    private bool NextItem() => _reader.Read() && _reader.TokenType != JsonTokenType.EndArray;

    private readonly string Word()
    {
        const int Longest = 64;
        if (_reader.ValueSpan.Length > Longest)
            return _reader.GetString()!;
        Span<char> letters = stackalloc char[Longest];
        letters = letters[.._reader.CopyString(letters)];
        if (!_words.TryGetValue(letters, out string? word))
            _words.Set.Add(word = letters.ToString());
        return word;
    }

    private object? ReadValue() =>
        _reader.TokenType switch
        {
            JsonTokenType.Null => null,
            JsonTokenType.String => Word(),
            JsonTokenType.Number => _reader.TryGetInt64(out long whole) ? whole : (object)_reader.GetDouble(),
            _ => JsonElement.ParseValue(ref _reader).ToString(),
        };

    /// <summary>Coordinates are nearly all of a file, and the general reader is ten times slower at them than <see cref="CoordinateList"/>.</summary>
    private ReadOnlyMemory<byte> PassCoordinates()
    {
        int start = _readerStart + (int)_reader.TokenStartIndex,
            length = CoordinateList.LengthOf(utf8.Span[start..]);
        _readerStart = start + length - 1;
        _reader = new Utf8JsonReader(utf8.Span[_readerStart..], isFinalBlock: true, _reader.CurrentState);
        _reader.Read();
        return utf8.Slice(start, length);
    }

    /// <summary>Any object of the file. Its keys come in any order, so it is understood only once it is read.</summary>
    private sealed class Member
    {
        public string? Type { get; set; }

        public bool HasId { get; set; }

        public object? Id { get; set; }

        public bool HasFeatures { get; set; }

        public JsonElement Crs { get; set; }

        public ReadOnlyMemory<byte> Coordinates { get; set; }

        public List<Member> Parts { get; } = [];

        public Dictionary<string, object?> Attributes => field ??= [];

        public Feature AsFeature()
        {
            if (HasId && !Attributes.Keys.Any(key => key.Equals("id", StringComparison.OrdinalIgnoreCase)))
                Attributes["id"] = Id;
            var builder = new ShapeBuilder();
            return new Feature((Type == "Feature" ? Parts.SingleOrDefault() : this)?.AsGeometry(builder), Attributes)
            {
                Fault = builder.Fault,
            };
        }

        private Geometry AsGeometry(ShapeBuilder builder)
        {
            var list = new CoordinateList(Coordinates);
            return Type switch
            {
                "GeometryCollection" => ShapeBuilder.Collect(Parts.Select(part => part.AsGeometry(builder))),
                not null when list.IsEmpty => ShapeBuilder.Collect([]),
                "Point" => ShapeBuilder.Factory.CreatePoint(list.Position()),
                "MultiPoint" => ShapeBuilder.Factory.CreateMultiPointFromCoords(list.Positions()),
                "LineString" => ShapeBuilder.Line(list.Positions()),
                "MultiLineString" => ShapeBuilder.Collect(list.Items(list.Positions).Select(ShapeBuilder.Line)),
                "Polygon" => builder.Polygon(list.Items(list.Ring)),
                "MultiPolygon" => ShapeBuilder.Collect(list.Items(() => builder.Polygon(list.Items(list.Ring)))),
                _ => throw new FormatException(),
            };
        }
    }
}

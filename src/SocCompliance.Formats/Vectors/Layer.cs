using System.Globalization;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>A shape in its file's coordinates, with attributes that are text, doubles, bools or dates.</summary>
internal sealed record Feature(Geometry? Geometry, IReadOnlyDictionary<string, object?> Attributes)
{
    /// <summary>What had to be mended to build the geometry at all, such as a ring that was not closed.</summary>
    public string? Fault { get; init; }
}

/// <summary>The seam for vectors: a file form only has to list its features and say what CRS it states.</summary>
internal sealed record Layer(InputReading Reading, IReadOnlyList<Feature> Features)
{
    public string? Crs { get; init; }

    public bool AssumesWgs84 { get; init; }

    public int HeaderLetters { get; init; } = int.MaxValue;

    /// <summary>The attributes as a table, so that they are matched and parsed as any other columns are.</summary>
    public TableSource AsTable()
    {
        if (Features.Count > Limits.Features)
            throw new BundleException(
                Reading.File,
                null,
                $"It has over {Limits.Features} features, which is the limit. Split the submission."
            );
        string[] names = [.. Features.SelectMany(feature => feature.Attributes.Keys).Distinct()];
        return new TableSource(Reading, () => new Cursor(names, Features))
        {
            IsLayer = true,
            ExpectedRows = Features.Count,
            HasPolygons = Features.Any(feature => feature.Geometry?.Dimension == Dimension.Surface),
            HeaderLetters = HeaderLetters,
            Crs = Crs,
            AssumesWgs84 = AssumesWgs84,
        };
    }

    /// <summary>Row 0 is the header, so that each feature's number is its position.</summary>
    private sealed class Cursor(string[] names, IReadOnlyList<Feature> features) : RowCursor
    {
        private int _row = -1;

        public override int RowNumber => _row;

        public override int Width => names.Length;

        public override Feature? Feature => _row > 0 ? features[_row - 1] : null;

        public override bool MoveNext() => ++_row <= features.Count;

        public override bool IsTyped(int column) => Value(column) is not string;

        public override ReadOnlySpan<char> Text(int column) =>
            Value(column) switch
            {
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                var other => Convert.ToString(other, CultureInfo.InvariantCulture),
            };

        private object? Value(int column) =>
            Feature is null ? names[column] : Feature.Attributes.GetValueOrDefault(names[column]);
    }
}

using NetTopologySuite.Geometries;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Vectors;

/// <summary>The polygon that a row gives in place of a point.</summary>
/// <param name="Block">Repaired where need be. Null where it encloses no ground, or a vertex is impossible.</param>
/// <param name="Fault">What is wrong with it as drawn.</param>
internal sealed record DrawnBlock(Block? Block, string? Fault)
{
    /// <summary>A polygon that gives no block is placed at its impossible vertex, or else at its centroid.</summary>
    public static GivenPlace PlaceOf(Feature feature, Crs crs)
    {
        var frame = LongitudeFrame.Around([Outline.Longitude(feature, crs) ?? 0]);
        var outline = Outline.Of(feature, crs, frame);
        if (outline.Shape is { } shape)
        {
            var block = new Block(shape);
            var (x, y) = crs.FromWgs84(block.Inside);
            return new GivenPlace(x, y, crs) { Drawn = new DrawnBlock(block, outline.Fault) };
        }

        if (outline.Impossible is { } vertex)
            return vertex with { Drawn = new DrawnBlock(null, "has a corner that cannot be in its CRS") };
        Coordinate centre = feature.Geometry!.Centroid.Coordinate ?? feature.Geometry.Coordinate;
        string fault = $"{outline.Fault}, and counts as a point since it encloses no ground";
        return new GivenPlace(centre.X, centre.Y, crs) { Drawn = new DrawnBlock(null, fault) };
    }
}

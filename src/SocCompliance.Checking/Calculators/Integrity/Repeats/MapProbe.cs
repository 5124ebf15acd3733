using System.Buffers;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Formats.Rasters;
using SocCompliance.Metrics.Copies;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>Every map's values at the same places, which are spread over the last map's parcels.</summary>
internal static class MapProbe
{
    private const int Rows = 40;
    private const int PlacesInRow = 25;

    // A map is unpacked a band of rows at a time, so a large one is probed in a few bands only.
    private const int MostPixelsRead = 4 << 20;
    private const int LeastBands = 3;

    /// <summary>NaN where a map has no value.</summary>
    public static Dictionary<RoundMap, double[]> Read(IReadOnlyList<RoundMap> maps)
    {
        GeoPoint[] places = [.. PlacesOn(maps[^1])];
        return maps.ToDictionary(map => map, map => ValuesAt(map.File, places));
    }

    private static IEnumerable<GeoPoint> PlacesOn(RoundMap map)
    {
        PixelRuns pixels = map.Parcels.IsEmpty ? map.Valid : map.PixelsOf(map.Parcels);
        int mostBands = (int)Math.Max(LeastBands, MostPixelsRead / ((long)map.File.RowsAtOnce * map.File.Grid.Width));
        var bands = pixels.FilledRows.GroupBy(row => row / map.File.RowsAtOnce).ToList().Thinned(mostBands);
        foreach (int row in bands.SelectMany(band => band).ToList().Thinned(Rows))
        {
            var columns = pixels[row].SelectMany(run => Enumerable.Range(run.Start, run.End - run.Start)).ToList();
            foreach (int column in columns.Thinned(PlacesInRow))
                yield return map.File.Grid.Locate(column + 0.5, row + 0.5);
        }
    }

    private static double[] ValuesAt(MapFile map, GeoPoint[] places)
    {
        var (width, height) = (map.Grid.Width, map.Grid.Height);
        var onMap =
            from place in places.Index()
            let pixel = map.Grid.ToPixel(place.Item)
            where pixel.Column >= 0 && pixel.Column < width && pixel.Row >= 0 && pixel.Row < height
            select (place.Index, Column: (int)pixel.Column, Row: (int)pixel.Row);
        double[] values = Array.ConvertAll(places, _ => double.NaN);
        float[] band = ArrayPool<float>.Shared.Rent(map.RowsAtOnce * width);
        foreach (var pixels in onMap.GroupBy(pixel => pixel.Row - pixel.Row % map.RowsAtOnce))
        {
            map.ReadRows(pixels.Key, Math.Min(map.RowsAtOnce, height - pixels.Key), band);
            foreach (var (index, column, row) in pixels)
                values[index] = band[(row - pixels.Key) * width + column];
        }

        ArrayPool<float>.Shared.Return(band);
        return values;
    }
}

using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Rasters;

namespace SocCompliance.Submissions.Maps;

/// <summary>A round's predicted stocks and their standard deviations; either may be absent.</summary>
internal sealed class RoundMaps
{
    public RoundMaps(Bundle bundle, JsonSection maps)
    {
        (Prediction, Sd) = (Open("prediction"), Open("sd"));
        if (Prediction is not null && Sd is not null && Prediction.Grid.OffsetOf(Sd.Grid) is null)
            throw Sd.Refuse(
                $"Its pixels do not coincide with those of {Prediction.Path}. Export both maps on one grid."
            );

        MapFile? Open(string key) =>
            MapEntry.Of(maps[key], StockMaps.Quantity) is { } entry ? new MapFile(bundle, entry) : null;
    }

    public MapFile? Prediction { get; }

    public MapFile? Sd { get; }

    public IEnumerable<InputReading> Readings => [.. Prediction?.Readings ?? [], .. Sd?.Readings ?? []];
}

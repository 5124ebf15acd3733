using SocCompliance.Metrics.Rasters;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>Some valid pixels of a map that lie alike towards the boundaries. The first row stands for all that lie well.</summary>
internal sealed class PixelPatch(RoundMap map, int? row, Run run, string? fault) : Row
{
    public override Location Location =>
        row is { } known && map.File.SourceOf(run.Start, known) is var source
            ? new(source.Path, source.Row + 1, $"column {source.Column + 1}")
            : new(map.File.Path, null, null);

    [FromData("the number of pixels side by side")]
    public int Pixels => run.End - run.Start;

    [FromData("how these pixels lie wrongly, if they do")]
    public string? Fault => fault;

    [FromData("the longitude and latitude of the first pixel's centre")]
    public string Place =>
        map.File.Grid.Locate(run.Start + 0.5, (row ?? 0) + 0.5) is var place
            ? $"{Figures.Degrees(place.Longitude)}, {Figures.Degrees(place.Latitude)}"
            : "";

    public static IEnumerable<PixelPatch> Of(RoundMap map, params (PixelRuns Pixels, string Fault)[] faults) =>
        faults
            .SelectMany(kind => kind.Pixels.All.Select(entry => new PixelPatch(map, entry.Row, entry.Run, kind.Fault)))
            .Prepend(new PixelPatch(map, null, default, null));
}

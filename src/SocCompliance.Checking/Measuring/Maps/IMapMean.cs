using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>A mean over some pixels, gathered as the map's rows go by.</summary>
internal interface IMapMean
{
    PixelRuns Pixels { get; }

    /// <summary>Null where none of its pixels is valid.</summary>
    double? Mean { get; }

    /// <param name="valid">The valid pixels of the rows.</param>
    /// <param name="rows">The values, from the top row of <paramref name="valid"/>.</param>
    /// <param name="ground">The pixels' areas.</param>
    void Add(PixelRuns valid, ArraySegment<float>[] rows, PixelGround ground);
}

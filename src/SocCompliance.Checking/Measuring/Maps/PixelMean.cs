using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>The mean of those of some pixels that are valid, each weighed by its area.</summary>
internal sealed class PixelMean(PixelRuns pixels) : IMapMean
{
    // A pixel's area is taken as constant over this many columns.
    private const int Stretch = 256;

    private double _areaHa;
    private double _tonnes;

    public PixelRuns Pixels => pixels;

    public double AreaHa => _areaHa;

    public double Tonnes => _tonnes;

    public double? Mean => _areaHa > 0 ? _tonnes / _areaHa : null;

    public void Add(PixelRuns valid, ArraySegment<float>[] rows, PixelGround ground)
    {
        for (int row = Math.Max(pixels.Top, valid.Top); row < Math.Min(pixels.Bottom, valid.Bottom); row++)
        {
            foreach (Run own in pixels[row])
            {
                foreach (Run run in valid.Meeting(row, own))
                {
                    int end = Math.Min(run.End, own.End);
                    for (int start = Math.Max(run.Start, own.Start); start < end; start += Stretch)
                    {
                        int length = Math.Min(Stretch, end - start);
                        double area = ground.AreaHa(start + length / 2.0, row);
                        _areaHa += area * length;
                        _tonnes += area * Floats.Sum(rows[row - valid.Top].AsSpan(start, length));
                    }
                }
            }
        }
    }
}

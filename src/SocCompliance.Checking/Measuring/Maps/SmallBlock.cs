using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>The mean of a map over a block that holds no pixel's centre. Each pixel weighs by its part of it.</summary>
/// <param name="shape">The block, in pixels.</param>
/// <param name="touched">The pixels that it reaches into.</param>
internal sealed class SmallBlock(Geometry shape, PixelRuns touched) : IMapMean
{
    private double _weights;
    private double _weightedValues;

    public PixelRuns Pixels => touched;

    public double? Mean => _weights > 0 ? _weightedValues / _weights : null;

    public void Add(PixelRuns valid, ArraySegment<float>[] rows, PixelGround ground)
    {
        foreach (var (row, run) in touched.Intersect(valid).All)
        {
            for (int column = run.Start; column < run.End; column++)
            {
                Geometry pixel = shape.Factory.ToGeometry(new Envelope(column, column + 1, row, row + 1));
                double weight = OverlayNGRobust.Overlay(shape, pixel, SpatialFunction.Intersection).Area;
                _weights += weight;
                _weightedValues += weight * rows[row - valid.Top][column];
            }
        }
    }
}

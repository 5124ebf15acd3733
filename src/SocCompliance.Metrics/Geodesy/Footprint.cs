using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>The ground that a sample stands for: a point, or a block with a point inside it.</summary>
internal readonly record struct Footprint(GeoPoint Place, Block? Block = null)
{
    /// <summary>Earth-centred.</summary>
    public Bounds Bounds => Block?.Bounds ?? Bounds.Of(Ellipsoid.Wgs84.ToEarthCentred(Place));

    /// <summary>In degrees, and not to be changed.</summary>
    public Geometry Shape => Block?.Shape ?? new Point(Place.Longitude, Place.Latitude);

    /// <summary>The geodesic distance from edge to edge, to the millimetre.</summary>
    public double DistanceM(Footprint other)
    {
        if (Block is null && other.Block is null)
            return Geodesic.DistanceM(Place, other.Place);

        // The nearest points are found where a degree east is shortened to its length on the ground between the two.
        double latitude = double.DegreesToRadians((Place.Latitude + other.Place.Latitude) / 2);
        double squeeze = Ellipsoid.Wgs84.ParallelRadiusM(latitude) / Ellipsoid.Wgs84.MeridianRadiusM(latitude);
        var toPlane = AffineTransformation.ScaleInstance(squeeze, 1);
        Geometry own = Shape;
        if (PlaneGap.Ends(toPlane.Transform(own), toPlane.Transform(other.ShapeBeside(own))) is not var (from, to))
            return 0;
        return Geodesic.DistanceM(new GeoPoint(from.X / squeeze, from.Y), new GeoPoint(to.X / squeeze, to.Y));
    }

    /// <summary>How much of the smaller lies in the other, to 0.01%. A point lies in a block wholly or not.</summary>
    public double SharedPercent(Footprint other)
    {
        if (Block is null || other.Block is null)
            return DistanceM(other) == 0 ? 100 : 0;
        if (Block == other.Block)
            return 100;
        Geometry shared = OverlayNGRobust.Overlay(Shape, other.ShapeBeside(Shape), SpatialFunction.Intersection);
        double sharedHa = EllipsoidalArea.Hectares(shared),
            smallerHa = Math.Min(Block.AreaHa, other.Block.AreaHa);
        return sharedHa == 0 ? 0 : Math.Min(100, Math.Round(100 * sharedHa / smallerHa, 2));
    }

    /// <summary>Its shape on the same side of 180° as another.</summary>
    private Geometry ShapeBeside(Geometry other)
    {
        Geometry own = Shape;
        double turns = Math.Round((other.Coordinate.X - own.Coordinate.X) / 360);
        return turns == 0 ? own : AffineTransformation.TranslationInstance(360 * turns, 0).Transform(own);
    }

    /// <summary>
    /// How far two accounts of one place differ: for two blocks, as far as either strays from the other's outline. A point
    /// inside a block agrees with it.
    /// </summary>
    public double DisagreementM(Footprint other)
    {
        if (Block is null || other.Block is null || Block.Equals(other.Block))
            return DistanceM(other);
        var hausdorff = new DiscreteHausdorffDistance(Shape, other.Shape);
        hausdorff.Distance();
        var (here, there) = (hausdorff.Coordinates[0], hausdorff.Coordinates[1]);
        return Geodesic.DistanceM(new GeoPoint(here.X, here.Y), new GeoPoint(there.X, there.Y));
    }
}

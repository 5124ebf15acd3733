using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>The ground that a sample's cores were bulked from. Blocks with the same vertices are equal.</summary>
internal sealed record Block
{
    /// <param name="shape">Valid polygons in degrees on WGS 84, continuous across 180°.</param>
    public Block(Geometry shape)
    {
        Shape = shape;
        AreaHa = EllipsoidalArea.Hectares(shape);
        Bounds = Bounds.OnEarth(shape);
        Point inside = WellInside(shape);
        Inside = new GeoPoint(GeoPoint.Wrap(inside.X), inside.Y);
    }

    public Geometry Shape { get; }

    public double AreaHa { get; }

    /// <summary>Earth-centred.</summary>
    public Bounds Bounds { get; }

    /// <summary>The point that stands for it.</summary>
    public GeoPoint Inside { get; }

    public bool Equals(Block? other) => other is not null && Shape.EqualsExact(other.Shape);

    public override int GetHashCode() => Inside.GetHashCode();

    /// <summary>The centroid moves least when a block is redrawn, but a ring's or an L's may not be inside.</summary>
    private static Point WellInside(Geometry shape)
    {
        Point centroid = shape.Centroid,
            interior = shape.InteriorPoint;
        Geometry edge = shape.Boundary;
        bool isWellInside = shape.Contains(centroid) && edge.Distance(centroid) >= edge.Distance(interior) / 2;
        return isWellInside ? centroid : interior;
    }
}

using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Formats.Rasters;

/// <summary>Where a map's pixels lie. Columns and rows count from the outer corner of the first pixel.</summary>
internal sealed class Grid
{
    private const double MetresPerDegree = 111_320;

    private readonly double[] _toCrs;
    private readonly double[] _toPixel;

    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels.</param>
    /// <param name="crs">The map's.</param>
    /// <param name="toCrs">From column and row to x and y; it must have an inverse.</param>
    public Grid(int width, int height, Crs crs, AffineTransformation toCrs)
    {
        (Width, Height, Crs, _toCrs, _toPixel) = (
            width,
            height,
            crs,
            toCrs.MatrixEntries,
            toCrs.GetInverse().MatrixEntries
        );
        double metresPerUnit = crs.Unit * (crs.IsGeographic ? MetresPerDegree : 1);
        Ground = new PixelGround(Locate, Math.Sqrt(Math.Abs(toCrs.Determinant)) * metresPerUnit);
        Centre = Apply(_toCrs, width / 2.0, height / 2.0);
    }

    public int Width { get; }

    public int Height { get; }

    public Crs Crs { get; }

    public PixelGround Ground { get; }

    /// <summary>In its CRS.</summary>
    public (double X, double Y) Centre { get; }

    public PixelSteps CentreSteps => Ground.StepsNear(Width / 2, Height / 2);

    public GeoPoint Locate(double column, double row) =>
        Apply(_toCrs, column, row) is var (x, y) ? Crs.ToWgs84Unchecked(x, y) : default;

    public (double Column, double Row) ToPixel(GeoPoint place)
    {
        var (x, y) = Crs.FromWgs84(place);

        // A map that crosses 180° runs on past it.
        return Apply(_toPixel, Crs.Period is { } period ? x + period * Math.Round((Centre.X - x) / period) : x, y);
    }

    /// <summary>Where the other grid's first pixel lies on this one, if their pixels coincide.</summary>
    public (int Columns, int Rows)? OffsetOf(Grid other)
    {
        var (column, row) = ToPixel(other.Locate(0, 0));
        var (columns, rows) = (Math.Round(column), Math.Round(row));
        (int X, int Y)[] corners = [(0, 0), (other.Width, 0), (0, other.Height), (other.Width, other.Height)];
        return
            Math.Abs(columns) + Math.Abs(rows) < 1e8
            && corners.All(corner =>
                ToPixel(other.Locate(corner.X, corner.Y)) is var (x, y)
                && double.Hypot(x - columns - corner.X, y - rows - corner.Y) < 0.01
            )
            ? ((int)columns, (int)rows)
            : null;
    }

    /// <summary>The same pixels from another first one, which may lie beyond this grid.</summary>
    public Grid Window(int left, int top, int width, int height)
    {
        var (x, y) = Apply(_toCrs, left, top);
        var toCrs = new AffineTransformation(_toCrs[0], _toCrs[1], x, _toCrs[3], _toCrs[4], y);
        return new Grid(width, height, Crs, toCrs);
    }

    public bool IsSameAs(Grid other) => Width == other.Width && Height == other.Height && OffsetOf(other) == (0, 0);

    private static (double, double) Apply(double[] m, double x, double y) =>
        (m[0] * x + m[1] * y + m[2], m[3] * x + m[4] * y + m[5]);
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Service.Store;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Service.Ledger;

/// <summary>Cuts land along a fixed grid, so that two projects can overlap only where they share a cell.</summary>
internal static class LandGrid
{
    private const int CellsPerDegree = 10,
        Columns = 360 * CellsPerDegree,
        MostCells = 200_000;

    // Two surveys of one hedge differ by less than twice this.
    private const double HalfSliverM = 2.5;
    private const double MetresPerDegree = 111_320;

    /// <summary>Of the project's own land. None where its parcels' bounds span more cells than any project does.</summary>
    public static List<LandPiece> PiecesOf(IEnumerable<Parcel> parcels)
    {
        List<Geometry> shapes =
        [
            .. parcels.Where(parcel => !parcel.IsBaseline).Select(parcel => parcel.Shape).OfType<Geometry>(),
        ];
        var cut = shapes
            .SelectMany(shape => CellsOf(shape.EnvelopeInternal).Select(cell => (Cell: cell, Shape: shape)))
            .Take(MostCells + shapes.Count)
            .ToList();
        if (cut.Count == MostCells + shapes.Count)
            return [];
        return
        [
            .. from part in cut
            group Within(part.Shape, part.Cell) by (part.Cell.Row + 90 * CellsPerDegree) * Columns
                + Wrapped(part.Cell.Column) into cell
            let land = OverlayNGRobust.Union(cell)
            where land is { IsEmpty: false }
            let box = land.EnvelopeInternal
            select new LandPiece("", cell.Key, box.MinX, box.MinY, box.MaxX, box.MaxY, new WKBWriter().Write(land)),
        ];
    }

    /// <summary>What two pieces of one cell share, and how much of that is wider than a sliver.</summary>
    public static (double AllHa, double WideHa) Shared(byte[] first, byte[] second)
    {
        var reader = new WKBReader();
        Geometry shared = Polygons(
            OverlayNGRobust.Overlay(reader.Read(first), reader.Read(second), SpatialFunction.Intersection)
        );
        if (shared.IsEmpty)
            return (0, 0);
        double all = EllipsoidalArea.Hectares(shared);
        double squeeze = Math.Cos(double.DegreesToRadians(shared.EnvelopeInternal.Centre.Y));
        Geometry inMetres = AffineTransformation
            .ScaleInstance(MetresPerDegree * squeeze, MetresPerDegree)
            .Transform(shared);
        var square = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        return (
            all,
            all * Math.Min(1, inMetres.Buffer(-HalfSliverM, square).Buffer(HalfSliverM, square).Area / inMetres.Area)
        );
    }

    /// <summary>Counts columns from 180° W, whichever turn of the earth a shape is drawn in.</summary>
    private static int Wrapped(int column) => ((column + Columns / 2) % Columns + Columns) % Columns;

    private static IEnumerable<(int Column, int Row)> CellsOf(Envelope box) =>
        from row in Span(box.MinY, box.MaxY)
        from column in Span(box.MinX, box.MaxX)
        select (column, row);

    private static IEnumerable<int> Span(double from, double to)
    {
        int first = (int)Math.Floor(from * CellsPerDegree);
        return Enumerable.Range(first, (int)Math.Floor(to * CellsPerDegree) - first + 1);
    }

    private static Geometry Within(Geometry shape, (int Column, int Row) cell)
    {
        var box = new Envelope(
            (double)cell.Column / CellsPerDegree,
            (cell.Column + 1.0) / CellsPerDegree,
            (double)cell.Row / CellsPerDegree,
            (cell.Row + 1.0) / CellsPerDegree
        );
        Geometry part = box.Covers(shape.EnvelopeInternal)
            ? shape
            : Polygons(OverlayNGRobust.Overlay(shape, shape.Factory.ToGeometry(box), SpatialFunction.Intersection));
        int turn = (Wrapped(cell.Column) - Columns / 2 - cell.Column) / CellsPerDegree;
        return turn == 0 ? part : AffineTransformation.TranslationInstance(turn, 0).Transform(part);
    }

    private static Geometry Polygons(Geometry any) =>
        any.Factory.BuildGeometry(PolygonExtracter.GetPolygons(any).Where(polygon => !polygon.IsEmpty));
}

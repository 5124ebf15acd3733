using System.Collections.Concurrent;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using SocCompliance.Formats.Rasters;
using SocCompliance.Metrics;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>Parcels and exclusions drawn on one grid. Maps that share the grid share the work.</summary>
/// <param name="grid">The maps'.</param>
/// <param name="toleranceM">How far a pixel may reach over a boundary unnoticed.</param>
internal sealed class Overlay(Grid grid, double toleranceM)
{
    // About 400 m, over which a line that is straight in degrees is straight on the map to a few millimetres.
    private const double LongestEdgeDegrees = 0.004;

    private readonly ScanLines _scan = new(grid.Width, grid.Height);
    private readonly ConcurrentDictionary<Parcel, Drawing> _drawings = new();
    private readonly ConcurrentDictionary<(string, ParcelGroup), Lazy<PixelRuns>> _known = new();
    private readonly double _margin = Math.Clamp(toleranceM / Math.Sqrt(grid.CentreSteps.AreaM2), 0, 0.1);

    public Grid Grid => grid;

    /// <summary>The pixels whose centres lie in the parcel.</summary>
    public PixelRuns Centres(Parcel parcel) => Draw(parcel).Centres;

    /// <summary>The pixels whose centres lie in any of the parcels.</summary>
    public PixelRuns Centres(ParcelGroup parcels) =>
        Once(nameof(Centres), parcels, () => PixelRuns.Union(Cores.Map(parcels.Members, Centres)));

    /// <summary>The pixels that share any ground with the parcels.</summary>
    public PixelRuns Touched(ParcelGroup parcels) =>
        Once(nameof(Touched), parcels, () =>
            PixelRuns.Union([
                Centres(parcels),
                _scan.Crossed(parcels.Members.Select(parcel => Draw(parcel).Shape), _margin),
            ])
        );

    /// <summary>The pixels that lie wholly in the union of the parcels. A border between two of them is no boundary.</summary>
    public PixelRuns Inside(ParcelGroup parcels) => Once(nameof(Inside), parcels, () =>
        {
            PixelRuns centres = Centres(parcels);
            var clusters = Neighbourhoods([
                .. parcels.Members.Select(parcel => Draw(parcel).Shape).Where(shape => !shape.IsEmpty),
            ]);

            // Growing a union closes the slivers that rounding leaves between neighbours.
            var mitred = new BufferParameters { JoinStyle = JoinStyle.Mitre };
            Geometry[] unions = Cores.Map(clusters.FindAll(cluster => cluster.Count > 1), cluster =>
                OverlayNGRobust.Union(cluster.Select(Valid)).Buffer(_margin, mitred)
            );
            return (unions.Length == 0 ? centres : PixelRuns.Union([centres, .. unions.Select(_scan.Centres)]))
                .Except(
                    _scan.Crossed(clusters.Where(cluster => cluster.Count == 1).Select(cluster => cluster[0]), _margin)
                )
                .Except(_scan.Crossed(unions, 0));
        });

    /// <summary>Over the pixels whose centres it holds, as for a parcel; failing any, over those it touches.</summary>
    public IMapMean MeanOver(Block block)
    {
        var (shape, centres) = Draw(block.Shape);
        return centres.Count > 0 ? new PixelMean(centres) : new SmallBlock(Valid(shape), _scan.Crossed([shape], 0));
    }

    private static bool HasLongEdge(double[] ring)
    {
        bool any = false;
        for (int i = 2; i < ring.Length; i += 2)
            any |=
                (ring[i] - ring[i - 2]) * (ring[i] - ring[i - 2])
                    + (ring[i + 1] - ring[i - 1]) * (ring[i + 1] - ring[i - 1])
                > LongestEdgeDegrees * LongestEdgeDegrees;
        return any;
    }

    private static Geometry Valid(Geometry shape) => shape.IsValid ? shape : GeometryFixer.Fix(shape);

    /// <summary>The shapes in groups that may touch one another, and touch no other group.</summary>
    private List<List<Geometry>> Neighbourhoods(Geometry[] shapes)
    {
        var tree = new STRtree<Geometry>();
        Array.ForEach(shapes, shape => tree.Insert(shape.EnvelopeInternal, shape));
        var seen = new HashSet<Geometry>(ReferenceEqualityComparer.Instance);
        var clusters = new List<List<Geometry>>();
        foreach (Geometry start in shapes.Where(seen.Add))
        {
            clusters.Add([start]);
            for (int i = 0; i < clusters[^1].Count; i++)
            {
                var reach = new Envelope(clusters[^1][i].EnvelopeInternal);
                reach.ExpandBy(2 * _margin);
                clusters[^1].AddRange(tree.Query(reach).Where(seen.Add));
            }
        }

        return clusters;
    }

    private PixelRuns Once(string kind, ParcelGroup parcels, Func<PixelRuns> find) =>
        _known.GetOrAdd((kind, parcels), _ => new Lazy<PixelRuns>(find)).Value;

    private Drawing Draw(Parcel parcel) => _drawings.GetOrAdd(parcel, _ => Draw(parcel.Shape!));

    private Drawing Draw(Geometry degrees)
    {
        var densifier = new Densifier(degrees) { DistanceTolerance = LongestEdgeDegrees, Validate = false };

        // The densified shape shares its vertices with the original, which must stay in degrees.
        bool isCoarse = Array.Exists(Rings.Of(degrees), HasLongEdge);
        Geometry shape = (isCoarse ? densifier.GetResultGeometry() : degrees).Copy();
        var projection = new ToPixels(grid);
        shape.Apply(projection);

        // A shape on the far side of the earth has no image, or one that is torn across the whole plane.
        shape = projection.IsSound ? shape : shape.Factory.CreatePolygon();
        return new Drawing(shape, _scan.Centres(shape));
    }

    private sealed record Drawing(Geometry Shape, PixelRuns Centres);

    private sealed class ToPixels(Grid grid) : IEntireCoordinateSequenceFilter
    {
        private const double LongestEdgeM = 50_000;

        private readonly double _longestEdge = LongestEdgeM / Math.Sqrt(grid.CentreSteps.AreaM2);

        public bool IsSound { get; private set; } = true;

        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence ring)
        {
            // A ring's last vertex may be the same object as its first, which must not be projected twice.
            GeoPoint last =
                ring.Count == 0 ? default : new GeoPoint(ring.GetX(ring.Count - 1), ring.GetY(ring.Count - 1));
            for (int i = 0; i < ring.Count; i++)
            {
                var (column, row) = grid.ToPixel(i == ring.Count - 1 ? last : new GeoPoint(ring.GetX(i), ring.GetY(i)));
                IsSound &=
                    double.IsFinite(column + row)
                    && (i == 0 || double.Hypot(column - ring.GetX(i - 1), row - ring.GetY(i - 1)) < _longestEdge);
                ring.SetX(i, column);
                ring.SetY(i, row);
            }
        }
    }
}

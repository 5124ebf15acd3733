using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>The project's parcels in one stratum, as a control site is compared with them. A figure is null if a parcel lacks it.</summary>
internal sealed class StratumLand(ParcelSet set, IReadOnlyList<Parcel> parcels)
{
    private readonly ConcurrentDictionary<string, string?> _classes = [];

    public IReadOnlyList<Parcel> Parcels => parcels;

    /// <summary>The class that covers the most land.</summary>
    public string? Commonest(string column, Parcel speltLike) =>
        ClassWords.SpeltLike(speltLike.Cell(Column.Label(column)), _classes.GetOrAdd(column, Commonest));

    private string? Commonest(string column)
    {
        var cells = parcels
            .Select(parcel => (Word: parcel.Cell(Column.Label(column)) as string, AreaHa: set.AreaHa(parcel)))
            .ToList();
        return cells.Exists(cell => cell.Word is null)
            ? null
            : cells
                .GroupBy(cell => ClassWords.Key(cell.Word!))
                .OrderBy(kind => kind.Key, StringComparer.Ordinal)
                .MaxBy(kind => kind.Sum(cell => cell.AreaHa))
                ?.First()
                .Word;
    }

    /// <summary>Weighed by area.</summary>
    public double? Mean(string column) => Mean(column, value => value);

    /// <summary>Of compass bearings in degrees, where 350 and 10 are close.</summary>
    public double? MeanBearing(string column) =>
        (Mean(column, degrees => double.SinPi(degrees / 180)), Mean(column, degrees => double.CosPi(degrees / 180)))
            is ({ } east, { } north)
            ? double.RadiansToDegrees(Math.Atan2(east, north))
            : null;

    /// <summary>From edge to edge, to the one whose middle is nearest. Null where there is none.</summary>
    public static double? NearestKm(Parcel parcel, IEnumerable<Parcel> others)
    {
        GeoPoint middle = PlaceOf(parcel.Shape!.EnvelopeInternal.Centre);
        if (
            others.MinBy(other => Geodesic.DistanceM(middle, PlaceOf(other.Shape!.EnvelopeInternal.Centre)))
            is not { } nearest
        )
            return null;
        Coordinate[] ends = DistanceOp.NearestPoints(parcel.Shape, nearest.Shape);
        return Geodesic.DistanceM(PlaceOf(ends[0]), PlaceOf(ends[1])) / 1000;
    }

    private static GeoPoint PlaceOf(Coordinate vertex) => new(vertex.X, vertex.Y);

    private double? Mean(string column, Func<double, double> term) =>
        Figure.Finite(
            parcels.Aggregate((double?)0, (sum, parcel) =>
                sum + (parcel.Cell(Column.Number(column)) is double value ? term(value) * set.AreaHa(parcel) : null)
            ) / parcels.Sum(set.AreaHa)
        );
}

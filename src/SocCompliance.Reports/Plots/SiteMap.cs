using NetTopologySuite.Geometries;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions;

namespace SocCompliance.Reports.Plots;

internal enum MapSymbol
{
    Parcel,
    BaselineParcel,
    Exclusion,
    ValidationSample,
    CalibrationSample,
}

/// <summary>Something on the map, with the rows by which findings name it. A block has a shape and a place.</summary>
internal sealed record MapItem(
    MapSymbol Symbol,
    string Id,
    string File,
    IReadOnlyList<int> Rows,
    Geometry? Shape = null,
    GeoPoint? Place = null
);

internal static class SiteMap
{
    public static IEnumerable<MapItem> Of(Submission submission) =>
        (submission.Parcels?.Drawn ?? [])
            .Select(parcel => new MapItem(
                parcel.IsBaseline ? MapSymbol.BaselineParcel : MapSymbol.Parcel,
                parcel.Id,
                parcel.File,
                [parcel.RowNumber],
                parcel.Shape
            ))
            .Concat(
                (submission.Exclusions?.Drawn ?? []).Select(parcel => new MapItem(
                    MapSymbol.Exclusion,
                    parcel.Id,
                    parcel.File,
                    [parcel.RowNumber],
                    parcel.Shape
                ))
            )
            .Concat(
                (submission.Samples?.All ?? [])
                    .Where(sample => sample.Place is not null)
                    .Select(sample => new MapItem(
                        sample.IsValidation ? MapSymbol.ValidationSample : MapSymbol.CalibrationSample,
                        sample.Id,
                        sample.File,
                        [.. sample.Layers.Select(layer => layer.RowNumber)],
                        sample.Block?.Shape,
                        sample.Place
                    ))
            );
}

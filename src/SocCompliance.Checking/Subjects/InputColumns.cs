using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Checking.Subjects;

/// <summary>Leads from a row's input to the cell that it was read from, which may be in a joined file.</summary>
internal static class InputColumns
{
    /// <summary>Null for an input that is worked out from more than one column.</summary>
    public static string? Of(string input) =>
        input switch
        {
            "Date" or "DateOrMonth" => "date",
            "Longitude" or "Latitude" or "InParcels" => MergedTable.PlaceColumn,
            "Methods" => "method",
            "Site"
            or "Stratum"
            or "Observed"
            or "Predicted"
            or "Lower"
            or "Upper"
            or "Sd"
            or "Cores"
            or "Lab"
            or "Method"
            or "Citation"
            or "Zone"
            or "Texture"
            or "Technique"
            or "Origin"
            or "Years"
            or "Replicates" => input.ToLowerInvariant(),
            "TopCm" => "top_cm",
            "BottomCm" => "bottom_cm",
            "DepthCm" => "depth_cm",
            "ClayPercent" => "clay_percent",
            "AugerDiameterMm" => "auger_diameter_mm",
            "CompositeRadiusM" => "composite_radius_m",
            "GnssAccuracyM" => "gnss_accuracy_m",
            _ => null,
        };

    public static Location Locate(this RowOrigin origin, string? id) => new(origin.File, origin.Number, id);
}

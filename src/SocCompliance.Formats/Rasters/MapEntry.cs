using System.Text.Json;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;

namespace SocCompliance.Formats.Rasters;

/// <summary>A map as <c>submission.json</c> names it.</summary>
/// <param name="Key">Where it stands, such as <c>rounds[0].maps.sd</c>.</param>
/// <param name="Path">One file, or a pattern that matches its tiles.</param>
/// <param name="Band">From 1; null where none is named.</param>
/// <param name="Unit">A known unit of the quantity; null where none is named.</param>
/// <param name="Quantity">What its pixels measure.</param>
internal sealed record MapEntry(string Key, string Path, long? Band, string? Unit, MapQuantity Quantity)
{
    /// <summary>What a value in its unit is multiplied by to be in the quantity's.</summary>
    public double Factor => Unit is null ? 1 : Quantity.Units.Factor(Unit)!.Value;

    /// <summary>Null where no map is named.</summary>
    public static MapEntry? Of(JsonSection json, MapQuantity quantity)
    {
        if (json.Element.ValueKind != JsonValueKind.Object)
            return json.AsText is { } only ? new MapEntry(json.Key, only, null, null, quantity) : null;

        string path = json.Text("path") ?? throw Refuse(json["path"], "It is blank. Name the map's file.");
        string? unit = json.Text("unit");
        if (unit is not null && quantity.Units.Factor(unit) is null)
        {
            string known = string.Join(", ", quantity.Units.KnownUnits);
            string problem = $"{BundleException.Quote(unit)} is not a unit of {quantity.Name}.";
            throw Refuse(json["unit"], $"{problem} Use one of: {known}.");
        }

        return new MapEntry(json.Key, path, (long?)json.Number("band"), unit, quantity);
    }

    /// <summary>A sentence that shows how to give this entry one more key.</summary>
    public string HowToSet(string name, string value) =>
        $"In {Bundle.DeclarationFile}, set {Key} to {{ \"path\": \"{Path}\", \"{name}\": {value} }}.";

    private static BundleException Refuse(JsonSection at, string problem) =>
        new(Bundle.DeclarationFile, at.Key, problem);
}

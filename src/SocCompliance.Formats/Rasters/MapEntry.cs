using System.Text.Json;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Rasters;

/// <summary>A map as <c>submission.json</c> names it.</summary>
/// <param name="Key">Where it stands, such as <c>rounds[0].maps.sd</c>.</param>
/// <param name="Path">One file, or a pattern that matches its tiles.</param>
/// <param name="Band">From 1; null where none is named.</param>
/// <param name="Unit">A known unit of stock; null where none is named.</param>
internal sealed record MapEntry(string Key, string Path, long? Band, string? Unit)
{
    /// <summary>What a value in its unit is multiplied by to be in t C/ha.</summary>
    public double Factor => Unit is null ? 1 : Quantity.Stock.Factor(Unit)!.Value;

    /// <summary>Null where no map is named.</summary>
    public static MapEntry? Of(JsonSection json)
    {
        if (json.Element.ValueKind != JsonValueKind.Object)
            return json.AsText is { } only ? new MapEntry(json.Key, only, null, null) : null;

        string path = json.Text("path") ?? throw Refuse(json["path"], "It is blank. Name the map's file.");
        string? unit = json.Text("unit");
        if (unit is not null && Quantity.Stock.Factor(unit) is null)
        {
            string known = string.Join(", ", Quantity.Stock.KnownUnits);
            throw Refuse(json["unit"], $"{BundleException.Quote(unit)} is not a unit of stock. Use one of: {known}.");
        }

        return new MapEntry(json.Key, path, (long?)json.Number("band"), unit);
    }

    /// <summary>A sentence that shows how to give this entry one more key.</summary>
    public string HowToSet(string name, string value) =>
        $"In {Bundle.DeclarationFile}, set {Key} to {{ \"path\": \"{Path}\", \"{name}\": {value} }}.";

    private static BundleException Refuse(JsonSection at, string problem) =>
        new(Bundle.DeclarationFile, at.Key, problem);
}

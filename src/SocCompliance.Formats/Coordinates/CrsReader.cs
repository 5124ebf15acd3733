using System.Globalization;
using System.Text.RegularExpressions;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Coordinates;

/// <summary>Reads a coordinate system as users and files name it.</summary>
internal static partial class CrsReader
{
    /// <exception cref="FormatException">It is not understood, or we cannot convert it correctly.</exception>
    public static Crs Parse(string text)
    {
        text = text.Trim();
        return EpsgCode(text) is { } code ? EpsgTable.Find(code)
            : text.Contains('[', StringComparison.Ordinal) ? WktReader.Read(text)
            : throw new FormatException(
                $"{BundleException.Quote(text)} is not a coordinate system. Give an EPSG code such as EPSG:32631, or WKT."
            );
    }

    /// <summary>Parses a file's CRS, and refuses the file if that fails.</summary>
    public static Crs Parse(string text, string file, string place)
    {
        try
        {
            return Parse(text);
        }
        catch (UnconvertibleCrsException error)
        {
            string command = file == Bundle.DeclarationFile ? ConvertVectors("FILE") : ConvertVectors(file);
            throw new BundleException(file, place, $"{error.Message} Convert the file to WGS 84: {command}");
        }
        catch (FormatException error)
        {
            throw new BundleException(file, place, error.Message);
        }
    }

    public static string ConvertVectors(string file) => $"ogr2ogr -t_srs EPSG:4326 converted.gpkg \"{file}\"";

    public static int? EpsgCode(string text) =>
        Wgs84Name().IsMatch(text) ? 4326
        : text.EndsWith("CRS83", StringComparison.OrdinalIgnoreCase) ? 4269
        : text.EndsWith("CRS27", StringComparison.OrdinalIgnoreCase) ? 4267
        : Code().Match(text) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"^(?:(?:[^\[]*\b)?EPSG(?::[0-9.]*:|/[0-9.]*/|[: ]*))?([0-9]{4,6})$", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    [GeneratedRegex(@"^(?:[^\[]*CRS:?84|WGS[ _-]?(?:19)?84)$", RegexOptions.IgnoreCase)]
    private static partial Regex Wgs84Name();
}

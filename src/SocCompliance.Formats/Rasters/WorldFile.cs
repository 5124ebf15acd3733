using System.Globalization;
using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Rasters;

/// <summary>Six numbers in a file beside an image, which place the centre of its first pixel and give its steps.</summary>
internal static class WorldFile
{
    private const long LargestBytes = 4096;

    public static string[] NamesBeside(string image) =>
        [Path.ChangeExtension(image, ".tfw"), image + "w", Path.ChangeExtension(image, ".wld")];

    /// <summary>From the corner of a column and row to x and y. Null where there is no such file.</summary>
    public static AffineTransformation? Beside(Bundle bundle, string image, string key)
    {
        if (
            NamesBeside(image).Select(name => bundle.Find(name, key)).FirstOrDefault(found => found is not null)
            is not { } file
        )
            return null;

        string[] words = new TextFile(file, LargestBytes)
            .ReadToEnd()
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, Number) is [{ } a, { } d, { } b, { } e, { } x, { } y]
            ? new AffineTransformation(a, b, x - (a + b) / 2, d, e, y - (d + e) / 2)
            : throw new BundleException(
                file.Path,
                null,
                "A world file holds six numbers, one on each line. Export the map again."
            );
    }

    private static double? Number(string word) =>
        double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;
}

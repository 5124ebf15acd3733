using NetTopologySuite.Geometries;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Coordinates;

/// <summary>An entry may supply a coordinate system that its file lacks, and may not contradict one that the file has.</summary>
internal static class CrsChoice
{
    // Two published shifts of one datum differ by less.
    private const double SamePlaceM = 5;

    public static Crs? Of(FileEntry entry, TableSource source, List<Feature> features)
    {
        string file = source.Reading.File;
        if (entry.Crs is null)
            return source.Crs is null
                ? (source.AssumesWgs84 ? Crs.Wgs84 : null)
                : CrsReader.Parse(source.Crs, file, "its coordinate system");

        Crs declared = CrsReader.Parse(entry.Crs, Bundle.DeclarationFile, $"{entry.Key}.crs");
        Coordinate? probe = features
            .Select(feature => feature.Geometry?.Coordinate)
            .FirstOrDefault(point => point is not null);
        if (source.Crs is not null && probe is not null && Contradicted(source.Crs, declared, probe) is { } own)
        {
            throw new BundleException(
                file,
                null,
                $"The file says that it is in {own}, and {entry.Key}.crs says {declared.Name}. Correct the one that is wrong, "
                    + $"or convert the file: {CrsReader.ConvertVectors(file)}"
            );
        }

        return declared;
    }

    /// <summary>The name of the file's own system, if it is another than the declared one.</summary>
    private static string? Contradicted(string stated, Crs declared, Coordinate probe)
    {
        try
        {
            Crs own = CrsReader.Parse(stated);
            return Agree(own, declared, probe) ? null : own.Name;
        }
        catch (UnconvertibleCrsException own)
        {
            // The entry may name the datum of a grid that we know. A projection that we lack cannot be the declared one.
            return own.On(declared.Datum) is { } grid && Agree(grid, declared, probe) ? null : own.Name;
        }
        catch (FormatException)
        {
            // Naming the system in the entry is the way out where the file's own is garbled.
            return null;
        }
    }

    /// <summary>A system in which the file's coordinates are impossible is plainly wrong, and yields.</summary>
    private static bool Agree(Crs own, Crs declared, Coordinate probe) =>
        own.ToWgs84(probe.X, probe.Y) is not { } there
        || (declared.ToWgs84(probe.X, probe.Y) is { } here && Geodesic.DistanceM(here, there) < SamePlaceM);
}

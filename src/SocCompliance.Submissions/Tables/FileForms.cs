using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Vectors;

namespace SocCompliance.Submissions.Tables;

/// <summary>Picks the reader for a table or vector file.</summary>
internal static class FileForms
{
    public static IEnumerable<TableSource> Sources(Bundle bundle, BundleFile file, FileEntry entry) => file.Extension switch
    {
        ".csv" or ".tsv" or ".txt" or ".tab" or ".dat" => CsvFile.Sources(file, entry),
        ".geojson" or ".json" => [GeoJsonFile.Read(file, entry).AsTable()],
        _ => throw new BundleException(file.Path, null, $"soccheck does not read '{file.Extension}' files. Save it as CSV or GeoJSON."),
    };
}

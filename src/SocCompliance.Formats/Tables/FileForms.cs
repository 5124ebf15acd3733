using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Vectors;

namespace SocCompliance.Formats.Tables;

/// <summary>Picks the reader for a table or vector file.</summary>
internal static class FileForms
{
    private static readonly Dictionary<string, string> OtherForms = new()
    {
        [".fgb"] = "FlatGeobuf",
        [".gml"] = "GML",
        [".gpx"] = "a GPS track in GPX",
        [".dxf"] = "a CAD drawing",
        [".mif"] = "a MapInfo file",
        [".gdb"] = "an ESRI geodatabase",
        [".gdbtable"] = "part of an ESRI geodatabase",
        [".topojson"] = "TopoJSON",
        [".geojsonl"] = "GeoJSON in lines",
        [".sqlite"] = "a SpatiaLite database",
        [".ods"] = "an OpenDocument spreadsheet",
    };

    public static IEnumerable<TableSource> Sources(Bundle bundle, BundleFile file, FileEntry entry) =>
        file.Extension switch
        {
            ".csv" or ".tsv" or ".txt" or ".tab" or ".dat" => CsvFile.Sources(file, entry),
            ".xlsx" or ".xlsm" or ".xlsb" or ".xls" => Workbook.Sources(file, entry),
            ".zip" or ".kmz" => Zipped(bundle, file, entry).Select(layer => layer.AsTable()),
            _ => Layers(file, entry, bundle.Files).Select(layer => layer.AsTable()),
        };

    private static IEnumerable<Layer> Layers(
        BundleFile file,
        FileEntry entry,
        IReadOnlyCollection<BundleFile> beside
    ) =>
        file.Extension switch
        {
            ".geojson" or ".json" => [GeoJsonFile.Read(file, entry)],
            ".gpkg" => GeoPackage.Read(file, entry, beside),
            ".shp" => [Shapefile.Read(file, entry, beside)],
            ".kml" => KmlFile.Read([file], entry),
            ".parquet" or ".geoparquet" => [GeoParquet.Read(file)],
            _ when OtherForms.TryGetValue(file.Extension, out string? form) => throw new BundleException(
                file.Path,
                null,
                $"It is {form}, which soccheck does not read. Convert it: ogr2ogr converted.gpkg \"{file.Path}\""
            ),
            _ => throw new BundleException(
                file.Path,
                null,
                $"soccheck does not read '{file.Extension}' files. Save it as CSV, XLSX, GeoJSON, GeoPackage, GeoParquet, a shapefile (name the .shp) or KML."
            ),
        };

    private static IEnumerable<Layer> Zipped(Bundle bundle, BundleFile zip, FileEntry entry)
    {
        List<BundleFile> files =
        [
            .. bundle
                .Unpack(zip)
                .Select(file => file with { Path = $"{zip.Path}/{file.Path}" })
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
        var layers = files
            .Where(file => file.Extension is ".shp" or ".gpkg" or ".geojson")
            .SelectMany(file =>
                Layers(file, entry, files)
                    .Select(layer =>
                        layer with
                        {
                            Reading = layer.Reading with
                            {
                                Layer = layer.Reading.Layer ?? Path.GetFileNameWithoutExtension(file.Path),
                            },
                        }
                    )
            )
            .ToList();
        if (files.FindAll(file => file.Extension == ".kml") is { Count: > 0 } documents)
            layers.AddRange(KmlFile.Read(documents, entry));
        return layers.Count > 0
            ? layers.Select(layer =>
                layer with
                {
                    Reading = layer.Reading with { File = zip.Path, Format = $"zipped {layer.Reading.Format}" },
                }
            )
            : throw new BundleException(
                zip.Path,
                null,
                "It holds no shapefile, KML, GeoPackage or GeoJSON. Unpack it, and name the file itself."
            );
    }
}

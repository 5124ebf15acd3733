using System.Globalization;
using System.Text;
using SocCompliance.Checking;
using SocCompliance.Checking.Results;
using SocCompliance.Reports.Formats;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Reports.Plots;

namespace SocCompliance.Reports.Exports;

/// <summary>A folder with the samples, tables and plots behind a report, for R, QGIS and a word processor.</summary>
internal static class Export
{
    private const string Index = "soccheck-export.txt";

    /// <summary>It replaces only files that an earlier export listed.</summary>
    /// <returns>The number of files.</returns>
    public static int Write(Report report, string folder)
    {
        var files = new OrderedDictionary<string, (string About, Action<Stream> Write)>(
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var (name, about, write) in Files(report))
            files[
                Enumerable
                    .Range(1, files.Count + 1)
                    .Select(copy => FileName(name, copy))
                    .First(free => !files.ContainsKey(free))
            ] = (about, write);
        try
        {
            string index = Path.Combine(folder, Index);
            var earlier = (File.Exists(index) ? File.ReadAllLines(index) : [])
                .Select(line => line.Split('\t')[0])
                .ToHashSet();
            if (
                files.Keys.FirstOrDefault(name => !earlier.Contains(name) && Path.Exists(Path.Combine(folder, name))) is
                { } foreign
            )
                throw new UsageException(
                    $"{Path.Combine(folder, foreign)}: It exists, and no export wrote it. Name an empty or a new folder."
                );
            Directory.CreateDirectory(folder);
            File.WriteAllText(
                index,
                $"From the submission with SHA-256 {report.Sha256}.\n\n{string.Concat(files.Select(file => $"{file.Key}\t{Terminal.Harmless(file.Value.About)}\n"))}"
            );
            foreach (var (name, (_, write)) in files)
            {
                using FileStream file = File.Create(Path.Combine(folder, name));
                write(file);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{folder}: It cannot be written. Check that it is a folder where you may write, and that no other program has its files open."
            );
        }

        return files.Count + 1;
    }

    private static IEnumerable<(string Name, string About, Action<Stream> Write)> Files(Report report)
    {
        Assessment assessment = report.Assessment;
        if (assessment.Samples.Any())
        {
            yield return (
                "samples.csv",
                "A row for each sample, with its layers joined. Stocks are in t C/ha, an error is predicted − observed, and distances are on the ground.",
                file => Csv.Write(file, assessment.Samples.Prepend(SampleTable.Columns.AsEnumerable<object?>()))
            );
            yield return ("samples.geojson", "The same, as points on WGS 84.", file => WritePoints(assessment, file));
        }

        foreach (var kind in assessment.Metrics.BySubject.GroupBy(entry => SubjectNames.Shape(entry.Subject)))
        {
            string[] names = [.. kind.SelectMany(entry => entry.Metrics.Keys).Distinct()];
            var rows = kind.Select(entry =>
                names
                    .Select(name => entry.Metrics.GetValueOrDefault(name))
                    .Select(metric =>
                        metric?.List is { } list
                            ? string.Join(' ', list.Select(value => value is { } number ? Csv.Number(number) : "NA"))
                            : (object?)metric?.Value
                    )
                    .Prepend(entry.Subject)
            );
            yield return ($"figures {kind.Key}.csv", $"The recomputed figures of each {kind.Key}.", file =>
                Csv.Write(file, rows.Prepend(names.Prepend("subject")))
            );
        }

        foreach (ResultTable table in assessment.Tables)
            yield return (
                $"{table.Subject} {table.Title.Split(',')[0]}.csv",
                $"{table.Title} ({table.Subject}).",
                file => Csv.Write(file, table.Rows.Prepend(table.Columns))
            );
        foreach (Plot plot in report.Plots)
            yield return ($"{plot.Subject} {plot.Title}.svg", $"{plot.Title} ({plot.Subject}). {plot.Caption}", file =>
                file.Write(Encoding.UTF8.GetBytes(new SvgPlot(plot).AsFile().ToString()))
            );
    }

    /// <summary>Ids come from the submission, so only their letters and digits reach the file system.</summary>
    private static string FileName(string name, int copy)
    {
        string words = string.Concat(
            name[..name.LastIndexOf('.')]
                .Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')
        );
        string stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return $"{stem[..Math.Min(stem.Length, 120)]}{(copy == 1 ? "" : $"-{copy}")}{name[name.LastIndexOf('.')..]}";
    }

    private static void WritePoints(Assessment assessment, Stream output) => JsonWriting.Document(output, json =>
        {
            int longitude = SampleTable.At("longitude");
            json.WriteStartObject();
            json.WriteString("type", "FeatureCollection");
            json.Objects("features", assessment.Samples, row =>
            {
                json.WriteString("type", "Feature");
                if (row[longitude] is null)
                {
                    json.WriteNull("geometry");
                }
                else
                {
                    json.Object("geometry", () =>
                    {
                        json.WriteString("type", "Point");
                        json.Optional("coordinates", row[longitude..(longitude + 2)]);
                    });
                }

                json.Object("properties", () =>
                {
                    foreach (var (name, cell) in SampleTable.Columns.Zip(row))
                        json.Optional(
                            name,
                            cell is double number
                                ? double.Parse(Csv.Number(number), CultureInfo.InvariantCulture)
                                : cell
                        );
                });
                json.Flush();
            });
            json.WriteEndObject();
        });
}

using System.Globalization;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Samples;

/// <summary>A table of samples with all of the user's own columns, as text, and one column set or added.</summary>
internal static class TableCopy
{
    /// <summary>A layer's geometry becomes a longitude and a latitude. Rows that get no value keep the one that they had.</summary>
    public static IEnumerable<List<string>> With(
        Bundle bundle,
        FileEntry entry,
        SampleColumns samples,
        string column,
        IReadOnlyDictionary<int, int> valueOfRow
    )
    {
        InputReading reading = samples.Log.Sources[0].Reading;
        TableSource source = FileForms
            .Sources(bundle, bundle.Require(entry.Path, entry.Key), entry)
            .First(one =>
                (one.Reading.Sheet, one.Reading.Layer, one.Reading.Separator)
                == (reading.Sheet, reading.Layer, reading.Separator)
            );
        using RowCursor cursor = source.Open();
        List<string>? headers = null;
        while (cursor.MoveNext())
        {
            if (cursor.RowNumber < reading.HeaderRow)
                continue;
            List<string> cells = [.. Enumerable.Range(0, cursor.Width).Select(i => cursor.Text(i).ToString())];
            bool isHeader = headers is null;
            headers ??= [.. cells];
            Set(column, valueOfRow.TryGetValue(cursor.RowNumber, out int value) ? value : null);
            if (source.IsLayer)
            {
                var place = isHeader ? null : samples.Places[cursor.RowNumber - 1]?.Place;
                Set("longitude", place?.Longitude);
                Set("latitude", place?.Latitude);
            }

            yield return cells;

            void Set(string name, double? number)
            {
                string header = reading.Columns.FirstOrDefault(known => known.Name == name)?.Header ?? name;
                if (!headers.Exists(known => Names.Same(known, header)))
                    headers.Add(name);
                int at = headers.FindIndex(known => Names.Same(known, header));
                cells.AddRange(headers.Skip(cells.Count).Select(added => isHeader ? added : ""));
                cells[at] = isHeader ? cells[at] : number?.ToString(CultureInfo.InvariantCulture) ?? cells[at];
            }
        }
    }
}

using System.Collections.Concurrent;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Formats.Tables;

/// <summary>A cell, or a few cells of a row, that cannot be what their columns mean.</summary>
internal sealed record BadCell(int Row, string Problem);

/// <summary>A file's rows in typed columns, in our units. A column that the file lacks is null; a blank or bad cell is NaN or null.</summary>
internal sealed class Table(InputReading reading, IReadOnlyList<int> rowNumbers)
{
    private readonly Dictionary<string, Array> _columns = [];
    private readonly List<BadCell> _badCells = [];
    private readonly ConcurrentDictionary<string, double> _lastPlaces = [];
    private string?[]? _ids;

    public InputReading Reading { get; set; } = reading;

    public string File => Reading.File;

    public int Count => rowNumbers.Count;

    /// <summary>One for each row, where the file is a vector layer.</summary>
    public IReadOnlyList<Feature>? Features { get; init; }

    /// <summary>The one that the entry or the file states.</summary>
    public Crs? Crs { get; init; }

    public IReadOnlyList<BadCell> BadCells => _badCells;

    /// <summary>The rows whose id is blank beside others that have one, each with the id that it was given from above.</summary>
    public Dictionary<int, string?> BlankIds { get; } = [];

    /// <summary>The rows that the entry's <c>skip</c> left out.</summary>
    public IReadOnlyList<SkippedRow> SkippedRows { get; init; } = [];

    public IReadOnlyDictionary<string, Array> Columns => _columns;

    public int RowNumber(int row) => rowNumbers[row];

    /// <summary>The row as an error names it.</summary>
    public string Place(int row) =>
        $"{(Features is not null ? "feature" : Reading.Sheet is { } sheet ? $"sheet '{sheet}', row" : "line")} {rowNumbers[row]}";

    public double[]? Numbers(string column) => (double[]?)_columns.GetValueOrDefault(column);

    /// <summary>The decimal place to which the file prints a column, such as 0.01; 0 where it has no such numbers.</summary>
    public double LastPlaceOf(string column) =>
        _lastPlaces.GetOrAdd(column, name =>
            _columns.GetValueOrDefault(name) is double[] numbers ? DecimalPlaces.Last(numbers) : 0
        );

    public string?[]? Texts(string column) => (string?[]?)_columns.GetValueOrDefault(column);

    public TableDate?[]? Dates(string column) => (TableDate?[]?)_columns.GetValueOrDefault(column);

    /// <summary>A row with no id is known by its row number.</summary>
    public string Id(int row) => _ids?[row] ?? $"{rowNumbers[row]}";

    public void Add(string column, Array values) =>
        (_columns[column], _ids) = (values, column == "id" ? (string?[])values : _ids);

    public void Reject(int row, string problem) => _badCells.Add(new BadCell(row, problem));

    public void Note(string note) => Reading = Reading with { Notes = [.. Reading.Notes, note] };

    /// <summary>Records how many rows or cells a key of the entry changed.</summary>
    public void NoteChange(string key, int count, string note)
    {
        if (count == 0)
            return;
        int before = Reading.Changes.Where(change => change.Key == key).Sum(change => change.Count);
        var others = Reading.Changes.Where(change => change.Key != key);
        Reading = Reading with { Changes = [.. others, new EntryChange(key, before + count)] };
        Note(note);
    }
}

internal static class ColumnValues
{
    public static double? At(this double[]? column, int row) =>
        column is null || double.IsNaN(column[row]) ? null : column[row];
}

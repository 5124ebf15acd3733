using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Guessing;

/// <summary>The first rows of one way to read a file, under the row that looks most like a header.</summary>
internal sealed class Preview
{
    private const int RowsSearched = 40,
        RowsKept = 500,
        LongestHeader = 120,
        RowsOfHeader = 3;

    private readonly List<string[]> _rows = [];
    private readonly string[] _units = [];

    public Preview(TableSource source, Func<string, bool> isKnownHeader)
    {
        Source = source;
        var numbers = new List<int>();
        try
        {
            using RowCursor cursor = source.Open();
            while (_rows.Count < RowsKept && cursor.MoveNext())
            {
                _rows.Add([
                    .. Enumerable
                        .Range(0, Math.Min(cursor.Width, Limits.Columns))
                        .Select(i => cursor.Cell(i).ToString()),
                ]);
                numbers.Add(cursor.RowNumber);
            }
        }
        catch (BundleException) when (source.Reading.Separator is not null)
        {
            // With the wrong separator, sound quoting looks broken.
        }

        int[] scores = Scores(_rows.Take(source.IsLayer ? 1 : RowsSearched), isKnownHeader);
        int best = HeaderAmong(scores);
        (Headers, Score) = (_rows.ElementAtOrDefault(best) ?? [], scores.ElementAtOrDefault(best));
        HeaderRow = source.IsLayer || numbers.Count == 0 ? null : numbers[best];
        _rows.RemoveRange(0, Math.Min(_rows.Count, best + 1));
        _rows.RemoveAll(row => !source.IsLayer && row is [var label, ..] && AsideRows.IsComment(label));
        if (
            !source.IsLayer
            && _rows is [var first, ..]
            && !first.Any(cell => cell.TrimStart('-') is [>= '0' and <= '9', ..])
            && first.Any(IsUnit)
        )
        {
            _units = first;
            _rows.RemoveAt(0);
        }

        UnitsColumn = Array.Find(Headers, header =>
            Names.Key(header) is "unit" or "units" or "uom" && Cells(header).Any(IsUnit)
        );
    }

    public TableSource Source { get; }

    public string[] Headers { get; }

    /// <summary>As a spreadsheet counts; null for a layer.</summary>
    public int? HeaderRow { get; }

    /// <summary>How many of the headers we know.</summary>
    public int Score { get; }

    public string? Name => Source.Reading.Sheet ?? Source.Reading.Layer;

    /// <summary>The header of a column that gives each row's unit of measurement, and so is no modelling unit.</summary>
    public string? UnitsColumn { get; }

    /// <summary>From a row of units under the header.</summary>
    public string? UnitUnder(string header) =>
        _units.ElementAtOrDefault(Array.IndexOf(Headers, header))?.Trim('(', ')', '[', ']') is { Length: > 0 } unit
            ? unit
            : null;

    public IEnumerable<string> Cells(string header) =>
        Array.IndexOf(Headers, header) is var at ? _rows.Select(row => row.ElementAtOrDefault(at) ?? "") : [];

    public IEnumerable<double?> Numbers(string header) =>
        Cells(header).Select(cell => NumberText.Parse(cell, '.', false) ?? NumberText.Parse(cell, ',', false));

    public double? Median(string header) => Descriptive.Median(Numbers(header).OfType<double>());

    /// <summary>How many known headers each row has. The search ends a few rows after one that is plainly a header.</summary>
    private static int[] Scores(IEnumerable<string[]> rows, Func<string, bool> isKnownHeader)
    {
        const int PlainlyHeader = 4;
        var scores = new List<int>();
        foreach (
            string[] row in rows.TakeWhile(_ => scores.Count < RowsOfHeader || scores[^RowsOfHeader] < PlainlyHeader)
        )
            scores.Add(row.Count(cell => MayBeHeader(cell) && isKnownHeader(cell)));
        return [.. scores];
    }

    /// <summary>Under the wrong separator a whole row is one cell, and looking for a unit in it is slow.</summary>
    private static bool MayBeHeader(string cell) =>
        cell.Length <= LongestHeader && cell.Any(char.IsLetter) && cell.AsSpan().CountAny(',', ';', '\t', '|') < 3;

    /// <summary>A form may have long titles, then units, then short headers. The last stands right above the rows.</summary>
    private static int HeaderAmong(int[] scores)
    {
        int best = Math.Max(0, Array.IndexOf(scores, scores.DefaultIfEmpty().Max()));
        return Enumerable
            .Range(best, Math.Min(RowsOfHeader, scores.Length - best))
            .LastOrDefault(row => scores[row] >= 3 && 2 * scores[row] >= scores[best], best);
    }

    private static bool IsUnit(string cell) =>
        new[] { SoilUnits.Stock, SoilUnits.Percent, SoilUnits.Density }.Any(quantity =>
            quantity.Factor(cell.Trim('(', ')', '[', ']')) is not null
        );
}

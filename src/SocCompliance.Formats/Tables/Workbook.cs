using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Tables;

/// <summary>Excel's workbooks, old and new. A formula gives the value that was saved with it, and one that ends in an error is blank.</summary>
internal static partial class Workbook
{
    // Opening a workbook parses every sheet, and a folder's workbooks are read several times over. Small sheets are kept.
    private const long MostKeptCells = 200_000;

    private static readonly ConditionalWeakTable<BundleFile, List<(TableSource Source, bool IsVisible)>> Opened = [];

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A hidden sheet is offered only where the entry names one.</summary>
    public static IEnumerable<TableSource> Sources(BundleFile file, FileEntry entry) =>
        Opened
            .GetValue(file, _ => Guarded(file, () => Sheets(file)))
            .Where(sheet => sheet.IsVisible || entry.Sheet is not null)
            .Select(sheet => sheet.Source);

    private static List<(TableSource Source, bool IsVisible)> Sheets(BundleFile file)
    {
        using (Stream start = file.Open())
        {
            if (start.ReadByte() == 'P')
                ZipReader.Open(file, 2 * Limits.TableBytes).Dispose();
        }

        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file.Open());
        var sheets = new List<(TableSource, bool)>();
        long cells = 0;
        for (int index = 0; index == 0 || reader.NextResult(); index++)
        {
            int sheet = index;
            var reading = new InputReading(file.Path, file.Extension[1..].ToUpperInvariant()) { Sheet = reader.Name };
            bool isVisible = reader.VisibleState is null or "visible";
            cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            Func<RowCursor> open =
                isVisible && cells <= MostKeptCells
                    ? new KeptRows(new Cursor(file, reader)).Open
                    : () => Guarded(file, () => new Cursor(file, ReaderAt(file, sheet)));
            sheets.Add((new TableSource(reading, open), isVisible));
        }

        return sheets;
    }

    private static IExcelDataReader ReaderAt(BundleFile file, int sheet)
    {
        IExcelDataReader reader = ExcelReaderFactory.CreateReader(file.Open());
        for (int i = 0; i < sheet; i++)
            reader.NextResult();
        return reader;
    }

    /// <summary>The library throws many kinds of exception on a damaged file, and each means the same here.</summary>
    private static T Guarded<T>(BundleFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (BundleException or OutOfMemoryException))
        {
            throw new BundleException(
                file.Path,
                null,
                "It cannot be read as a workbook: it is damaged, needs a password, or is another kind of file. Open it in Excel, and save it as XLSX with no password."
            );
        }
    }

    /// <summary>A percent sign that is quoted or escaped is only a label, and does not scale the value.</summary>
    [GeneratedRegex("""^("[^"]*"|\\.|[^"\\%])*%""")]
    private static partial Regex PercentFormat();

    private sealed class Cursor(BundleFile file, IExcelDataReader reader) : RowCursor
    {
        private readonly ILookup<int, CellRange> _mergesByFirstRow = (reader.MergeCells ?? []).ToLookup(range =>
            range.FromRow
        );
        private readonly Dictionary<int, (int First, int Last, string Text)> _merged = [];
        private int _row;

        public override int RowNumber => _row;

        public override int Width => Math.Min(reader.FieldCount, Limits.Columns);

        public override bool MoveNext()
        {
            if (++_row > Limits.Rows)
                throw new BundleException(file.Path, null, $"It has over {Limits.Rows} rows, which is the limit.");
            if (!Guarded(file, reader.Read))
                return false;
            foreach (CellRange range in _mergesByFirstRow[_row - 1].Where(range => range.FromColumn < Width))
                _merged[range.FromColumn] = (_row, range.ToRow + 1, Text(range.FromColumn).ToString());
            return true;
        }

        public override string? MergedFromAbove(int column) =>
            _merged.TryGetValue(column, out var cell) && _row > cell.First && _row <= cell.Last ? cell.Text : null;

        public override bool IsTyped(int column) => reader.GetValue(column) is not (string or null);

        public override ReadOnlySpan<char> Text(int column) =>
            reader.GetValue(column) switch
            {
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),

                // A cell that shows 1.5% holds 0.015.
                double share
                    when reader.GetNumberFormatString(column) is { } format && PercentFormat().IsMatch(format) =>
                    Math.Round(100 * share, 12).ToString(CultureInfo.InvariantCulture) + "%",
                var other => Convert.ToString(other, CultureInfo.InvariantCulture),
            };

        public override void Dispose()
        {
            reader.Dispose();
            base.Dispose();
        }
    }
}

using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Declarations;
using Sylvan.Data.Csv;

namespace SocCompliance.Submissions.Tables;

/// <summary>Delimited text. Each common separator is offered, and the one that reveals a header wins.</summary>
internal static class CsvFile
{
    private static readonly (char Mark, string Name)[] Separators = [(',', "comma"), (';', "semicolon"), ('\t', "tab"), ('|', "bar")];

    public static IEnumerable<TableSource> Sources(BundleFile file, FileEntry entry)
    {
        var text = new TextFile(file, Limits.TableBytes, entry.Encoding);
        return Separators.Select(separator => new TableSource(
            new InputReading(file.Path, "CSV") { Encoding = text.Encoding.WebName, Separator = separator.Name },
            () => new Cursor(file.Path, text.OpenReader(), separator.Mark)));
    }

    private sealed class Cursor(string path, TextReader text, char separator) : RowCursor
    {
        private CsvDataReader? _reader;
        private int _row;

        public override int RowNumber => _row;

        public override int Width => _reader!.RowFieldCount;

        public override bool MoveNext()
        {
            try
            {
                _row++;
                _reader ??= CsvDataReader.Create(text, new CsvDataReaderOptions { HasHeaders = false, Delimiter = separator, Comment = '\0', MaxBufferSize = Limits.CellCharacters });
                return _reader.Read();
            }
            catch (CsvRecordTooLargeException)
            {
                throw new BundleException(path, $"line {_row}", "This row has millions of characters, most likely because a quote is opened and never closed. Close or remove the quote.");
            }
            catch (Exception error) when (error is CsvFormatException or CsvMissingHeadersException)
            {
                throw new BundleException(path, $"line {_row}", "A quote here is not closed, or text follows the closing quote. Put the whole cell in quotes, and double each quote inside it.");
            }
        }

        public override ReadOnlySpan<char> Text(int column)
        {
            // After "a, " the parser does not see a quote as the start of the cell.
            ReadOnlySpan<char> cell = _reader!.GetFieldSpan(column);
            return cell is [' ', ..] && cell.Trim() is ['"', .. var inner, '"'] ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
        }

        public override void Dispose()
        {
            _reader?.Dispose();
            text.Dispose();
            base.Dispose();
        }
    }
}

using System.Text.RegularExpressions;
using SocCompliance.Formats.Bundles;
using Sylvan.Data.Csv;

namespace SocCompliance.Formats.Tables;

/// <summary>Delimited text. Each common separator is offered, and the one that reveals a header wins.</summary>
internal static class CsvFile
{
    private static readonly (char Mark, string Name)[] Separators =
    [
        (',', "comma"),
        (';', "semicolon"),
        ('\t', "tab"),
        ('|', "bar"),
    ];

    public static IEnumerable<TableSource> Sources(BundleFile file, FileEntry entry)
    {
        var text = new TextFile(file, Limits.TableBytes, entry.Encoding);
        int lines = text.CountLines();
        return Separators.Select(separator => new TableSource(
            new InputReading(file.Path, "CSV") { Encoding = text.Encoding.WebName, Separator = separator.Name },
            () => new Cursor(file.Path, Open(text, separator.Mark), separator.Mark)
        )
        {
            ExpectedRows = lines,
        });
    }

    /// <summary>The parser does not see a quote that has spaces between it and the separator, so a file with any loses them first.</summary>
    private static TextReader Open(TextFile text, char separator) =>
        text.Contains("\"")
        && (
            text.Contains($"{separator} \"")
            || text.Contains($"\" {separator}")
            || text.Contains("  \"")
            || text.Contains("\"  ")
        )
            ? new StringReader(
                Regex.Replace(
                    text.ReadToEnd(),
                    $"""(?<![^{separator}\r\n])(?> *)((?>"[^"]*")+)(?> *)(?![^{separator}\r\n])""",
                    "$1"
                )
            )
            : text.OpenReader();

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
                _reader ??= CsvDataReader.Create(
                    text,
                    new CsvDataReaderOptions
                    {
                        HasHeaders = false,
                        Delimiter = separator,
                        Comment = '\0',
                        MaxBufferSize = Limits.CellCharacters,
                    }
                );
                return _reader.Read();
            }
            catch (CsvRecordTooLargeException)
            {
                throw new BundleException(
                    path,
                    $"line {_row}",
                    "This row has millions of characters, most likely because a quote is opened and never closed. Close or remove the quote."
                );
            }
            catch (Exception error) when (error is CsvFormatException or CsvMissingHeadersException)
            {
                throw new BundleException(
                    path,
                    $"line {_row}",
                    "A quote here is not closed, or text follows the closing quote. Put the whole cell in quotes, and double each quote inside it."
                );
            }
        }

        public override ReadOnlySpan<char> Text(int column) => _reader!.GetFieldSpan(column);

        public override void Dispose()
        {
            _reader?.Dispose();
            text.Dispose();
            base.Dispose();
        }
    }
}

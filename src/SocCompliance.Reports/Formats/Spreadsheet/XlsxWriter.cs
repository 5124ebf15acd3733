using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace SocCompliance.Reports.Formats.Spreadsheet;

/// <summary>A sheet with a header row. A cell is a string, a number or null.</summary>
internal sealed record Sheet(
    string Name,
    IReadOnlyList<(string Title, int Width)> Columns,
    IEnumerable<object?[]> Rows
);

/// <summary>
/// Writes a plain workbook a row at a time. It has no clock and no random ids, so the same report gives the same bytes,
/// and it has no formulas, so text stays text.
/// </summary>
internal static class XlsxWriter
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int MostRows = 1_048_575;
    private const int LongestCell = 32_000;

    // Style 1 is the header. Style 2 is wrapped text, marked so that editing it does not turn it into a formula. Style
    // 3 is a number.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><fonts count="2"><font><sz val="10"/><name val="Calibri"/></font><font><b/><sz val="10"/><name val="Calibri"/></font></fonts>
        <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFE4E9EE"/></patternFill></fill></fills>
        <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf/><xf fontId="1" fillId="2" applyFont="1" applyFill="1"/>
        <xf quotePrefix="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf><xf applyAlignment="1"><alignment vertical="top"/></xf></cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
        """;

    public static void Write(Stream output, params Sheet[] sheets)
    {
        // A zip is laid out differently on a stream that cannot seek.
        using var buffer = new MemoryStream();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create, leaveOpen: true))
        {
            string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
            Add(
                zip,
                "[Content_Types].xml",
                [
                    $"""<Types xmlns="{Package}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="{Types}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="{Types}.styles+xml"/>""",
                    Each(i =>
                        $"""<Override PartName="/xl/worksheets/sheet{i}.xml" ContentType="{Types}.worksheet+xml"/>"""
                    ),
                    "</Types>",
                ]
            );
            Add(
                zip,
                "_rels/.rels",
                [
                    $"""<Relationships xmlns="{Package}/relationships"><Relationship Id="r1" Type="{Relationships}/officeDocument" Target="xl/workbook.xml"/></Relationships>""",
                ]
            );
            Add(
                zip,
                "xl/workbook.xml",
                [
                    $"""<workbook xmlns="{Main}" xmlns:r="{Relationships}"><sheets>""",
                    Each(i => $"""<sheet name="{sheets[i - 1].Name}" sheetId="{i}" r:id="r{i}"/>"""),
                    "</sheets></workbook>",
                ]
            );
            Add(
                zip,
                "xl/_rels/workbook.xml.rels",
                [
                    $"""<Relationships xmlns="{Package}/relationships"><Relationship Id="r0" Type="{Relationships}/styles" Target="styles.xml"/>""",
                    Each(i =>
                        $"""<Relationship Id="r{i}" Type="{Relationships}/worksheet" Target="worksheets/sheet{i}.xml"/>"""
                    ),
                    "</Relationships>",
                ]
            );
            Add(zip, "xl/styles.xml", [Styles]);
            foreach (var (index, sheet) in sheets.Index())
                Add(zip, $"xl/worksheets/sheet{index + 1}.xml", Parts(sheet));
        }

        buffer.WriteTo(output);
    }

    private static void Add(ZipArchive zip, string name, IEnumerable<string> parts)
    {
        ZipArchiveEntry entry = zip.CreateEntry(name);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var xml = new StreamWriter(entry.Open());
        foreach (string part in parts.Prepend("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"""))
            xml.Write(part);
    }

    private static IEnumerable<string> Parts(Sheet sheet)
    {
        yield return $"""<worksheet xmlns="{Main}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>""";
        yield return string.Concat(
            sheet.Columns.Select(
                (column, i) =>
                    $"""<col min="{i + 1}" max="{i + 1}" width="{column.Width}" style="2" customWidth="1"/>"""
            )
        ) + "</cols><sheetData>";
        int number = 0;
        foreach (object?[] row in sheet.Rows.Prepend([.. sheet.Columns.Select(column => column.Title)]))
        {
            bool isLast = ++number > MostRows;
            yield return $"""<row r="{number}">{string.Concat((isLast ? ["The sheet is full; further rows are left out."] : row).Select((cell, i) => Cell($"{(char)('A' + i)}{number}", cell, number == 1)))}</row>""";
            if (isLast)
                break;
        }

        yield return $"""</sheetData><autoFilter ref="A1:{(char)('A' + sheet.Columns.Count - 1)}{number}"/><pageSetup orientation="landscape"/></worksheet>""";
    }

    private static string Cell(string place, object? value, bool isHeader) =>
        value switch
        {
            null or "" => "",
            string text =>
                $"""<c r="{place}" s="{(isHeader ? 1 : 2)}" t="inlineStr"><is><t xml:space="preserve">{Escape(text.Length > LongestCell ? text[..LongestCell] + "…" : text)}</t></is></c>""",
            _ => $"""<c r="{place}" s="3"><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v></c>""",
        };

    /// <summary>Excel reads _x0041_ as a character's code.</summary>
    private static string Escape(string text) =>
        System.Text.RegularExpressions.Regex.Replace(
            SecurityElement.Escape(string.Join('\n', text.Split('\n').Select(Terminal.Harmless))),
            "_(?=x[0-9A-Fa-f]{4}_)",
            "_x005F_"
        );
}

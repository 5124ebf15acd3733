using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Tests.Support;

internal static class Rendered
{
    public static byte[] Bytes(this Report report, string format)
    {
        using var output = new MemoryStream();
        ReportFormat.Named(format)!.Write(report, output);
        return output.ToArray();
    }

    /// <summary>A workbook gives the text of its cells, a row to a line.</summary>
    public static string As(this Report report, string format) =>
        format == "xlsx"
            ? string.Join(
                '\n',
                report
                    .WorkbookElements("row")
                    .Select(row => string.Join('\t', row.Elements().Select(cell => cell.Value)))
            )
            : Encoding.UTF8.GetString(report.Bytes(format));

    public static List<XElement> WorkbookElements(this Report report, string name)
    {
        using var zip = new ZipArchive(new MemoryStream(report.Bytes("xlsx")));
        return
        [
            .. zip
                .Entries.SelectMany(entry => XDocument.Load(entry.Open()).Descendants())
                .Where(element => element.Name.LocalName == name),
        ];
    }
}

using System.Security;
using System.Text;
using SocCompliance.Tests.Submissions;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace SocCompliance.Tests.Support;

/// <summary>Synthetic reports. A line is a paragraph, or with bars a row of cells. In a PDF, ^ raises what follows it in its cell.</summary>
internal static class TestDocuments
{
    public static byte[] Pdf(params string[] pages)
    {
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        foreach (string text in pages)
        {
            PdfPageBuilder page = pdf.AddPage(1200, 800);
            foreach (var (row, line) in text.Split('\n').Index())
            {
                foreach (var (column, cell) in line.Split('|').Index().Where(cell => cell.Item != ""))
                {
                    string[] parts = cell.Split('^');
                    var letters = page.AddText(parts[0], 10, new PdfPoint(40 + 170 * column, 760 - 14 * row), font);
                    if (parts is [_, var raised])
                        page.AddText(raised, 6, letters[^1].EndBaseLine.MoveY(4), font);
                }
            }
        }

        return pdf.Build();
    }

    public static byte[] Docx(string text)
    {
        var blocks = text.Split('\n')
            .Select(line =>
                line.Contains('|')
                    ? $"<w:tbl><w:tr>{string.Concat(line.Split('|').Select(cell => $"<w:tc>{Paragraph(cell)}</w:tc>"))}</w:tr></w:tbl>"
                    : Paragraph(line)
            );
        string xml =
            $"<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><w:body>{string.Concat(blocks)}</w:body></w:document>";
        return TestFiles.Zip([("word/document.xml", Encoding.UTF8.GetBytes(xml))]);
    }

    private static string Paragraph(string text) => $"<w:p><w:r><w:t>{SecurityElement.Escape(text)}</w:t></w:r></w:p>";
}

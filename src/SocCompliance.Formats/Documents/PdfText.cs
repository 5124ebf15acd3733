using System.Diagnostics;
using SocCompliance.Formats.Bundles;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace SocCompliance.Formats.Documents;

/// <summary>A PDF's pages as lines of text.</summary>
internal static class PdfText
{
    public static Document Read(BundleFile file)
    {
        var clock = Stopwatch.StartNew();
        using PdfDocument pdf = PdfDocument.Open(
            file.ReadAll(Limits.DocumentBytes),
            new ParsingOptions { SkipMissingFonts = true }
        );
        if (pdf.NumberOfPages > Limits.DocumentPages)
            return new Document(file.Path, [], $"the file has over {Limits.DocumentPages} pages, which is the limit");
        var pages = new List<DocumentPage>();
        foreach (Page page in pdf.GetPages())
        {
            if (clock.Elapsed.TotalSeconds > Limits.DocumentSeconds || page.Letters.Count > Limits.LettersOfPage)
                return new Document(
                    file.Path,
                    [],
                    $"the file takes over {Limits.DocumentSeconds} seconds to read, or has a page of over {Limits.LettersOfPage} letters"
                );
            pages.Add(
                new DocumentPage(
                    page.Number,
                    PageLayout.Lines(page.Letters.Where(IsLegible).Select(GlyphOf)),
                    page.NumberOfImages > 0 || page.Paths.Count > 0
                )
            );
        }

        return new Document(file.Path, pages);
    }

    /// <summary>Text that a reader cannot see, such as a scan's hidden layer, need not be what the page shows.</summary>
    private static bool IsLegible(Letter letter) =>
        letter
            is {
                TextOrientation: TextOrientation.Horizontal,
                RenderingMode: not (TextRenderingMode.Neither or TextRenderingMode.NeitherClip),
                PointSize: >= 2
            };

    private static Glyph GlyphOf(Letter letter) =>
        new(letter.Value, letter.StartBaseLine.X, letter.EndBaseLine.X, letter.StartBaseLine.Y, letter.PointSize);
}

using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Evidence;

/// <summary>A PDF's pages, and whether each has anything drawn on it.</summary>
internal sealed partial class PdfFile
{
    // A page that draws nothing has a few dozen bytes at most, so a longer one is never unpacked.
    private const int LongestBlankPage = 2048;

    private readonly string _path;
    private readonly List<bool>? _pageHasContent;

    public PdfFile(BundleFile file)
    {
        _path = file.Path;
        using Stream stream = file.Open();
        try
        {
            using PdfDocument document = PdfReader.Open(stream, PdfDocumentOpenMode.Import);
            _pageHasContent = [.. document.Pages.Cast<PdfPage>().Select(HasContent)];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws many kinds of exception on a damaged file, and each means the same here.
            _pageHasContent = null;
        }
    }

    public ResolvedEvidence Resolve(string? anchor)
    {
        if (_pageHasContent is not { } pages)
            return new ResolvedEvidence(
                _path,
                "the file cannot be read as a PDF; it may be damaged or need a password"
            );
        if (anchor is null)
            return new ResolvedEvidence(_path, pages.Contains(true) ? null : "all its pages are blank");
        if (PageAnchor().Match(anchor) is not { Success: true } match)
            return new ResolvedEvidence($"{_path}#{anchor}", "a PDF's page is written as #page=12");
        int page = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        return new ResolvedEvidence(
            $"{_path}#page={page}",
            page < 1 || page > pages.Count ? $"the file has {Figures.Count(pages.Count, "page")}"
                : pages[page - 1] ? null
                : "that page is blank"
        );
    }

    private static bool HasContent(PdfPage page) =>
        page.Contents.Elements.Count > 0
        && Enumerable
            .Range(0, page.Contents.Elements.Count)
            .Select(i => page.Contents.Elements.GetDictionary(i)?.Stream)
            .Any(content =>
                content is not null
                && (
                    content.Length > LongestBlankPage
                    || Painting().IsMatch(Encoding.Latin1.GetString(content.UnfilteredValue))
                )
            );

    [GeneratedRegex("^page=([0-9]{1,6})(&.*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PageAnchor();

    /// <summary>The operators that show text, place an image, or stroke or fill a path.</summary>
    [GeneratedRegex("""(?<=[\s)\]>])(Tj|TJ|'|"|Do|BI|sh|[SsFfBb]\*?)(?=\s|$)""")]
    private static partial Regex Painting();
}

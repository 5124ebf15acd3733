using System.Globalization;
using System.Text.RegularExpressions;
using SocCompliance.Formats.Documents;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Evidence;

/// <summary>A PDF's page, or a whole document, as evidence.</summary>
internal static partial class DocumentEvidence
{
    private const int MostCharacters = 20_000;
    private const int MostWordsOfHeading = 10;

    public static ResolvedEvidence Resolve(Document document, string? anchor)
    {
        var (path, pages) = (document.Path, document.Pages);
        if (document.Problem is { } problem)
            return new ResolvedEvidence(path, problem);
        if (anchor is null)
            return Of(path, pages, "all its pages are blank");
        if (PageAnchor().Match(anchor) is not { Success: true } match)
            return new ResolvedEvidence($"{path}#{anchor}", "a PDF's page is written as #page=12");
        int page = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        string target = $"{path}#page={page}";
        return page < 1 || page > pages.Count
            ? new ResolvedEvidence(target, $"the file has {Figures.Count(pages.Count, "page")}")
            : Of(target, [pages[page - 1]], "that page is blank");
    }

    /// <summary>A placeholder, with nothing beside it but headings and page numbers.</summary>
    public static bool IsUnwritten(IEnumerable<DocumentPage> pages)
    {
        var lines = pages.SelectMany(page => page.Lines).ToLookup(line => Placeholders.IsOne(line.Text));
        return lines[true].Any() && lines[false].All(IsHeading) && lines[false].Count() <= 3 * lines[true].Count();
    }

    private static bool IsHeading(TextLine line) =>
        line.Text.Count(letter => letter == ' ') < MostWordsOfHeading && !line.Text.EndsWith('.');

    private static ResolvedEvidence Of(string target, IReadOnlyList<DocumentPage> pages, string whenBlank)
    {
        if (pages.All(page => page is { Lines.Count: 0, HasDrawing: false }))
            return new ResolvedEvidence(target, whenBlank);
        if (IsUnwritten(pages))
            return new ResolvedEvidence(target, Placeholders.Problem) { IsUnwritten = true };
        string? text = pages is [{ Lines.Count: > 0 } only] ? only.Text : null;
        return new ResolvedEvidence(target, null, text?[..Math.Min(text.Length, MostCharacters)]);
    }

    [GeneratedRegex("^page=([0-9]{1,6})(&.*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PageAnchor();
}

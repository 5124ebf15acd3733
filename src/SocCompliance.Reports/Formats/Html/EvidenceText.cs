using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>A developer's Markdown inside our page. It can bring no HTML, load nothing, and link nowhere.</summary>
internal static class EvidenceText
{
    private const int MostCharacters = 6000;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .DisableHtml()
        .UsePipeTables()
        .Build();

    public static Markup Render(string source)
    {
        string shown = string.Join(
            '\n',
            (source.Length > MostCharacters ? source[..MostCharacters] + "\n\n… (the rest is in the bundle)" : source)
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Select(Terminal.Harmless)
        );
        try
        {
            MarkdownDocument document = Markdig.Markdown.Parse(shown, Pipeline);
            foreach (LinkInline link in document.Descendants<LinkInline>().ToList())
                link.ReplaceBy(
                    new LiteralInline(
                        $"{(link.IsImage ? "Image: " : "")}{string.Concat(link.Descendants<LiteralInline>().Select(text => text.Content))} ({link.Url})"
                    ),
                    copyChildren: false
                );
            foreach (AutolinkInline link in document.Descendants<AutolinkInline>().ToList())
                link.ReplaceBy(new LiteralInline(link.Url));
            foreach (HeadingBlock heading in document.Descendants<HeadingBlock>())
                heading.Level = 5;
            return Markup.Trusted(document.ToHtml(Pipeline));
        }
        catch (ArgumentException)
        {
            // It is nested too deeply to render.
            return $"<p>{shown}</p>";
        }
    }
}

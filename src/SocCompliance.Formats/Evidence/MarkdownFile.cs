using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Evidence;

/// <summary>A Markdown file's sections. One with nothing under it but headings and comments is no evidence.</summary>
internal sealed partial class MarkdownFile
{
    /// <summary>Starts the comment that stands in for a section's text.</summary>
    public const string Prompt = "<!-- To write:";

    private readonly string _path;
    private readonly string _source;
    private readonly List<Block> _blocks;
    private readonly List<(int Block, string Anchor, string Title)> _headings = [];

    public MarkdownFile(BundleFile file)
    {
        (_path, _source) = (file.Path, new TextFile(file, Limits.EvidenceTextBytes).ReadToEnd());
        try
        {
            _blocks = [.. Markdown.Parse(_source).Where(block => block is not LinkReferenceDefinitionGroup)];
        }
        catch (ArgumentException)
        {
            throw new BundleException(
                file.Path,
                null,
                "Its lists, quotes or brackets are nested too deeply to read. Flatten them."
            );
        }

        var uses = new Dictionary<string, int>();
        foreach (var (index, block) in _blocks.Index())
        {
            if (block is not HeadingBlock heading)
                continue;
            string title = string.Concat(
                heading
                    .Inline?.Descendants()
                    .Select(inline =>
                        inline switch
                        {
                            LiteralInline text => text.Content.ToString(),
                            CodeInline code => code.Content,
                            _ => "",
                        }
                    )
                    ?? []
            );
            Match own = OwnAnchor().Match(title);
            string anchor = own.Success ? own.Groups[1].Value : Anchor(title);
            int earlier = uses[anchor] = uses.GetValueOrDefault(anchor, -1) + 1;
            _headings.Add(
                (index, earlier == 0 ? anchor : $"{anchor}-{earlier}", own.Success ? title[..own.Index] : title)
            );
        }
    }

    public IEnumerable<(string Anchor, string Title)> Headings =>
        _headings.Select(heading => (heading.Anchor, heading.Title));

    /// <summary>The anchor is GitHub's for the heading, or the heading's text in any case and punctuation.</summary>
    public ResolvedEvidence Resolve(string? anchor)
    {
        if (anchor is null)
            return Section(_path, 0, _blocks.Count, "the file has no text");
        int found = _headings.FindIndex(heading => heading.Anchor == anchor) is >= 0 and var exact
            ? exact
            : _headings.FindIndex(heading => Names.Same(heading.Title, anchor));
        if (found < 0)
        {
            string? nearest = Names.Nearest(anchor, _headings.Select(heading => heading.Anchor));
            return new ResolvedEvidence(
                $"{_path}#{anchor}",
                $"the file has no such heading{(nearest is null ? "" : $" (the nearest is #{nearest})")}"
            );
        }

        int start = _headings[found].Block,
            level = ((HeadingBlock)_blocks[start]).Level;
        int end = _blocks.FindIndex(start + 1, block => block is HeadingBlock next && next.Level <= level);
        return Section(
            $"{_path}#{_headings[found].Anchor}",
            start + 1,
            end < 0 ? _blocks.Count : end,
            "there is no text under that heading"
        );
    }

    public static string Anchor(string title) =>
        string.Concat(
                title
                    .Trim()
                    .ToLowerInvariant()
                    .Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')
            )
            .Replace(' ', '-');

    [GeneratedRegex(@"\s*\{#([^\s}]+)\}\s*$")]
    private static partial Regex OwnAnchor();

    [GeneratedRegex(@"<!--.*?(-->|$)|&nbsp;|</?(br|p|div|a)\b[^<>]*>", RegexOptions.Singleline)]
    private static partial Regex Invisible();

    private ResolvedEvidence Section(string target, int start, int end, string whenEmpty)
    {
        List<string> texts =
        [
            .. _blocks[start..end]
                .Where(block => block is not HeadingBlock)
                .Select(block => Invisible().Replace(Source(block, block), ""))
                .Where(text => text.Any(char.IsLetterOrDigit)),
        ];
        if (texts.Count == 0)
        {
            return new ResolvedEvidence(target, whenEmpty)
            {
                IsUnwritten = _blocks[start..end]
                    .Exists(block => Source(block, block).StartsWith(Prompt, StringComparison.Ordinal)),
            };
        }

        return texts.TrueForAll(Placeholders.IsOne)
            ? new ResolvedEvidence(target, Placeholders.Problem) { IsUnwritten = true }
            : new ResolvedEvidence(target, null, Source(_blocks[start], _blocks[end - 1]));
    }

    private string Source(Block first, Block last) =>
        _source[first.Span.Start..Math.Clamp(last.Span.End + 1, first.Span.Start, _source.Length)];
}

using System.Buffers;
using System.Text;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Documents;

namespace SocCompliance.Formats.Evidence;

/// <summary>What an evidence entry leads to.</summary>
/// <param name="Target">The same for every way of spelling one heading, page or file.</param>
/// <param name="Problem">Why it is no evidence; it completes "… is named, but".</param>
/// <param name="Text">That of a Markdown section or of a page.</param>
internal sealed record ResolvedEvidence(string Target, string? Problem = null, string? Text = null)
{
    /// <summary>Whether it is a section that holds only its prompt or a placeholder. That is no evidence, and no broken reference either.</summary>
    public bool IsUnwritten { get; init; }
}

/// <summary>Follows evidence entries to a file, a Markdown heading or a PDF page, reading each file once.</summary>
internal sealed class EvidenceReader(Bundle bundle)
{
    private static readonly SearchValues<byte> SpacesAndByteOrderMarks = SearchValues.Create(
        new byte[] { 0, 9, 10, 13, 32, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF }
    );

    private readonly Dictionary<BundleFile, MarkdownFile> _markdown = [];

    public ResolvedEvidence Resolve(string key, string reference)
    {
        string place = $"evidence[\"{key}\"]";
        int hash = bundle.Find(reference, place) is null ? reference.LastIndexOf('#') : -1;
        string path = hash < 0 ? reference : reference[..hash];
        string? anchor =
            hash < 0 || hash == reference.Length - 1 ? null : Uri.UnescapeDataString(reference[(hash + 1)..]);
        if ((bundle.Find(path, place) ?? bundle.Find(Uri.UnescapeDataString(path), place)) is not { } file)
            return new ResolvedEvidence(reference, "there is no such file in the bundle");
        if (file.Length == 0)
            return new ResolvedEvidence(file.Path, "the file is empty");
        if (file.Path.Equals(Bundle.DeclarationFile, StringComparison.OrdinalIgnoreCase))
            return new ResolvedEvidence(file.Path, "the declaration cannot be its own evidence");
        return file.Extension switch
        {
            ".md" or ".markdown" or ".rmd" or ".qmd" => Cached(_markdown, file, () => new MarkdownFile(file))
                .Resolve(anchor),
            ".pdf" => DocumentEvidence.Resolve(DocumentReader.Read(file), anchor),
            ".docx" when anchor is null => DocumentEvidence.Resolve(DocumentReader.Read(file), null),
            _ when anchor is not null => new ResolvedEvidence(
                reference,
                "only a Markdown file has headings and only a PDF has pages; name the whole file"
            ),
            _ => Whole(file),
        };
    }

    private static ResolvedEvidence Whole(BundleFile file)
    {
        const int shortBytes = 4096;
        if (file.Length >= shortBytes)
            return new ResolvedEvidence(file.Path);

        byte[] bytes = file.ReadAll(shortBytes);
        if (!bytes.AsSpan().ContainsAnyExcept(SpacesAndByteOrderMarks))
            return new ResolvedEvidence(file.Path, "the file is empty");
        return Placeholders.IsOne(Encoding.UTF8.GetString(bytes))
            ? new ResolvedEvidence(file.Path, Placeholders.Problem) { IsUnwritten = true }
            : new ResolvedEvidence(file.Path);
    }

    private static T Cached<T>(Dictionary<BundleFile, T> cache, BundleFile file, Func<T> read) =>
        cache.TryGetValue(file, out T? known) ? known : cache[file] = read();
}

using System.Runtime.CompilerServices;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Documents;

/// <summary>Reads each document once. One that cannot be read is no refusal: it has a problem and no pages.</summary>
internal static class DocumentReader
{
    private static readonly ConditionalWeakTable<BundleFile, Lazy<Document>> Opened = [];

    public static Document Read(BundleFile file) =>
        Opened.GetValue(file, _ => new Lazy<Document>(() => ReadAfresh(file))).Value;

    private static Document ReadAfresh(BundleFile file)
    {
        if (!Document.IsOne(file.Extension))
            return new Document(file.Path, [], "the file is neither a PDF nor a DOCX");
        if (file.Length > Limits.DocumentBytes)
            return new Document(
                file.Path,
                [],
                $"the file has over {Limits.DocumentBytes >> 20} MiB, which is the limit"
            );
        try
        {
            return file.Extension == ".pdf" ? PdfText.Read(file) : DocxText.Read(file);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The libraries throw many kinds of exception on a damaged file, and each means the same here.
            string kind = file.Extension[1..].ToUpperInvariant();
            return new Document(
                file.Path,
                [],
                $"the file cannot be read as a {kind}; it may be damaged or need a password"
            );
        }
    }
}

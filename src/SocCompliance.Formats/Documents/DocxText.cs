using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Documents;

/// <summary>A DOCX's paragraphs and table rows as lines. Hidden and deleted text, headers and footnotes are left out.</summary>
internal static class DocxText
{
    private const double ColumnWidth = 100;

    private static readonly XNamespace Word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static Document Read(BundleFile file)
    {
        using ZipArchive zip = ZipReader.Open(file, 4 * Limits.DocumentBytes);
        using Stream part = (zip.GetEntry("word/document.xml") ?? throw new InvalidDataException()).Open();
        using var xml = XmlReader.Create(
            part,
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Prohibit,
                MaxCharactersInDocument = Limits.DocxCharacters,
            }
        );
        XElement body = XDocument.Load(xml, LoadOptions.PreserveWhitespace).Root?.Element(Word + "body")
            ?? throw new InvalidDataException();
        List<TextLine> lines = [.. Blocks(body, 0).Select(LineOf).Where(line => line.Cells.Count > 0)];
        return new Document(file.Path, [new DocumentPage(null, lines, body.Descendants(Word + "drawing").Any())]);
    }

    /// <summary>Paragraphs and rows, out of the tables and content controls that hold them.</summary>
    private static IEnumerable<XElement> Blocks(XElement parent, int depth) =>
        depth > Limits.Nesting
            ? throw new InvalidDataException()
            : parent.Elements().SelectMany(child => IsLine(child) ? [child] : Blocks(child, depth + 1));

    private static bool IsLine(XElement element) =>
        element.Name == Word + "p" || (element.Name == Word + "tr" && !element.Descendants(Word + "tbl").Any());

    private static TextLine LineOf(XElement block)
    {
        var cells = new List<TextCell>();
        double left = 0;
        foreach (XElement cell in block.Name == Word + "p" ? [block] : block.Descendants(Word + "tc"))
        {
            int span = (int?)cell.Element(Word + "tcPr")?.Element(Word + "gridSpan")?.Attribute(Word + "val") ?? 1;
            string text = string.Join(' ', cell.DescendantsAndSelf(Word + "p").Select(TextOf));
            // Tabs lay a paragraph out in columns.
            foreach (string piece in cell == block ? text.Split('\t', StringSplitOptions.RemoveEmptyEntries) : [text])
            {
                string words = string.Join(' ', piece.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
                if (words != "")
                    cells.Add(new TextCell(words, left + 1, left + span * ColumnWidth - 1));
                left += span * ColumnWidth;
            }
        }

        return new TextLine(cells);
    }

    private static string TextOf(XElement paragraph)
    {
        var text = new StringBuilder();
        foreach (XElement run in paragraph.Descendants(Word + "r"))
        {
            XElement? style = run.Element(Word + "rPr");
            string own = string.Concat(run.Elements().Select(LettersOf));
            bool isRaised = (string?)style?.Element(Word + "vertAlign")?.Attribute(Word + "val") == "superscript";
            bool isFootnote =
                isRaised && own.All(char.IsAsciiDigit) && text.Length > 0 && text[^1] is not ('R' or 'r' or 'm');
            bool isHidden =
                style?.Element(Word + "vanish") is { } vanish
                && (string?)vanish.Attribute(Word + "val") is not ("0" or "false");
            if (!isFootnote && !isHidden)
                text.Append(own);
        }

        return text.ToString();
    }

    private static string LettersOf(XElement part) =>
        part.Name.LocalName switch
        {
            "t" => part.Value,
            "tab" => "\t",
            "br" => " ",
            "noBreakHyphen" => "-",
            _ => "",
        };
}
